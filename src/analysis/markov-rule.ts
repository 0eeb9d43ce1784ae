import { type Field, floats, reducedRationals } from "../model/field.ts";
import { inFloats, type Model } from "../model/model.ts";
import { type Rational, toNumber } from "../model/rational.ts";
import type { Outcome } from "./deterministic.ts";
import {
  afterOneStep,
  type Evaluation,
  evaluateOccupation,
  evaluateRule,
  type FindArrivals,
} from "./evaluate.ts";
import type { Rule } from "./rule.ts";
import { sparseArrivals } from "./sparse-arrivals.ts";

/** One rule for each of the first steps, and the last of them for ever after. */
export type MarkovRule<T> = readonly Rule<T>[];

/** Null if the rule may never stop. */
export function evaluateMarkovRule<T>(
  field: Field<T>,
  model: Model<T>,
  stages: MarkovRule<T>,
  findArrivals?: FindArrivals<T>,
): Evaluation<T> | null {
  const { add, multiply } = field;
  let present = model.states.map((state) => state.initial);
  const early = stages.slice(0, -1).map((rule) => {
    const now = present;
    present = afterOneStep(field, model, rule, now);
    return { rule, now };
  });
  const rest = evaluateRule(field, model, stages[stages.length - 1], present, findArrivals);
  if (!rest) return null;
  return evaluateOccupation(
    field,
    model,
    rest.states.map(({ stopped, running }, i) => ({
      stopped: early.reduce((y, { rule, now }) => add(y, multiply(now[i], rule[i].stop)), stopped),
      running: running.map((later, a) =>
        early.reduce((x, { rule, now }) => add(x, multiply(now[i], rule[i].go[a])), later),
      ),
    })),
  );
}

export type Assessment =
  | { readonly stops: false }
  | { readonly stops: true; readonly evaluation: Evaluation; readonly exact: Outcome<Rational> | null };

export const MOST_EXACT_STATES = 12;

export function assessRule(model: Model, stages: MarkovRule<Rational>): Assessment {
  const rounded = stages.map((rule) =>
    rule.map(({ stop, go }) => ({ stop: toNumber(stop), go: go.map(toNumber) })),
  );
  const evaluation = evaluateMarkovRule(floats, inFloats(model), rounded, sparseArrivals);
  if (!evaluation) return { stops: false };
  // A state with no action, where stopping is not allowed, holds the process for ever.
  const isStuck = (state: number): boolean =>
    !model.states[state].mayStop && model.states[state].actions.length === 0;
  const entersOne = evaluation.states.some(({ running }, i) =>
    running.some((x, a) => x > 0 && model.states[i].actions[a].targets.some(isStuck)),
  );
  if (entersOne) return { stops: false };
  const exact =
    model.states.length <= MOST_EXACT_STATES ? evaluateMarkovRule(reducedRationals, model, stages) : null;
  return { stops: true, evaluation, exact: exact && { time: exact.expectedTime, value: exact.value } };
}
