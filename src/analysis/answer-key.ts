import type { Highs } from "highs";
import { floats, rationals } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { type Rational, toNumber } from "../model/rational.ts";
import { type Corner, type Curve, cornersOf, isComplete } from "../solver/curve.ts";
import { exactCurve, isExactCurveAffordable } from "../solver/exact-curve.ts";
import { floatCurve } from "../solver/float-curve.ts";
import { loadProgram } from "../solver/highs.ts";
import { programOf } from "../solver/program.ts";
import { roundSolution, type Solution, solutionAt } from "../solver/solution.ts";
import { replayAgrees, secondOpinion } from "./verify.ts";

/** The curve in floats, and in proved fractions too if that was within the budget. */
export interface Curves {
  readonly rounded: Curve<number>;
  readonly exact: Curve<Rational> | null;
}

export interface Answer {
  readonly solution: Solution;
  readonly exact: Solution<Rational> | null;
}

export interface KeyCorner extends Corner<number> {
  readonly exact: Corner<Rational> | null;
}

export interface CheckedAnswer extends Answer {
  readonly exactValue: Rational | null;
  readonly verified: boolean;
}

export interface AnswerKey {
  readonly corners: readonly KeyCorner[];
  readonly answers: readonly CheckedAnswer[];
}

export const BEYOND_FLOATS =
  "The model’s numbers span too many orders of magnitude for floating point, and it is too large for exact fractions. Remove the tiniest probabilities, or use at most 40 states.";

export class PrecisionLimit extends Error {}

export function answerAt(model: Model, curves: Curves, alpha: Rational): Answer | null {
  const exact = curves.exact && solutionAt(rationals, model, curves.exact, alpha);
  const solution = exact ? roundSolution(exact) : solutionAt(floats, model, curves.rounded, toNumber(alpha));
  return solution && { solution, exact };
}

export function keyCorners(curves: Curves): KeyCorner[] {
  if (!curves.exact) return cornersOf(floats, curves.rounded).map((corner) => ({ ...corner, exact: null }));
  return cornersOf(rationals, curves.exact).map((exact) => ({
    alpha: toNumber(exact.alpha),
    value: toNumber(exact.value),
    slope: toNumber(exact.slope),
    exact,
  }));
}

/** Runs work that could have been paused, without pausing. */
export function finish<T>(work: Generator<unknown, T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Everything that the page works out over time, in one call. */
export function answerKey(highs: Highs, model: Model, alphas: readonly Rational[]): AnswerKey {
  const program = programOf(model);
  const rounded = [...floatCurve(program)].filter((piece) => piece !== null);
  const exact = isExactCurveAffordable(program, rounded) ? finish(exactCurve(program)) : null;
  const loaded = loadProgram(highs, model);
  try {
    const answers = alphas.map((alpha): CheckedAnswer => {
      const answer = answerAt(model, { rounded, exact }, alpha);
      if (!answer || !(exact || isComplete(rounded))) throw new PrecisionLimit(BEYOND_FLOATS);
      const { agrees, exactValue } = answer.exact
        ? { agrees: true, exactValue: answer.exact.value }
        : finish(secondOpinion(model, loaded, answer.solution, alpha));
      return { ...answer, exactValue, verified: agrees && replayAgrees(model, answer.solution) };
    });
    return { corners: keyCorners({ rounded, exact }), answers };
  } finally {
    loaded.dispose();
  }
}
