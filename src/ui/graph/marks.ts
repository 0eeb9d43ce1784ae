import { floats } from "../../model/field.ts";
import { cached, type Model } from "../../model/model.ts";
import type { Rational } from "../../model/rational.ts";
import { type StateSolution, stateSolution } from "../../solver/solution.ts";
import { type Shown, useResults, useShown } from "../../store/results.ts";
import { useAnswerHidden, useView } from "../../store/view.ts";
import { useAssessment } from "../../store/your-rule.ts";

/** What the graph shows of the rule in one state. */
export interface Mark {
  readonly stop: number | null;
  readonly exactStop: Rational | null;
  readonly randomises: boolean;
  readonly inUnfedLoop: boolean;
  /** x(i,a), by the name of each action that the rule takes. */
  readonly running: ReadonlyMap<string, number>;
}

export type Marks = ReadonlyMap<number, Mark>;

function marksFor(
  model: Model,
  states: readonly StateSolution<number>[],
  exact: Shown["exact"],
  unfedLoop: readonly number[],
): Marks {
  const loop = new Set(unfedLoop);
  return new Map(
    model.states.map(({ id, actions }, i): [number, Mark] => {
      const { stopProbability, randomises, running } = states[i];
      const used = new Map<string, number>();
      for (let a = 0; a < running.length; a++) if (running[a] > 0) used.set(actions[a].name, running[a]);
      const exactStop = randomises ? (exact?.states[i].stopProbability ?? null) : null;
      return [id, { stop: stopProbability, exactStop, randomises, inUnfedLoop: loop.has(i), running: used }];
    }),
  );
}

const optimalMarks: (shown: Shown) => Marks = cached(({ result, solution, exact }) =>
  marksFor(result.model, solution.states, exact, solution.unfedLoop),
);

export const useShowsYourRule = (): boolean => useView((view) => view.answerHidden && view.tab === "yours");

/**
 * The optimal rule, or the student's while that is hidden.
 * By state id, which still matches the editor when the answer is for an earlier edit.
 */
export function useMarks(): Marks | null {
  const shown = useShown();
  const hidden = useAnswerHidden();
  const model = useResults(({ result }) => result?.model);
  const yours = useAssessment(useShowsYourRule()).latest;
  if (!hidden) return shown && optimalMarks(shown);
  if (!model || !yours?.stops) return null;
  const states = yours.evaluation.states.map(({ stopped, running }) =>
    stateSolution(floats, stopped, running, 0),
  );
  return marksFor(model, states, null, []);
}
