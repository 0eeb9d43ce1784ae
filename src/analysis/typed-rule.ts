import type { Model, State } from "../model/model.ts";
import { parseProbability, quote } from "../model/number-text.ts";
import { compare, divide, multiply, ONE, type Rational, subtract, sum, ZERO } from "../model/rational.ts";
import type { MarkovRule } from "./markov-rule.ts";
import type { Choice } from "./rule.ts";

/** A rule as it was typed. */
export interface TypedRule {
  /** How many of the first steps have a δ of their own. */
  readonly earlySteps: number;
  /** By `stopKey` and `weightKey`. */
  readonly cells: Readonly<Partial<Record<string, string>>>;
}

export const MOST_EARLY_STEPS = 3;

/** `step` counts from 1; null is the δ for all later steps. */
export const stopKey = (state: State, step: number | null): string => `${state.id} stop ${step ?? "later"}`;
export const weightKey = (state: State, action: number): string =>
  `${state.id} take ${state.actions[action].name}`;

export const stopText = ({ cells }: TypedRule, state: State, step: number | null): string =>
  cells[stopKey(state, step)] ?? cells[stopKey(state, null)] ?? "1";

export const weightText = ({ cells }: TypedRule, state: State, action: number): string =>
  cells[weightKey(state, action)] ?? (action === 0 ? "1" : "0");

export const stepsOf = ({ earlySteps }: TypedRule): (number | null)[] => [
  ...Array.from({ length: earlySteps }, (_, k) => k + 1),
  null,
];

class RuleError extends Error {}

function probability(text: string, place: string): Rational {
  const parsed = parseProbability(text);
  if (!parsed.value) throw new RuleError(`${place}: ${parsed.error}`);
  if (compare(parsed.value, ONE) > 0) throw new RuleError(`${place}: ${text} is more than 1.`);
  return parsed.value;
}

function choiceIn(rule: TypedRule, state: State, step: number | null): Choice<Rational> {
  if (state.actions.length === 0) return { stop: ONE, go: [] };
  const stop = state.mayStop ? probability(stopText(rule, state, step), `δ in ${quote(state.name)}`) : ZERO;
  const weights = state.actions.map((_, a) =>
    probability(weightText(rule, state, a), `w in ${quote(state.name)}`),
  );
  const total = sum(weights);
  if (compare(stop, ONE) === 0) return { stop, go: weights.map(() => ZERO) };
  if (total.n === 0n) throw new RuleError(`w in ${quote(state.name)}: give at least one action a share.`);
  return { stop, go: weights.map((weight) => multiply(subtract(ONE, stop), divide(weight, total))) };
}

export function readRule(model: Model, rule: TypedRule): { stages?: MarkovRule<Rational>; error?: string } {
  try {
    return { stages: stepsOf(rule).map((step) => model.states.map((state) => choiceIn(rule, state, step))) };
  } catch (error) {
    if (error instanceof RuleError) return { error: error.message };
    throw error;
  }
}
