import { FormulaError } from "../../formulas/error.ts";
import { reducedRationals } from "../../model/field.ts";
import { cached } from "../../model/model.ts";
import { add, multiply, negate, ONE, type Rational, subtract, sum, ZERO } from "../../model/rational.ts";
import type { Evaluation } from "../evaluate.ts";
import { evaluateMarkovRule, MOST_EXACT_STATES } from "../markov-rule.ts";
import { readRule } from "../typed-rule.ts";
import { actionNamed, exactly, type Fact, fact, type Subject, stateNamed } from "./subject.ts";

const evaluationsOf = cached(
  (_subject: Subject) => new Map<number | undefined, Evaluation<Rational> | null>(),
);

/** What "Your rule" earns from β, or from one state. */
function evaluated(subject: Subject, start?: number): Evaluation<Rational> {
  const { model } = subject;
  if (model.states.length > MOST_EXACT_STATES)
    throw new FormulaError(`This value is for models of up to ${MOST_EXACT_STATES} states.`);
  const known = evaluationsOf(subject);
  if (!known.has(start)) {
    const { stages, error } = readRule(model, subject.rule);
    if (!stages) throw new FormulaError(error);
    const states = model.states.map((state, i) =>
      start === undefined ? state : { ...state, initial: i === start ? ONE : ZERO },
    );
    const evaluation = evaluateMarkovRule(reducedRationals, { ...model, states }, stages);
    const stopsAtBan = evaluation?.states.some(({ stopped }, i) => stopped.n > 0n && !states[i].mayStop);
    known.set(start, stopsAtBan ? null : evaluation);
  }
  const evaluation = known.get(start);
  if (!evaluation) throw new FormulaError("Your rule may never stop.");
  return evaluation;
}

const worthFrom = (subject: Subject, state: number): Rational => evaluated(subject, state).value;
const movesFrom = (subject: Subject, state: number): Rational =>
  subtract(evaluated(subject, state).expectedTime, ONE);

/** What taking an action once, and following the rule from then on, adds to `measure`. */
const extra =
  (measure: typeof worthFrom, atOnce: (cost: Rational) => Rational): Fact["read"] =>
  (subject, name, action) => {
    const { states, discount } = subject.model;
    const state = stateNamed(subject, name);
    const { cost, targets, probabilities } = states[state].actions[actionNamed(subject, state, action)];
    const later = sum(targets.map((target, k) => multiply(probabilities[k], measure(subject, target))));
    return exactly(subtract(add(atOnce(cost), multiply(discount, later)), measure(subject, state)));
  };

/** What follows from "Your rule", with no optimising. */
export const RULE_FACTS: readonly Fact[] = [
  fact("J", "value of your rule", (subject) => exactly(evaluated(subject).value)),
  fact("yourTime", "mean time of your rule", (subject) => exactly(evaluated(subject).expectedTime)),
  fact("worth[state]", "value of your rule from that state", (subject, name) =>
    exactly(worthFrom(subject, stateNamed(subject, name))),
  ),
  fact("moves[state]", "moves still to come from that state", (subject, name) =>
    exactly(movesFrom(subject, stateNamed(subject, name))),
  ),
  fact("arrivals[state]", "mean number of times in that state", (subject, name) => {
    const { stopped, running } = evaluated(subject).states[stateNamed(subject, name)];
    return exactly(sum([stopped, ...running]));
  }),
  fact("extraValue[state; action]", "what going on once there adds in value", extra(worthFrom, negate)),
  fact(
    "extraTime[state; action]",
    "what it adds in time",
    extra(movesFrom, () => ONE),
  ),
];
