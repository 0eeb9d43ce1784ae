import type { Highs, ModelData } from "highs";
import { floats } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { type Chain, chainOf, largestGain } from "./chain.ts";
import { programOf } from "./program.ts";
import { type Solution, stateSolution } from "./solution.ts";

/** The basic x columns, and as many binding rows. Row `program.size` is the budget. */
export interface HighsBasis {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

export interface HighsRun {
  /** HiGHS's own word for how the solve ended. */
  readonly status: string;
  readonly iterations: number;
  /** Null unless the status is optimal. */
  readonly optimum: {
    /** The LP's vertex as it stands. It may hold flow that nothing feeds, so replay it before showing it. */
    readonly solution: Solution;
    readonly basis: HighsBasis;
  } | null;
}

export interface HighsProgram {
  /** α may be Infinity. */
  solve(alpha: number): HighsRun;
  dispose(): void;
}

export const HIGHS_TOLERANCE = 1e-9;

const OPTIONS = {
  output_flag: false,
  solver: "simplex",
  // It finds little to remove from this program, and takes longer than the solve on a small one.
  presolve: "off",
  small_matrix_value: 1e-12,
  primal_feasibility_tolerance: HIGHS_TOLERANCE,
  dual_feasibility_tolerance: HIGHS_TOLERANCE,
};

const DUST = 1e-13;

/** Columns are x, then y; rows are the states' balances, then the budget. */
function sparseModel(highs: Highs, chain: Chain, gainUnit: number): ModelData {
  const { size, states, first, targets, chances, leaving, initial } = chain;
  const [starts, indices, values]: number[][] = [[0], [], []];
  states.forEach((state, column) => {
    indices.push(state, size);
    values.push(leaving[column], 1);
    for (let k = first[column]; k < first[column + 1]; k++) {
      indices.push(targets[k]);
      values.push(-chances[k]);
    }
    starts.push(indices.length);
  });
  for (let state = 0; state < size; state++) {
    indices.push(state);
    values.push(1);
    starts.push(indices.length);
  }
  const shape = { numCols: states.length + size, numRows: size + 1 };
  return {
    ...shape,
    sense: highs.constants.objectiveSense.maximize,
    colCost: [...chain.gains.map((gain) => gain / gainUnit), ...new Float64Array(size)],
    colLower: new Float64Array(shape.numCols),
    colUpper: [
      ...Array.from(states, () => highs.infinity),
      ...chain.mayStop.map((allowed) => (allowed ? highs.infinity : 0)),
    ],
    rowLower: [...initial, -highs.infinity],
    rowUpper: [...initial, 0],
    matrix: { ...shape, format: "csc", starts, indices, values },
  };
}

/** Holds MP(II) in HiGHS, so that solves at further α start warm. */
export function loadProgram(highs: Highs, model: Model): HighsProgram {
  const chain = chainOf(programOf(model));
  const { size } = chain;
  const columns = chain.states.length;
  // HiGHS's tolerances are absolute, so it gets an objective of size 1.
  const gainUnit = largestGain(chain) || 1;
  const instance = highs.createModel();
  // A solve cannot be interrupted, so one that goes round in circles has to end by itself.
  instance.options.set({ ...OPTIONS, simplex_iteration_limit: 1000 + 20 * size });
  instance.passModel(sparseModel(highs, chain, gainUnit));

  function readSolution(alpha: number): Solution {
    const { colValue, rowValue, rowDual } = instance.getSolution();
    const levels = Array.from(colValue, (level) => (level > DUST ? level : 0));
    const price = (row: number): number =>
      (chain.mayStop[row] === false ? rowDual[row] : Math.max(0, rowDual[row])) * gainUnit;
    const uses = model.states.map(({ actions }) => actions.map(() => 0));
    chain.states.forEach((state, column) => {
      uses[state][chain.actions[column]] = levels[column];
    });
    const value = chain.baseValue + instance.getObjectiveValue() * gainUnit;
    return {
      alpha,
      value,
      earned: value,
      attained: true,
      expectedTime: 1 + rowValue[size],
      multiplier: price(size),
      states: uses.map((running, state) =>
        stateSolution(floats, levels[columns + state], running, price(state)),
      ),
      unfedLoop: [],
    };
  }

  function readBasis(): HighsBasis {
    const { colStatus, rowStatus } = instance.getBasis();
    const { basic } = highs.constants.basisStatus;
    return {
      columns: [...chain.states.keys()].filter((index) => colStatus[index] === basic),
      rows: [...rowStatus.keys()].filter(
        (row) => rowStatus[row] !== basic && colStatus[columns + row] !== basic,
      ),
    };
  }

  return {
    solve(alpha) {
      instance.changeRowBounds(size, -highs.infinity, Math.min(highs.infinity, alpha - 1));
      try {
        const code = instance.run().modelStatus;
        const [name] = Object.entries(highs.constants.modelStatus).find(([, known]) => known === code) ?? [];
        return {
          status: name?.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) ?? "unknown",
          iterations: Number(instance.info.get("simplex_iteration_count")),
          optimum: name === "optimal" ? { solution: readSolution(alpha), basis: readBasis() } : null,
        };
      } catch (error) {
        if (error instanceof highs.errors.HighsError)
          return { status: "error", iterations: 0, optimum: null };
        throw error;
      }
    },
    dispose: () => instance.dispose(),
  };
}
