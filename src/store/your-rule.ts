import { useMemo } from "react";
import { create } from "zustand";
import type { Assessment, MarkovRule } from "../analysis/markov-rule.ts";
import type { Choice } from "../analysis/rule.ts";
import type { Model, State } from "../model/model.ts";
import { parseProbability, quote } from "../model/number-text.ts";
import { compare, divide, multiply, ONE, type Rational, subtract, sum, ZERO } from "../model/rational.ts";
import { useDocument } from "./document.ts";
import { createJob, type Reply } from "./job.ts";
import { useResults } from "./results.ts";

/** The student's rule as typed. */
export interface YourRule {
  /** How many of the first steps have a δ of their own. */
  readonly earlySteps: number;
  /** By `stopKey` and `weightKey`. */
  readonly cells: Readonly<Partial<Record<string, string>>>;
  readonly revision: number;
}

export const useYourRule = create<YourRule>(() => ({ earlySteps: 0, cells: {}, revision: 0 }));

export const changeYourRule = (change: Partial<Omit<YourRule, "revision">>): void =>
  useYourRule.setState(({ revision }) => ({ ...change, revision: revision + 1 }));

useDocument.subscribe((now, before) => {
  if (now.key !== before.key) changeYourRule({ earlySteps: 0, cells: {} });
});

/** `step` counts from 1; null is the δ for all later steps. */
export const stopKey = (state: State, step: number | null): string => `${state.id} stop ${step ?? "later"}`;
export const weightKey = (state: State, action: number): string =>
  `${state.id} take ${state.actions[action].name}`;

export const stopText = ({ cells }: YourRule, state: State, step: number | null): string =>
  cells[stopKey(state, step)] ?? cells[stopKey(state, null)] ?? "1";

export const weightText = ({ cells }: YourRule, state: State, action: number): string =>
  cells[weightKey(state, action)] ?? (action === 0 ? "1" : "0");

export const stepsOf = ({ earlySteps }: YourRule): (number | null)[] => [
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

function choiceIn(rule: YourRule, state: State, step: number | null): Choice<Rational> {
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

function readRule(model: Model, rule: YourRule): { stages?: MarkovRule<Rational>; error?: string } {
  try {
    return { stages: stepsOf(rule).map((step) => model.states.map((state) => choiceIn(rule, state, step))) };
  } catch (error) {
    if (error instanceof RuleError) return { error: error.message };
    throw error;
  }
}

const useAssessing = createJob<Assessment & { readonly request: number }>();

/** What the student's rule earns in the solved model. `latest` may be for the rule as it was a moment ago. */
export function useAssessment(wanted: boolean): Reply<Assessment> & { readonly error?: string } {
  const rule = useYourRule();
  const model = useResults(({ result }) => result?.model);
  const request = useResults(({ result }) => result?.request ?? 0);
  const { stages, error } = useMemo(
    () => (wanted && model ? readRule(model, rule) : {}),
    [wanted, model, rule],
  );
  const { current, latest } = useAssessing(
    stages
      ? {
          key: `${request} ${rule.revision}`,
          put: (engine) =>
            engine.assess(request, stages).then((assessment) => assessment && { ...assessment, request }),
        }
      : null,
  );
  return { current, latest: stages && latest?.request === request ? latest : null, error };
}
