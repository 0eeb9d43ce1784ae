import { floats } from "../model/field.ts";
import { inFloats, type Model } from "../model/model.ts";
import { type Rational, toNumber } from "../model/rational.ts";
import { proveBasis } from "../solver/basis-proof.ts";
import type { HighsProgram } from "../solver/highs.ts";
import { programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";
import { evaluateOccupation, evaluateRule } from "./evaluate.ts";
import { ruleOf } from "./rule.ts";

/** Σ|r| y + Σ|c| x: the size of the terms that cancel in the value, and so the scale of its rounding error. */
function turnover(model: Model, solution: Solution): number {
  const sizes: Model<number> = {
    states: inFloats(model).states.map((state) => ({
      ...state,
      reward: Math.abs(state.reward),
      actions: state.actions.map((action) => ({ ...action, cost: -Math.abs(action.cost) })),
    })),
  };
  return evaluateOccupation(floats, sizes, solution.states).value;
}

const REPLAY_TOLERANCE = 1e-9;
const HIGHS_TOLERANCE = 1e-6;

/** Whether the rule, run from β with no LP, earns what the solution says in the time that it says. */
export function replayAgrees(model: Model, solution: Solution): boolean {
  const replay = evaluateRule(floats, inFloats(model), ruleOf(floats, solution.states));
  return (
    replay !== null &&
    Math.abs(replay.value - solution.earned) <= REPLAY_TOLERANCE * turnover(model, solution) &&
    Math.abs(replay.expectedTime - solution.expectedTime) <= REPLAY_TOLERANCE * solution.expectedTime &&
    replay.expectedTime <= solution.alpha * (1 + REPLAY_TOLERANCE)
  );
}

export interface SecondOpinion {
  readonly agrees: boolean;
  /** The optimal value, if HiGHS's basis could be proved in rationals. */
  readonly exactValue: Rational | null;
}

/** For a model too large for an exact curve: has HiGHS solve at α, and compares. */
export function* secondOpinion(
  model: Model,
  highs: HighsProgram,
  solution: Solution,
  alpha: Rational,
): Generator<null, SecondOpinion> {
  const answer = highs.solve(solution.alpha);
  if (!answer) return { agrees: false, exactValue: null };
  const exactValue = yield* proveBasis(programOf(model), answer.basis, alpha);
  const [theirs, tolerance] = exactValue
    ? [toNumber(exactValue), REPLAY_TOLERANCE]
    : [answer.solution.value, HIGHS_TOLERANCE];
  const agrees = Math.abs(theirs - solution.value) <= tolerance * turnover(model, solution);
  return { agrees, exactValue: agrees ? exactValue : null };
}
