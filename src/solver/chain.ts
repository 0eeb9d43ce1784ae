import { cached } from "../model/model.ts";
import { add, multiply, ONE, subtract, toNumber } from "../model/rational.ts";
import type { Program } from "./program.ts";

/** The program in floats and typed arrays. It is plain data, and goes to the page with the curve. */
export interface Chain {
  readonly size: number;
  readonly initial: Float64Array;
  readonly starts: readonly number[];
  readonly mayStop: readonly boolean[];
  /** 1 − γ */
  readonly ending: number;
  readonly baseValue: number;
  /** r(i) − β·r, so that an offset in r cancels before rounding. */
  readonly rewards: Float64Array;

  // By column.
  readonly states: Int32Array;
  readonly actions: Int32Array;
  readonly gains: Float64Array;
  /** What a move pays at once, on the scale of `rewards`. */
  readonly pays: Float64Array;
  /** The chance of not staying put. */
  readonly leaving: Float64Array;
  /** Column k's moves to other states are at `first[k]` up to `first[k + 1]` in `targets` and `chances`. */
  readonly first: Int32Array;
  readonly targets: Int32Array;
  readonly chances: Float64Array;
}

export const chainOf: (program: Program) => Chain = cached((program) => {
  const { size, columns, starts, mayStop, baseValue, ending } = program;
  const first = new Int32Array(columns.length + 1);
  const leaving = new Float64Array(columns.length).fill(1);
  const [targets, chances]: number[][] = [[], []];
  for (const column of columns) {
    column.targets.forEach((target, k) => {
      if (target === column.state) leaving[column.index] = toNumber(subtract(ONE, column.probabilities[k]));
      else {
        targets.push(target);
        chances.push(toNumber(column.probabilities[k]));
      }
    });
    first[column.index + 1] = targets.length;
  }
  const forfeit = multiply(ending, baseValue);
  return {
    size,
    initial: Float64Array.from(program.initial, toNumber),
    starts,
    mayStop,
    ending: toNumber(ending),
    baseValue: toNumber(baseValue),
    rewards: Float64Array.from(program.rewards, (reward) => toNumber(subtract(reward, baseValue))),
    states: Int32Array.from(columns, (column) => column.state),
    actions: Int32Array.from(columns, (column) => column.action),
    gains: Float64Array.from(columns, (column) => toNumber(column.gain)),
    pays: Float64Array.from(columns, (column) => -toNumber(add(column.cost, forfeit))),
    leaving,
    first,
    targets: Int32Array.from(targets),
    chances: Float64Array.from(chances),
  };
});

/** Σ p(i,j|a) vector[j] over the states other than the column's own. */
export function onward({ first, targets, chances }: Chain, column: number, vector: Float64Array): number {
  let sum = 0;
  for (let k = first[column], end = first[column + 1]; k < end; k++) sum += chances[k] * vector[targets[k]];
  return sum;
}

/** The mean of a vector under β. */
export function fromStart({ starts, initial }: Chain, vector: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < starts.length; k++) sum += initial[starts[k]] * vector[starts[k]];
  return sum;
}

export const largestGain = ({ gains }: Chain): number =>
  gains.reduce((most, gain) => Math.max(most, Math.abs(gain)), 0);
