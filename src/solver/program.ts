import { endingOf } from "../model/ending.ts";
import { cached, indicesWhere, type Model, reach } from "../model/model.ts";
import {
  multiply,
  ONE,
  overCommonDenominator,
  type Rational,
  reduce,
  subtract,
  sum,
  ZERO,
} from "../model/rational.ts";

/** The variable x(i,a) of the linear program. */
export interface Column {
  readonly index: number;
  readonly state: number;
  readonly action: number;
  /** What one step adds to the objective: γ Σ p(i,j|a) r(j) − r(i) − c(i,a). */
  readonly gain: Rational;
  readonly cost: Rational;
  readonly targets: readonly number[];
  /** With the discount multiplied in. */
  readonly probabilities: readonly Rational[];
}

/**
 * MP(II) with y substituted out of the objective, which becomes baseValue + Σ gain · x.
 * Gains are exact, so a large offset in r cancels before any float sees it.
 * States that nothing reaches get no columns: the LP could run flow round them that no rule earns.
 * Nor does an action that risks never ending get one.
 */
export interface Program {
  readonly size: number;
  readonly initial: readonly Rational[];
  readonly rewards: readonly Rational[];
  readonly mayStop: readonly boolean[];
  /** 1 − γ */
  readonly ending: Rational;
  readonly starts: readonly number[];
  readonly reachable: ReadonlySet<number>;
  /** β·r, the value of stopping at once. */
  readonly baseValue: Rational;
  readonly columns: readonly Column[];
  /** By state. */
  readonly columnsOf: readonly (readonly Column[])[];
  /** One column for each state where stopping is not allowed. With a stop elsewhere, they end for sure. */
  readonly waysOut: readonly Column[];
}

export const programOf: (model: Model) => Program = cached((model) => {
  const { states, discount } = model;
  const { safeActions, wayOut } = endingOf(model);
  const starts = indicesWhere(states, (state) => state.initial.n > 0n);
  const reachable = reach(starts, (state) =>
    safeActions[state].flatMap((action) => states[state].actions[action].targets),
  );
  const ending = subtract(ONE, discount);
  let index = 0;
  const columnsOf = states.map(({ actions, reward }, state) =>
    (reachable.has(state) ? safeActions[state] : []).map((action): Column => {
      const { cost, targets, probabilities: given } = actions[action];
      const probabilities = ending.n === 0n ? given : given.map((chance) => multiply(discount, chance));
      const expected = sum(targets.map((target, k) => multiply(probabilities[k], states[target].reward)));
      const gain = subtract(subtract(expected, reward), cost);
      return { index: index++, state, action, gain, cost, targets, probabilities };
    }),
  );
  const columns = columnsOf.flat();
  return {
    size: states.length,
    initial: states.map((state) => state.initial),
    rewards: states.map((state) => state.reward),
    mayStop: states.map((state) => state.mayStop),
    ending,
    starts,
    reachable,
    baseValue: sum(starts.map((state) => multiply(states[state].initial, states[state].reward))),
    columns,
    columnsOf,
    waysOut: columns.filter(({ state, action }) => wayOut.get(state) === action),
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
