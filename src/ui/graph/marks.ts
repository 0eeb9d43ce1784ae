import { cached } from "../../model/model.ts";
import type { Rational } from "../../model/rational.ts";
import type { Shown } from "../../store/results.ts";

/** What the graph shows of the rule in one state. */
export interface Mark {
  readonly stop: number | null;
  readonly exactStop: Rational | null;
  readonly randomises: boolean;
  readonly inUnfedLoop: boolean;
  /** x(i,a), by the name of each action that the rule takes. */
  readonly running: ReadonlyMap<string, number>;
}

/** By state id, which still matches the editor when the answer is for an earlier edit. */
export const marksOf: (shown: Shown) => Map<number, Mark> = cached(({ result, solution, exact }) => {
  const loop = new Set(solution.unfedLoop);
  return new Map(
    result.model.states.map(({ id, actions }, i): [number, Mark] => {
      const { stopProbability, randomises, running } = solution.states[i];
      const used = new Map<string, number>();
      for (const [a, x] of running.entries()) if (x > 0) used.set(actions[a].name, x);
      const exactStop = randomises ? (exact?.states[i].stopProbability ?? null) : null;
      return [id, { stop: stopProbability, exactStop, randomises, inUnfedLoop: loop.has(i), running: used }];
    }),
  );
});
