import { type Field, floats, reducedRationals } from "../model/field.ts";
import { inFloats, type Model } from "../model/model.ts";
import type { Budget } from "../model/number-text.ts";
import { compare, type Rational } from "../model/rational.ts";
import { STOP } from "../solver/policy.ts";
import { programOf } from "../solver/program.ts";
import { evaluateRule } from "./evaluate.ts";
import { always } from "./rule.ts";

export const MOST_RULES = 20_000;
export const MOST_DECIDING_STATES = 100;

export interface Outcome<T = number> {
  readonly time: T;
  readonly value: T;
}

export type DeterministicRules =
  | { readonly enumerated: false }
  | {
      readonly enumerated: true;
      /** Every rule that ends for sure. Rules that differ only where they never go count once. */
      readonly outcomes: readonly Outcome[];
      /** Those that beat every quicker one, in order of time. */
      readonly staircase: readonly Outcome<Rational>[];
    };

type Choices = ReadonlyMap<number, number>;

/** Decides only the states that the earlier decisions lead to. */
function* allChoices(model: Model, deciding: readonly number[], made: Choices): Generator<Choices> {
  const state = deciding[made.size];
  if (state === undefined) return yield made;
  if (model.states[state].mayStop) yield* allChoices(model, deciding, new Map(made).set(state, STOP));
  for (const { action, targets } of programOf(model).columnsOf[state]) {
    const reached = new Set([
      ...deciding,
      ...targets.filter((target) => model.states[target].actions.length),
    ]);
    yield* allChoices(model, [...reached], new Map(made).set(state, action));
  }
}

function outcomeOf<T>(field: Field<T>, model: Model<T>, choices: Choices): Outcome<T> | null {
  const rule = model.states.map(({ actions }, state) => always(field, choices.get(state) ?? STOP, actions));
  const evaluation = evaluateRule(field, model, rule);
  return evaluation && { time: evaluation.expectedTime, value: evaluation.value };
}

const FLOAT_DOUBT = 1e-12;

/** Floats sift the rules and fractions settle the staircase, so a rule that needs exactly α counts at α. */
export function* deterministicRules(model: Model): Generator<null, DeterministicRules> {
  const { starts, reachable } = programOf(model);
  const decides = (state: number): boolean => model.states[state].actions.length > 0;
  if ([...reachable].filter(decides).length > MOST_DECIDING_STATES) return { enumerated: false };
  const rules: Choices[] = [];
  for (const choices of allChoices(model, starts.filter(decides), new Map())) {
    if (rules.push(choices) > MOST_RULES) return { enumerated: false };
    yield null;
  }
  const found: (Outcome & { choices: Choices })[] = [];
  for (const choices of rules) {
    const outcome = outcomeOf(floats, inFloats(model), choices);
    if (outcome) found.push({ ...outcome, choices });
    yield null;
  }
  found.sort((a, b) => a.time - b.time);

  const contenders = new Map<string, Outcome<Rational> | null>();
  let best = Number.NEGATIVE_INFINITY;
  for (const { time, value, choices } of found) {
    const key = `${time.toPrecision(14)} ${value.toPrecision(14)}`;
    if (value < best - FLOAT_DOUBT * Math.abs(best) || contenders.has(key)) continue;
    best = Math.max(best, value);
    contenders.set(key, outcomeOf(reducedRationals, model, choices));
    yield null;
  }
  const staircase: Outcome<Rational>[] = [];
  const exact = [...contenders.values()].filter((outcome) => outcome !== null);
  for (const outcome of exact.sort((a, b) => compare(a.time, b.time) || compare(b.value, a.value))) {
    const last = staircase.at(-1);
    if (!last || compare(outcome.value, last.value) > 0) staircase.push(outcome);
  }
  return { enumerated: true, outcomes: found.map(({ time, value }) => ({ time, value })), staircase };
}

/** The quickest rule is always on the staircase, so there is a best wherever there is an answer. */
export const bestWithin = (staircase: readonly Outcome<Rational>[], alpha: Budget): Outcome<Rational> =>
  staircase.findLast(({ time }) => !alpha || compare(time, alpha) <= 0) ?? staircase[0];
