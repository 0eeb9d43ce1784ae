import { formatDecimal } from "../model/display.ts";
import { floats, total } from "../model/field.ts";
import { inFloats, type Model } from "../model/model.ts";
import { outlineOf } from "../solver/outline.ts";
import { STOP } from "../solver/policy.ts";
import { type Solution, type StateSolution, stateSolution } from "../solver/solution.ts";
import { type Evaluation, evaluateOccupation, evaluateRule } from "./evaluate.ts";
import { goingOn } from "./going-on.ts";
import { always, type Choice, type Occupation, type Rule, ruleOf } from "./rule.ts";
import { sparseArrivals } from "./sparse-arrivals.ts";
import type { TrialRule } from "./trial-rule.ts";
import { ruleText } from "./words.ts";

// Why one coin is enough: the rules with coins in two given states, and the same E[τ], lie on a straight line.

/** A state that could toss a second coin, between what it does and `other`. */
interface Partner {
  readonly state: number;
  /** An action, or STOP. */
  readonly other: number;
}

/** The line's two ends. At each, one of the coins is gone. */
export interface Trade {
  readonly model: Model;
  readonly states: readonly [coin: number, partner: number];
  readonly far: Evaluation;
  readonly best: Evaluation;
}

/** The visited states with a second choice, those where it loses least first. */
function partnersIn(model: Model, solution: Solution): Partner[] {
  return solution.states
    .flatMap(({ stopProbability, randomises, choice, premium }, state) => {
      if (stopProbability === null || randomises) return [];
      const [rival] = [
        ...(model.states[state].mayStop ? [{ action: STOP, edge: 0 }] : []),
        ...goingOn(floats, model, solution, state),
      ]
        .filter(({ action }) => action !== choice)
        .sort((a, b) => b.edge - a.edge);
      return rival ? { state, other: rival.action, loss: premium - rival.edge } : [];
    })
    .sort((a, b) => a.loss - b.loss);
}

function halfway(from: Choice, choice: number): Choice {
  const to = always(floats, choice, from.go);
  return { stop: (from.stop + to.stop) / 2, go: from.go.map((chance, a) => (chance + to.go[a]) / 2) };
}

/** Applies `mix` to each y and each x. */
const combined = (
  measures: readonly (readonly Occupation[])[],
  mix: (...counts: number[]) => number,
): Occupation[] =>
  measures[0].map(({ running }, i) => ({
    stopped: mix(...measures.map((own) => own[i].stopped)),
    running: running.map((_, a) => mix(...measures.map((own) => own[i].running[a]))),
  }));

const countsOf = (states: readonly Occupation[]): number[] =>
  states.flatMap(({ stopped, running }) => [stopped, ...running]);

const ROUNDING = 1e-9;

const outcomeOf = (model: Model, rule: Rule): Evaluation | null =>
  evaluateRule(floats, inFloats(model), rule, undefined, sparseArrivals);

/**
 * Changing one state's coin moves the counts along a line. `first` is on that of the best rule's coin, and `second` on
 * the partner's, so together they span the rules with both. Null if the far end is no rule.
 */
function farEnd(model: Model, best: Evaluation, first: Evaluation, second: Evaluation): Evaluation | null {
  const makeUp = (second.expectedTime - best.expectedTime) / (first.expectedTime - best.expectedTime);
  const way = combined([best.states, first.states, second.states], (at, own, other) =>
    floats.same(other - makeUp * own, at - makeUp * at) ? 0 : other - at - makeUp * (own - at),
  );
  const counts = countsOf(best.states);
  const length = countsOf(way).reduce(
    (least, change, k) => (change < 0 ? Math.min(least, counts[k] / -change) : least),
    Number.POSITIVE_INFINITY,
  );
  if (!(length > 0 && Number.isFinite(length))) return null;
  const far = combined([best.states, way], (at, change) =>
    at + length * change > ROUNDING * at ? at + length * change : 0,
  );
  // The second coin may shut the only way into a loop, and leave counts that circle there unfed.
  const replayed = outcomeOf(model, ruleOf(floats, far));
  if (!replayed || Math.abs(replayed.expectedTime / best.expectedTime - 1) > 1e-6) return null;
  return evaluateOccupation(floats, inFloats(model), far);
}

const MOST_TRADES = 8;

/** The trades between the best rule's coin and a second one, the least costly first. */
export function tradesIn(model: Model, solution: Solution): Trade[] {
  const { states, attained } = solution;
  const coin = states.findIndex(({ randomises }) => randomises);
  if (coin < 0 || !attained) return [];
  const rule = ruleOf(floats, states).map((own, i) =>
    states[i].stopProbability === null ? always(floats, states[i].choice, own.go) : own,
  );
  const nudged = (state: number, toward: number): Evaluation | null =>
    outcomeOf(model, rule.with(state, halfway(rule[state], toward)));
  const { stop, go } = rule[coin];
  const rarest = Math.min(...[stop, ...go].filter((chance) => chance > 0));
  const first = nudged(coin, go.indexOf(rarest));
  const best = evaluateOccupation(floats, inFloats(model), states);
  if (!first || floats.same(first.expectedTime, best.expectedTime)) return [];
  return partnersIn(model, solution)
    .slice(0, MOST_TRADES)
    .flatMap(({ state, other }): Trade[] => {
      const second = nudged(state, other);
      const far = second && farEnd(model, best, first, second);
      return far ? [{ model, states: [coin, state], far, best }] : [];
    });
}

export interface Traded extends Evaluation {
  readonly states: readonly StateSolution<number>[];
}

/** `share` runs from 0 at the far end to 1 at the best rule. */
export function tradeAt({ model, far, best }: Trade, share: number): Traded {
  const states = combined([far.states, best.states], (from, to) => (1 - share) * from + share * to).map(
    ({ stopped, running }) => stateSolution(floats, stopped, running, 0),
  );
  return { ...evaluateOccupation(floats, inFloats(model), states), states };
}

export const movesIn = ({ running }: Occupation): number => total(floats, running);

export function tradedRule({ model, best }: Trade, { states, value, expectedTime }: Traded): TrialRule {
  const outline = outlineOf(states);
  return {
    model,
    outline,
    states: () => states,
    label: "your trade",
    title: "The rule in the trade",
    heading: outline.coins.length > 1 ? "A rule with two coins" : "An end of the trade",
    words: ruleText(model, { states }),
    earns: `It earns ${formatDecimal(value)}, and its mean stopping time is ${formatDecimal(expectedTime)}.`,
    isAnswer: value === best.value,
    path: [{ time: expectedTime, value }],
  };
}
