import type { Highs, ModelData } from "highs";
import { floats } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { toNumber } from "../model/rational.ts";
import { floatColumns, type Program, pack, programOf } from "./program.ts";
import { type Solution, stateSolution } from "./solution.ts";

/** The basic x columns, and as many binding rows. Row `program.size` is the budget. */
export interface Basis {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

export interface HighsAnswer {
  /** The LP's vertex as it stands. It may hold flow that nothing feeds, so replay it before showing it. */
  readonly solution: Solution;
  readonly basis: Basis;
}

export interface HighsProgram {
  /** Null if HiGHS finds no optimum, which on this always feasible program means that floats failed it. */
  solve(alpha: number): HighsAnswer | null;
  dispose(): void;
}

const OPTIONS = {
  output_flag: false,
  solver: "simplex",
  // It finds little to remove from this program, and takes longer than the solve on a small one.
  presolve: "off",
  small_matrix_value: 1e-12,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
};

const DUST = 1e-13;

/** Columns are x, then y; rows are the states' balances, then the budget. */
function sparseModel(highs: Highs, program: Program, gainUnit: number): ModelData {
  const columns = [
    ...floatColumns(program).map(({ rows, values, gain }) => ({
      rows: [...rows, program.size],
      values: [...values, 1],
      gain,
    })),
    ...program.initial.map((_, state) => ({ rows: [state], values: [1], gain: 0 })),
  ];
  const { starts, rows: indices, values } = pack(columns);
  const initial = program.initial.map(toNumber);
  const shape = { numCols: columns.length, numRows: program.size + 1 };
  return {
    ...shape,
    sense: highs.constants.objectiveSense.maximize,
    colCost: columns.map((column) => column.gain / gainUnit),
    colLower: columns.map(() => 0),
    colUpper: columns.map(() => highs.infinity),
    rowLower: [...initial, -highs.infinity],
    rowUpper: [...initial, 0],
    matrix: { ...shape, format: "csc", starts, indices, values },
  };
}

/** Holds MP(II) in HiGHS, so that solves at further α start warm. */
export function loadProgram(highs: Highs, model: Model): HighsProgram {
  const program = programOf(model);
  const { size, columns } = program;
  // HiGHS's tolerances are absolute, so it gets an objective of size 1.
  const gainUnit = floatColumns(program).reduce((most, { gain }) => Math.max(most, Math.abs(gain)), 0) || 1;
  const instance = highs.createModel();
  instance.options.set(OPTIONS);
  instance.passModel(sparseModel(highs, program, gainUnit));

  function readSolution(alpha: number): Solution {
    const { colValue, rowValue, rowDual } = instance.getSolution();
    const level = (index: number): number => (colValue[index] > DUST ? colValue[index] : 0);
    const price = (row: number): number => Math.max(0, rowDual[row]) * gainUnit;
    const value = toNumber(program.baseValue) + instance.getObjectiveValue() * gainUnit;
    const states = model.states.map(({ actions }, state) => {
      const own = program.columnsOf[state];
      const running = actions.map((_, action) => (own.length ? level(own[action].index) : 0));
      return stateSolution(floats, level(columns.length + state), running, price(state));
    });
    const expectedTime = 1 + rowValue[size];
    return {
      alpha,
      value,
      earned: value,
      attained: true,
      expectedTime,
      multiplier: price(size),
      states,
      unfedLoop: [],
    };
  }

  function readBasis(): Basis {
    const { colStatus, rowStatus } = instance.getBasis();
    const { basic } = highs.constants.basisStatus;
    return {
      columns: columns.map((column) => column.index).filter((index) => colStatus[index] === basic),
      rows: [...rowStatus.keys()].filter(
        (row) => rowStatus[row] !== basic && colStatus[columns.length + row] !== basic,
      ),
    };
  }

  return {
    solve(alpha) {
      instance.changeRowBounds(size, -highs.infinity, alpha - 1);
      try {
        if (instance.run().modelStatus !== highs.constants.modelStatus.optimal) return null;
      } catch (error) {
        if (error instanceof highs.errors.HighsError) return null;
        throw error;
      }
      return { solution: readSolution(alpha), basis: readBasis() };
    },
    dispose: () => instance.dispose(),
  };
}
