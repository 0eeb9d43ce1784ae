import { cached, indicesWhere, type Model, reach } from "../model/model.ts";
import {
  multiply,
  ONE,
  overCommonDenominator,
  type Rational,
  reduce,
  subtract,
  sum,
  toNumber,
  ZERO,
} from "../model/rational.ts";

/** The variable x(i,a) of the linear program. */
export interface Column {
  readonly index: number;
  readonly state: number;
  readonly action: number;
  /** What one step adds to the objective: Σ p(i,j|a) r(j) − r(i) − c(i,a). */
  readonly gain: Rational;
  readonly targets: readonly number[];
  readonly probabilities: readonly Rational[];
}

/**
 * MP(II) with y substituted out of the objective, which becomes baseValue + Σ gain · x.
 * Gains are exact, so a large offset in r cancels before any float sees it.
 * States that nothing reaches get no columns: the LP could run flow round them that no rule earns.
 */
export interface Program {
  readonly size: number;
  readonly initial: readonly Rational[];
  readonly starts: readonly number[];
  readonly reachable: ReadonlySet<number>;
  /** β·r, the value of stopping at once. */
  readonly baseValue: Rational;
  readonly columns: readonly Column[];
  /** By state, then by action. */
  readonly columnsOf: readonly (readonly Column[])[];
}

export const programOf: (model: Model) => Program = cached(({ states }) => {
  const starts = indicesWhere(states, (state) => state.initial.n > 0n);
  const reachable = reach(starts, (state) => states[state].actions.flatMap((action) => action.targets));
  let index = 0;
  const columnsOf = states.map(({ actions, reward }, state) =>
    (reachable.has(state) ? actions : []).map(({ cost, targets, probabilities }, action): Column => {
      const expected = sum(targets.map((target, k) => multiply(probabilities[k], states[target].reward)));
      const gain = subtract(subtract(expected, reward), cost);
      return { index: index++, state, action, gain, targets, probabilities };
    }),
  );
  return {
    size: states.length,
    initial: states.map((state) => state.initial),
    starts,
    reachable,
    baseValue: sum(states.map((state) => multiply(state.initial, state.reward))),
    columns: columnsOf.flat(),
    columnsOf,
  };
});

/** A column's coefficients in the balance rows: what leaves its own state first, then −p for each other. */
export function balanceEntries({ state, targets, probabilities }: Column): {
  rows: number[];
  values: Rational[];
} {
  const rows = [state];
  const values = [ONE];
  targets.forEach((target, k) => {
    if (target === state) values[0] = subtract(ONE, probabilities[k]);
    else {
      rows.push(target);
      values.push(subtract(ZERO, probabilities[k]));
    }
  });
  return { rows, values };
}

export interface FloatColumn {
  readonly rows: readonly number[];
  readonly values: readonly number[];
  readonly gain: number;
}

export const floatColumns: (program: Program) => FloatColumn[] = cached((program) =>
  program.columns.map((column) => {
    const { rows, values } = balanceEntries(column);
    return { rows, values: values.map(toNumber), gain: toNumber(column.gain) };
  }),
);

/** Columns end to end in typed arrays: compressed sparse column form. */
export function pack(columns: readonly FloatColumn[]): {
  starts: Int32Array;
  rows: Int32Array;
  values: Float64Array;
  gains: Float64Array;
} {
  const starts = new Int32Array(columns.length + 1);
  for (const [index, column] of columns.entries()) starts[index + 1] = starts[index] + column.rows.length;
  const [rows, values] = [new Int32Array(starts[columns.length]), new Float64Array(starts[columns.length])];
  for (const [index, column] of columns.entries()) {
    rows.set(column.rows, starts[index]);
    values.set(column.values, starts[index]);
  }
  return { starts, rows, values, gains: Float64Array.from(columns, (column) => column.gain) };
}

/** A column multiplied through by `scale`, and its gain by the program's `gainScale` as well. */
export interface IntegerColumn {
  readonly rows: readonly number[];
  readonly values: readonly bigint[];
  readonly scale: bigint;
  readonly gain: bigint;
}

export const integerColumns: (program: Program) => { columns: IntegerColumn[]; gainScale: bigint } = cached(
  (program) => {
    const scaled = program.columns.map((column) => {
      const { rows, values } = balanceEntries(column);
      const { numerators, denominator } = overCommonDenominator(values.map(reduce));
      return { rows, values: numerators, scale: denominator };
    });
    const gains = overCommonDenominator(
      program.columns.map(({ gain, index }) => reduce({ n: gain.n * scaled[index].scale, d: gain.d })),
    );
    return {
      columns: scaled.map((column, index) => ({ ...column, gain: gains.numerators[index] })),
      gainScale: gains.denominator,
    };
  },
);

export function dotIntegers({ rows, values }: IntegerColumn, vector: readonly bigint[]): bigint {
  let result = 0n;
  for (let k = 0; k < rows.length; k++) result += values[k] * vector[rows[k]];
  return result;
}
