import { FormulaError } from "../../formulas/error.ts";
import { listText } from "../../model/display.ts";
import { floats, rationals, total } from "../../model/field.ts";
import { finish } from "../../model/finish.ts";
import { cached, inFloats, type Model } from "../../model/model.ts";
import { budgetOf, quote } from "../../model/number-text.ts";
import { add, type Rational, ratio, toNumber } from "../../model/rational.ts";
import { isComplete } from "../../solver/curve.ts";
import { keyCorners } from "../../solver/curves.ts";
import { deadlineAt, deadlineValues } from "../deadline.ts";
import { bestWithin, deterministicRules, type Outcome } from "../deterministic.ts";
import { goingOn } from "../going-on.ts";
import { chanceLaterThan, survivalOf } from "../law.ts";
import { ruleOf } from "../rule.ts";
import { ruleText } from "../words.ts";
import {
  type Amount,
  actionNamed,
  amountOf,
  answerOf,
  exactly,
  type Fact,
  fact,
  type Subject,
  stateNamed,
} from "./subject.ts";

const ofSolution =
  (key: "value" | "earned" | "expectedTime" | "multiplier"): Fact["read"] =>
  (subject, alpha) => {
    const { solution, exact } = answerOf(subject, alpha);
    return amountOf(solution[key], exact?.[key]);
  };

const count = (items: number | boolean): Amount => exactly(ratio(Number(items)));

const coinStates = (subject: Subject, alpha?: string): string[] =>
  answerOf(subject, alpha).outline.coins.map(({ state }) => subject.model.states[state].name);

function worthOfGoingOn(subject: Subject, name?: string, actionName?: string): Amount {
  const { model } = subject;
  const { solution, exact } = answerOf(subject);
  const state = stateNamed(subject, name);
  const isWanted = ({ action }: { action: number }): boolean =>
    actionName === undefined || action === actionNamed(subject, state, actionName);
  const option = goingOn(floats, model, solution, state).find(isWanted);
  if (!option) throw new FormulaError(`No rule goes on that way from ${quote(model.states[state].name)}.`);
  return amountOf(option.worth, exact && goingOn(rationals, model, exact, state).find(isWanted)?.worth);
}

/** These are worked out on the page's own thread, so they are for small models. */
const MOST_RIVAL_STATES = 12;

function small({ model }: Subject): Model {
  if (model.states.length <= MOST_RIVAL_STATES) return model;
  throw new FormulaError(`This value is for models of up to ${MOST_RIVAL_STATES} states.`);
}

const rulesOf = cached((model: Model) => finish(deterministicRules(model)));

function bestWithNoCoin(subject: Subject): Outcome<Rational> {
  answerOf(subject);
  const rules = rulesOf(small(subject));
  if (!rules.enumerated) throw new FormulaError("There are too many rules to try them all.");
  return bestWithin(rules.staircase, budgetOf(subject.alpha));
}

const underDeadline = cached((subject: Subject) => {
  const { alpha } = answerOf(subject).solution;
  return deadlineAt(finish(deadlineValues(small(subject), alpha)), alpha) ?? Number.NaN;
});

const chanceOverBudget = cached((subject: Subject) => {
  const { states, alpha } = answerOf(subject).solution;
  const survival = finish(survivalOf(inFloats(small(subject)), ruleOf(floats, states)));
  const { chance, isBound } = chanceLaterThan(survival, alpha);
  if (isBound) throw new FormulaError("It is too small, or takes too long, to be worked out.");
  return chance;
});

/** What the solver found. */
export const ANSWER_FACTS: readonly Fact[] = [
  fact("alpha", "time budget α", ({ alpha }) => {
    const budget = budgetOf(alpha);
    return budget ? exactly(budget) : "∞";
  }),
  fact("V[α]", "best value V", ofSolution("value")),
  fact("time[α]", "mean time E[τ]", ofSolution("expectedTime")),
  fact("lambda[α]", "price of time λ", ofSolution("multiplier")),
  fact("rule[α]", "the best rule, in words", (subject, alpha) =>
    ruleText(subject.model, answerOf(subject, alpha).solution),
  ),
  fact(
    "coin[α]",
    "name of the state that tosses a coin",
    (subject, alpha) => listText(coinStates(subject, alpha)) || "none",
  ),
  fact("tosses[state; α]", "1 if that state tosses a coin, else 0", (subject, name, alpha) =>
    count(answerOf(subject, alpha).solution.states[stateNamed(subject, name)].randomises),
  ),
  fact("coins[α]", "how many states toss a coin", (subject, alpha) =>
    count(coinStates(subject, alpha).length),
  ),
  fact("delta[state; α]", "stop probability δ", (subject, name, alpha) => {
    const { solution, exact } = answerOf(subject, alpha);
    const state = stateNamed(subject, name);
    const stop = solution.states[state].stopProbability;
    return stop === null ? "not visited" : amountOf(stop, exact?.states[state].stopProbability);
  }),
  fact("x[state; α]", "mean number of moves from it, x", (subject, name, alpha) => {
    const { solution, exact } = answerOf(subject, alpha);
    const state = stateNamed(subject, name);
    return amountOf(
      total(floats, solution.states[state].running),
      exact && total(rationals, exact.states[state].running),
    );
  }),
  fact("y[state; α]", "chance of ending there, y", (subject, name, alpha) => {
    const { solution, exact } = answerOf(subject, alpha);
    const state = stateNamed(subject, name);
    return amountOf(solution.states[state].stopped, exact?.states[state].stopped);
  }),
  fact("v[state]", "worth v at the price λ", (subject, name) => {
    const { solution, exact } = answerOf(subject);
    const state = stateNamed(subject, name);
    const { reward } = subject.model.states[state];
    return amountOf(
      toNumber(reward) + solution.states[state].premium,
      exact && add(reward, exact.states[state].premium),
    );
  }),
  fact("go[state; action]", "worth of going on at the price λ", worthOfGoingOn),
  fact("corner[k]", "α at corner k of the curve; the last, if k is left out", ({ curves }, k) => {
    const corners = keyCorners(curves);
    const corner = k === undefined ? isComplete(curves.rounded) && corners.at(-1) : corners[Number(k) - 1];
    if (!corner) throw new FormulaError(`The corners that are known run from 1 to ${corners.length}.`);
    return amountOf(corner.alpha, corner.exact?.alpha);
  }),
  fact("attained[α]", "1 if some rule earns V, else 0", (subject, alpha) =>
    count(answerOf(subject, alpha).solution.attained),
  ),
  fact("earned[α]", "what the rule shown earns", ofSolution("earned")),
  fact("noCoin", "best value with no coin and no clock", (subject) => exactly(bestWithNoCoin(subject).value)),
  fact("noCoinTime", "mean time of that rule", (subject) => exactly(bestWithNoCoin(subject).time)),
  fact("deadline", "best value if no run may pass step α", (subject) => amountOf(underDeadline(subject))),
  fact("late", "chance that a run passes step α", (subject) => amountOf(chanceOverBudget(subject))),
];
