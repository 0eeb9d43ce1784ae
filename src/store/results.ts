import { create } from "zustand";
import { type Obstacle, obstacleAt } from "../analysis/obstacle.ts";
import type { SecondOpinion } from "../analysis/second-opinion.ts";
import { cached, type Model } from "../model/model.ts";
import { type Budget, budgetOf, exactText } from "../model/number-text.ts";
import {
  type Answer,
  answerAt,
  answerFrom,
  type Curves,
  type KeyCorner,
  keyCorners,
  withExact,
} from "../solver/curves.ts";
import type { Solution } from "../solver/solution.ts";
import type { Stage, Update } from "../worker/engine.ts";
import { useBuilt } from "./building.ts";
import { useDocument } from "./document.ts";

/** All that the worker has found about one model. */
export interface Result extends Curves {
  readonly request: number;
  readonly model: Model;
  readonly stage: Stage;
  /** HiGHS's answer, if it has one, at an α past the end of a curve that was cut short. */
  readonly standIn?: { readonly alphaText: string; readonly solution: Solution | null };
}

/** The answer on screen. It outlives the model and α that it is for, until there is a newer one. */
export interface Shown extends Answer {
  readonly result: Result;
  readonly alphaText: string;
  readonly alpha: Budget;
}

/** What the independent checks said about one shown answer. */
export interface Verdict {
  readonly of: Shown;
  readonly replayed: boolean;
  readonly opinion: SecondOpinion | null;
}

export interface ResultsState {
  /** How much of the solver has been downloaded; null once it runs. */
  readonly loading: number | null;
  readonly failure: string | null;
  readonly result: Result | null;
  readonly shown: Shown | null;
  /** Why the result has no answer at the present α. */
  readonly obstacle: Obstacle | null;
  readonly verdict: Verdict | null;
}

export const useResults = create<ResultsState>(() => ({
  loading: 0,
  failure: null,
  result: null,
  shown: null,
  obstacle: null,
  verdict: null,
}));

export interface NamedCorner extends KeyCorner {
  /** The text for α that lands on this corner. */
  readonly text: string;
}

const JUST_ABOVE = 1 + 2 ** -51;

export const cornersIn: (result: Result) => NamedCorner[] = cached((result) =>
  keyCorners(result).map((corner, k) => {
    // Rounding must not put the first corner below the least possible α.
    const float = k === 0 && corner.exact ? corner.alpha * JUST_ABOVE : corner.alpha;
    return { ...corner, text: (corner.exact && exactText(corner.exact.alpha)) ?? String(float) };
  }),
);

function show(result: Result, alphaText: string): Shown | null {
  // A corner too long to write out goes by a float next to it.
  const alpha =
    cornersIn(result).find((corner) => corner.text === alphaText)?.exact?.alpha ?? budgetOf(alphaText);
  const solution = result.standIn?.alphaText === alphaText ? result.standIn.solution : null;
  const answer = answerAt(result.model, result, alpha) ?? (solution && answerFrom(solution));
  return answer && { ...answer, result, alphaText, alpha };
}

export function showAt(alphaText: string, result: Result | null = useResults.getState().result): void {
  const answer = result && show(result, alphaText);
  const obstacle = result && !answer ? obstacleAt(result, budgetOf(alphaText)) : null;
  useResults.setState(({ shown }) => ({
    result,
    obstacle,
    shown: answer ?? (result && !obstacle ? shown : null),
  }));
}

/** Adds an update to its result, or starts a newer result. An older request never replaces a newer one. */
export function withUpdate(current: Result | null, model: Model, update: Update): Result | null {
  if (current && current.request > update.request) return current;
  const { request, stage, chain, pieces = [], exact = [] } = update;
  if (chain) return { request, model, stage, chain, rounded: pieces, exact };
  if (current?.request !== request) return current;
  const grown = {
    ...current,
    stage,
    rounded: pieces.length ? [...current.rounded, ...pieces] : current.rounded,
  };
  return exact.length ? { ...grown, ...withExact(grown, exact) } : grown;
}

export const useShown = (): Shown | null => useResults((state) => state.shown);

/** "invalid": the model has a fault. "behind": the worker has not caught up, or has failed. */
export type Freshness = "fresh" | "invalid" | "behind";

export function useFreshness(): Freshness {
  const model = useBuilt((built) => built.model);
  const working = useBuilt((built) => built.status === "working");
  const covered = useResults(({ result, shown, obstacle }) =>
    obstacle
      ? result?.model === model
      : shown?.result.model === model && shown.alphaText === useDocument.getState().draft.alpha,
  );
  return covered ? "fresh" : model || working ? "behind" : "invalid";
}
