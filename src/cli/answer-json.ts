import type { AnswerKey, CheckedAnswer } from "../analysis/answer-key.ts";
import { evaluateRule } from "../analysis/evaluate.ts";
import { ruleOf } from "../analysis/rule.ts";
import { sparseArrivals } from "../analysis/sparse-arrivals.ts";
import { floats, total } from "../model/field.ts";
import { inFloats, type Model } from "../model/model.ts";
import { fractionText } from "../model/number-text.ts";
import { type Solution, stateSolution } from "../solver/solution.ts";

const STEPS_BELOW_ONE = 2 ** 53;
/** With a smaller chance of going on, 1 − δ keeps fewer than nine digits. */
const RARE = 1e-7;

/**
 * A JSON number cannot hold a δ just short of 1. It is rounded up, and x, y and E[τ] are those of the rule as printed.
 * That rule earns V to the last digit.
 */
function asPrinted(model: Model, solution: Solution): Solution {
  const coin = solution.states.findIndex(
    (state) => state.randomises && (state.stopProbability ?? 0) > 1 - RARE,
  );
  if (coin < 0 || !solution.attained) return solution;
  const rule = ruleOf(floats, solution.states);
  const chance = total(floats, rule[coin].go);
  const held = Math.floor(chance * STEPS_BELOW_ONE) / STEPS_BELOW_ONE;
  const choice = { stop: 1 - held, go: rule[coin].go.map((share) => held && (share * held) / chance) };
  const replay = evaluateRule(floats, inFloats(model), rule.with(coin, choice), undefined, sparseArrivals);
  if (!replay) return solution;
  const states = replay.states.map(({ stopped, running }) => stateSolution(floats, stopped, running, 0));
  const printed = states.with(coin, { ...states[coin], stopProbability: choice.stop });
  return { ...solution, expectedTime: replay.expectedTime, states: printed };
}

export function solutionJson(
  model: Model,
  { solution: found, exactValue, verified, opinion }: CheckedAnswer,
): object {
  const solution = asPrinted(model, found);
  const { status, objective, iterations, comparison } = opinion;
  return {
    alpha: Number.isFinite(solution.alpha) ? solution.alpha : null,
    value: solution.value,
    exactValue: exactValue && fractionText(exactValue),
    attained: solution.attained,
    verified,
    highs: { status, objective, iterations, comparison },
    expectedTime: solution.expectedTime,
    multiplier: solution.multiplier,
    states: solution.states.map(({ stopProbability, stopped, running }, i) => ({
      name: model.states[i].name,
      stop: stopProbability,
      stopped,
      running: Object.fromEntries(running.map((x, a) => [model.states[i].actions[a].name, x])),
    })),
  };
}

export function answerJson(
  model: Model,
  { corners, cut, answers }: AnswerKey,
  workings: readonly string[] = [],
): unknown {
  return {
    curve: {
      points: corners.map(({ alpha, value }) => ({ alpha, value })),
      finalSlope: corners.at(-1)?.slope,
      complete: cut === null,
    },
    solutions: answers.map((answer, k) => ({ ...solutionJson(model, answer), working: workings.at(k) })),
  };
}
