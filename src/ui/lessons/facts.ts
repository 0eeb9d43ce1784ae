import { deadlineAt, deadlineValues } from "../../analysis/deadline.ts";
import { bestWithin, deterministicRules } from "../../analysis/deterministic.ts";
import { goingOn } from "../../analysis/going-on.ts";
import { chanceLaterThan, survivalOf } from "../../analysis/law.ts";
import { ruleOf } from "../../analysis/rule.ts";
import { ruleText } from "../../analysis/words.ts";
import { floats, total } from "../../model/field.ts";
import { finish } from "../../model/finish.ts";
import { cached, inFloats } from "../../model/model.ts";
import { budgetOf } from "../../model/number-text.ts";
import { toNumber } from "../../model/rational.ts";
import { type Answer, answerAt } from "../../solver/curves.ts";
import { programOf } from "../../solver/program.ts";
import type { Solution } from "../../solver/solution.ts";
import { cornersIn, type Result } from "../../store/results.ts";

export interface StateFacts {
  readonly name: string;
  readonly reward: number;
  readonly stop: number | null;
  readonly running: number;
  readonly stopped: number;
  /** What one step from here adds, if the chain stops straight after. */
  readonly gain: number;
  /** The worth of each action at the price λ, best first. */
  readonly worths: readonly number[];
  readonly randomises: boolean;
}

/** What the solver says about a lesson's model at one α. Lessons take every result that they quote from here. */
export interface Facts extends Omit<Solution, "states"> {
  readonly rule: string;
  readonly states: readonly StateFacts[];
  readonly randomising: readonly StateFacts[];
  readonly lastCorner: { readonly alpha: number; readonly slope: number };
  readonly ruleCount: number;
  readonly bestDeterministic: { readonly time: number; readonly value: number };
  readonly deadline: number;
  readonly chanceOverBudget: number;
  state(name: string): StateFacts;
  at(alpha: string): Facts;
}

// Lessons use small models, so this is quick enough for the page's own thread.
const rulesOf = cached((result: Result) => finish(deterministicRules(result.model)));

/** The result must hold the whole curve. */
export function factsAt(result: Result, alphaText: string): Facts {
  const { model } = result;
  const alpha = budgetOf(alphaText);
  const { solution } = answerAt(model, result, alpha) as Answer;
  const states = solution.states.map(
    ({ stopProbability, running, stopped, randomises }, i): StateFacts => ({
      name: model.states[i].name,
      reward: toNumber(model.states[i].reward),
      stop: stopProbability,
      running: total(floats, running),
      stopped,
      gain: Math.max(...programOf(model).columnsOf[i].map(({ gain }) => toNumber(gain))),
      worths: goingOn(floats, model, solution, i).map(({ worth }) => worth),
      randomises,
    }),
  );
  const rules = rulesOf(result);
  if (!rules.enumerated) throw new Error("A lesson's model is too large.");
  const best = bestWithin(rules.staircase, alpha);
  const corners = cornersIn(result);
  return {
    ...solution,
    states,
    rule: ruleText(model, solution),
    randomising: states.filter((state) => state.randomises),
    lastCorner: corners[corners.length - 1],
    ruleCount: rules.outcomes.length,
    bestDeterministic: { time: toNumber(best.time), value: toNumber(best.value) },
    deadline: deadlineAt(finish(deadlineValues(model, solution.alpha)), solution.alpha) ?? Number.NaN,
    get chanceOverBudget() {
      const survival = finish(survivalOf(inFloats(model), ruleOf(floats, solution.states)));
      return chanceLaterThan(survival, solution.alpha).chance;
    },
    state: (name) => states[states.findIndex((state) => state.name === name)],
    at: (other) => factsAt(result, other),
  };
}
