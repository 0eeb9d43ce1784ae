import type { TrialRule } from "../../analysis/trial-rule.ts";
import { formatProbability } from "../../model/display.ts";
import { indexById } from "../../model/draft.ts";
import { floats } from "../../model/field.ts";
import { cached, type Model } from "../../model/model.ts";
import type { Rational } from "../../model/rational.ts";
import { type Outline, outlineOf } from "../../solver/outline.ts";
import { STOP } from "../../solver/policy.ts";
import { type StateSolution, stateSolution } from "../../solver/solution.ts";
import { type Shown, useResults } from "../../store/results.ts";
import { useTrialRule } from "../../store/trial-rule.ts";
import { isAnswerHidden, useAnswerHidden, useView } from "../../store/view.ts";
import { useAssessment } from "../../store/your-rule.ts";

/** What the graph shows of the rule in one state. */
export interface Mark {
  readonly stop: number | null;
  readonly exactStop: Rational | null;
  readonly randomises: boolean;
  /** The action taken, where the state has several. */
  readonly action: string | null;
  /** For a coin between actions: the name and the chance of each. */
  readonly split: readonly (readonly [action: string, chance: number])[] | null;
  readonly inUnfedLoop: boolean;
}

export function decisionText({
  stop,
  randomises,
  action,
  split,
}: Pick<Mark, "stop" | "randomises" | "action" | "split">): string {
  if (stop === null) return "never visited";
  if (split)
    return split.map(([name, chance]) => `${name} with probability ${formatProbability(chance)}`).join(", ");
  const going = action ? `takes ${action}` : "goes on";
  if (randomises) return `stops with probability ${formatProbability(stop)}, else ${going}`;
  return stop === 1 ? "stops" : going;
}

/** x(i,a), by the name of each action that the rule takes. */
export type Running = ReadonlyMap<string, number>;

/** Each is made when asked for, and is undefined for a state that the answer does not know yet. */
export interface Marks {
  readonly model: Model;
  readonly outline: Outline;
  get(id: number): Mark | undefined;
  running(id: number): Running | undefined;
}

/** `statesOf` is asked only for flows, since a large model finds those only when it must. */
function marksFor(
  model: Model,
  outline: Outline,
  statesOf: () => readonly StateSolution<number>[],
  exact: Shown["exact"],
  unfedLoop: readonly number[],
): Marks {
  const { stops, choices, coins } = outline;
  const loop = new Set(unfedLoop);
  const tossing = new Map(coins.map((coin) => [coin.state, coin]));
  const indices = indexById(model.states);
  return {
    model,
    outline,
    get(id) {
      const i = indices.get(id);
      if (i === undefined) return undefined;
      const { actions } = model.states[i];
      const coin = tossing.get(i);
      const taken = coin?.go[0].action ?? choices[i];
      return {
        stop: Number.isNaN(stops[i]) ? null : stops[i],
        exactStop: coin ? (exact?.states[i].stopProbability ?? null) : null,
        randomises: coin !== undefined,
        action: actions.length > 1 && taken !== STOP ? actions[taken].name : null,
        split:
          coin && coin.go.length > 1
            ? coin.go.map(({ action, chance }) => [actions[action].name, chance])
            : null,
        inUnfedLoop: loop.has(i),
      };
    },
    running(id) {
      const i = indices.get(id);
      if (i === undefined) return undefined;
      return new Map(
        model.states[i].actions
          .map(({ name }, a) => [name, statesOf()[i].running[a]] as const)
          .filter(([, x]) => x > 0),
      );
    },
  };
}

const optimalMarks: (shown: Shown) => Marks = cached(({ result, solution, outline, exact }) =>
  marksFor(result.model, outline, () => solution.states, exact, solution.unfedLoop),
);

const useShowsYourRule = (): boolean => useView((view) => isAnswerHidden(view) && view.tab === "yours");

const trialMarks: (rule: TrialRule) => Marks = cached(({ model, outline, states }) =>
  marksFor(model, outline, states, null, []),
);

/** The title of a picture of the marks. */
export function useRuleTitle(): string {
  const trial = useTrialRule();
  return useShowsYourRule() ? "Your rule" : (trial?.title ?? "Where to stop");
}

/**
 * The optimal rule, a trial rule, or the student's while that is hidden.
 * By state id, which still matches the editor when the answer is for an earlier edit.
 */
export function useMarks(shown: Shown | null): Marks | null {
  const hidden = useAnswerHidden();
  const model = useResults(({ result }) => result?.model);
  const yours = useAssessment(useShowsYourRule()).latest;
  const trial = useTrialRule();
  if (trial) return trialMarks(trial);
  if (!hidden) return shown && optimalMarks(shown);
  if (!model || !yours?.stops) return null;
  const states = yours.evaluation.states.map(({ stopped, running }) =>
    stateSolution(floats, stopped, running, 0),
  );
  return marksFor(model, outlineOf(states), () => states, null, []);
}
