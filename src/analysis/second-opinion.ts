import type { Model } from "../model/model.ts";
import type { Budget } from "../model/number-text.ts";
import { type Rational, ratio, toNumber } from "../model/rational.ts";
import { proveBasis } from "../solver/basis-proof.ts";
import { chainOf, largestGain } from "../solver/chain.ts";
import { HIGHS_TOLERANCE, type HighsRun } from "../solver/highs.ts";
import { programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";
import { pricesAgree, REPLAY_TOLERANCE, turnover } from "./verify.ts";

/** "too fine": the two differ by less than HiGHS's tolerances can tell. "silent": it found no optimum. */
export type Comparison = "agrees" | "too fine" | "silent" | "disagrees";

export interface SecondOpinion {
  readonly status: string;
  readonly iterations: number;
  readonly objective: number | null;
  readonly comparison: Comparison;
  /** The optimal value, if HiGHS's basis was proved in rationals. */
  readonly exactValue: Rational | null;
  /** Whether the value stands: by a proof, by HiGHS, or where HiGHS cannot judge, by its own prices. */
  readonly upheld: boolean;
}

const AGREEMENT = 1e-6;

/** With no budget HiGHS's basis has λ = 0, so a proof at any α that is large enough holds for all larger ones. */
export const budgetToProve = (alpha: Budget): Rational => alpha ?? ratio(10n ** 30n);

function compareWith(model: Model, ours: Solution, theirs: Solution): Comparison {
  const difference = Math.abs(theirs.value - ours.value);
  if (difference <= AGREEMENT * turnover(model, ours)) return "agrees";
  // HiGHS may overlook its tolerance, as a share of the largest gain, at every step and in every row.
  const slips = Math.max(ours.expectedTime, theirs.expectedTime) + model.states.length;
  const resolution = HIGHS_TOLERANCE * largestGain(chainOf(programOf(model))) * slips;
  return difference <= resolution ? "too fine" : "disagrees";
}

/** Compares HiGHS's solve with a solution. `unprovedAt` is its exact α, unless it has a proof, which outranks HiGHS. */
export function* secondOpinion(
  model: Model,
  { status, iterations, optimum }: HighsRun,
  solution: Solution,
  unprovedAt: Rational | null,
): Generator<null, SecondOpinion> {
  const proved = optimum && unprovedAt && (yield* proveBasis(programOf(model), optimum.basis, unprovedAt));
  let comparison = optimum ? compareWith(model, solution, optimum.solution) : "silent";
  if (proved) {
    const near = Math.abs(toNumber(proved) - solution.value) <= REPLAY_TOLERANCE * turnover(model, solution);
    comparison = near ? "agrees" : "disagrees";
  }
  return {
    status,
    iterations,
    objective: optimum?.solution.value ?? null,
    comparison,
    exactValue: comparison === "agrees" ? proved : null,
    upheld:
      !unprovedAt || comparison === "agrees" || (comparison !== "disagrees" && pricesAgree(model, solution)),
  };
}
