import { type Field, total } from "../model/field.ts";
import { STOP } from "../solver/policy.ts";

/**
 * What a stationary rule does in one state. `stop` and the entries of `go` sum to 1.
 * Both are kept because 1 − δ loses its digits in floats when δ is close to 1.
 */
export interface Choice<T = number> {
  readonly stop: T;
  /** (1 − δ) w(a), by action. */
  readonly go: readonly T[];
}

export type Rule<T = number> = readonly Choice<T>[];

/** A state's occupation measures: y, and x by action. */
export interface Occupation<T = number> {
  readonly stopped: T;
  readonly running: readonly T[];
}

/** The stationary rule with these occupation measures (Theorem 4.1). It stops where nothing arrives. */
export function ruleOf<T>(field: Field<T>, states: readonly Occupation<T>[]): Rule<T> {
  return states.map(({ stopped, running }) => {
    const arrivals = field.add(stopped, total(field, running));
    if (field.compare(arrivals, field.zero) <= 0) return { stop: field.one, go: running };
    return { stop: field.divide(stopped, arrivals), go: running.map((x) => field.divide(x, arrivals)) };
  });
}

/** Always takes the action `chosen`, or always stops if that is STOP. */
export const always = <T>(field: Field<T>, chosen: number, actions: readonly unknown[]): Choice<T> => ({
  stop: chosen === STOP ? field.one : field.zero,
  go: actions.map((_, action) => (action === chosen ? field.one : field.zero)),
});
