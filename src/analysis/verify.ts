import { floats } from "../model/field.ts";
import { inFloats, type Model } from "../model/model.ts";
import { chainOf, fromStart, onward } from "../solver/chain.ts";
import { programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";
import { evaluateOccupation, evaluateRule } from "./evaluate.ts";
import { ruleOf } from "./rule.ts";
import { sparseArrivals } from "./sparse-arrivals.ts";

/** Σ|r| y + Σ|c| x: the size of the terms that cancel in the value, and so the scale of its rounding error. */
export function turnover(model: Model, solution: Solution): number {
  const sizes: Model<number> = {
    ...inFloats(model),
    states: inFloats(model).states.map((state) => ({
      ...state,
      reward: Math.abs(state.reward),
      actions: state.actions.map((action) => ({ ...action, cost: -Math.abs(action.cost) })),
    })),
  };
  return evaluateOccupation(floats, sizes, solution.states).value;
}

export const REPLAY_TOLERANCE = 1e-9;
/** Floats lose their digits not far below this. */
const SMALLEST_SIZE = 1e-270;

/** Whether the rule, run from β with no LP, earns what the solution says in the time that it says. */
export function replayAgrees(model: Model, solution: Solution): boolean {
  const replay = evaluateRule(
    floats,
    inFloats(model),
    ruleOf(floats, solution.states),
    undefined,
    sparseArrivals,
  );
  return (
    replay !== null &&
    Math.abs(replay.value - solution.earned) <=
      REPLAY_TOLERANCE * turnover(model, solution) + SMALLEST_SIZE &&
    Math.abs(replay.expectedTime - solution.expectedTime) <= REPLAY_TOLERANCE * solution.expectedTime &&
    replay.expectedTime <= solution.alpha * (1 + REPLAY_TOLERANCE)
  );
}

/** Whether v and λ bound every rule by the solution's value. Each test is relative to its own terms, however small. */
export function pricesAgree(model: Model, { states, multiplier, value, expectedTime }: Solution): boolean {
  const chain = chainOf(programOf(model));
  const premiums = Float64Array.from(states, (state) => state.premium);
  const sizes = premiums.map(Math.abs);
  const noGainLeft = chain.states.every((state, column) => {
    const gain = chain.gains[column];
    const left =
      gain - multiplier + onward(chain, column, premiums) - chain.leaving[column] * premiums[state];
    const size = Math.abs(gain) + multiplier + onward(chain, column, sizes) + sizes[state];
    return left <= REPLAY_TOLERANCE * size + SMALLEST_SIZE;
  });
  const bill = multiplier * (expectedTime - 1);
  const gap = chain.baseValue + fromStart(chain, premiums) + bill - value;
  const size = Math.abs(chain.baseValue) + fromStart(chain, sizes) + bill;
  return noGainLeft && Math.abs(gap) <= REPLAY_TOLERANCE * size + SMALLEST_SIZE;
}
