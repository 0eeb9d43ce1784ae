import type { Highs } from "highs";
import { finish } from "../model/finish.ts";
import type { Model } from "../model/model.ts";
import { type Budget, budgetNumber } from "../model/number-text.ts";
import type { Rational } from "../model/rational.ts";
import { chainOf } from "../solver/chain.ts";
import type { FloatPiece } from "../solver/curve.ts";
import {
  type Answer,
  answerAt,
  answerFrom,
  type Curves,
  type KeyCorner,
  keyCorners,
  withExact,
} from "../solver/curves.ts";
import { exactCurve } from "../solver/exact-curve.ts";
import { floatCurve } from "../solver/float-curve.ts";
import { type HighsRun, loadProgram } from "../solver/highs.ts";
import { programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";
import { BEYOND_FLOATS, cutText, NoAnswer, obstacleAt } from "./obstacle.ts";
import { budgetToProve, type SecondOpinion, secondOpinion } from "./second-opinion.ts";
import { replayAgrees } from "./verify.ts";

export interface CheckedAnswer extends Answer {
  readonly exactValue: Rational | null;
  readonly opinion: SecondOpinion;
  readonly verified: boolean;
}

export interface AnswerKey {
  readonly curves: Curves;
  readonly corners: readonly KeyCorner[];
  /** Says where the curve ends, if it could not be followed for ever. */
  readonly cut: string | null;
  readonly answers: readonly CheckedAnswer[];
}

export function curvesOf(model: Model): Curves {
  const program = programOf(model);
  const rounded: FloatPiece[] = [];
  const walk = floatCurve(program);
  let step = walk.next();
  for (; !step.done; step = walk.next()) if (step.value) rounded.push(step.value);
  return withExact({ chain: chainOf(program), rounded }, finish(exactCurve(program, step.value)));
}

/**
 * Past the end of a curve that was cut short, HiGHS's own vertex is the answer, if its rule survives the replay.
 * Not so with no budget: what the curve could not follow, HiGHS's tolerances hide too.
 */
export const standIn = (model: Model, { optimum }: HighsRun): Solution | null =>
  optimum && Number.isFinite(optimum.solution.alpha) && replayAgrees(model, optimum.solution)
    ? optimum.solution
    : null;

/** Everything that the page works out over time, in one call. */
export function answerKey(highs: Highs, model: Model, alphas: readonly Budget[]): AnswerKey {
  const curves = curvesOf(model);
  const loaded = loadProgram(highs, model);
  try {
    const answers = alphas.map((alpha): CheckedAnswer => {
      const fromCurve = answerAt(model, curves, alpha);
      const obstacle = !fromCurve && obstacleAt(curves, alpha);
      if (obstacle) throw new NoAnswer(obstacle.text);
      const run = loaded.solve(budgetNumber(alpha));
      const solution = fromCurve?.solution ?? standIn(model, run);
      if (!solution) throw new NoAnswer(BEYOND_FLOATS);
      const { exact, outline } = fromCurve ?? answerFrom(solution);
      const opinion = finish(secondOpinion(model, run, solution, exact ? null : budgetToProve(alpha)));
      const verified = opinion.upheld && replayAgrees(model, solution);
      return { solution, exact, outline, opinion, exactValue: exact?.value ?? opinion.exactValue, verified };
    });
    return { curves, corners: keyCorners(curves), cut: cutText(curves.rounded), answers };
  } finally {
    loaded.dispose();
  }
}
