import { total } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import type { Rational } from "../model/rational.ts";
import { isComplete, type Point } from "../solver/curve.ts";
import type { Curves } from "../solver/curves.ts";
import { type Policy, policyOf, STOP } from "../solver/policy.ts";
import { type Program, programOf } from "../solver/program.ts";
import type { DualPoint } from "./going-on.ts";
import { describePolicy, earningText, type TrialRule } from "./trial-rule.ts";
import { type Amount, amounts, amountText, floatOf } from "./working/amount.ts";
import { type Prices, pricesAt } from "./working/prices.ts";

/** The best rule when there is no budget and each move costs λ. Its value leaves that toll out. */
export interface Priced extends DualPoint<Amount>, Point<Amount> {
  readonly policy: Policy;
}

/** "endless": a loop pays more than the toll. "unknown": the curve does not reach so low a price. */
export type Unpriced = "endless" | "unknown";

const { add, subtract, multiply, compare, same } = amounts;
const MOST_ROUNDS = 2_000;

const beats = (a: Amount, b: Amount): boolean => compare(a, b) > 0 && !same(a, b);

/** Makes in each state a change that gains under the toll. Null if there is none. */
function improved(program: Program, policy: Policy, prices: Prices, price: Rational): Policy | null {
  const next = policy.slice();
  for (const { column, value, time } of prices.candidates)
    if (beats(value, multiply(price, time))) next[column.state] = column.index;
  for (const state of program.reachable) {
    const stopping = add(program.rewards[state], multiply(price, prices.moves[state]));
    if (program.mayStop[state] && beats(stopping, prices.worths[state])) next[state] = STOP;
  }
  return next.some((column, state) => column !== policy[state]) ? next : null;
}

/** The curve has the rule, but for states that it does not visit. Their choices are settled here. */
export function atPrice(model: Model, { rounded, exact }: Curves, price: Rational): Priced | Unpriced {
  const piece = rounded.find(({ slope }, k) => !beats(exact[k]?.slope ?? slope, price));
  if (!piece) return isComplete(rounded) ? "endless" : "unknown";
  const program = programOf(model);
  let policy = policyOf(piece.start.policy);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const prices = pricesAt(program, policy);
    const { worths, moves } = prices;
    if (!moves.every((count) => Number.isFinite(floatOf(count)))) break;
    const next = improved(program, policy, prices, price);
    if (next) {
      policy = next;
      continue;
    }
    const mean = (of: readonly Amount[]): Amount =>
      total(
        amounts,
        program.starts.map((state) => multiply(program.initial[state], of[state])),
      );
    return {
      policy,
      multiplier: price,
      states: worths.map((worth, state) => ({
        premium: subtract(subtract(worth, program.rewards[state]), multiply(price, moves[state])),
      })),
      time: add(amounts.one, mean(moves)),
      value: mean(worths),
    };
  }
  return "unknown";
}

export const pricedRule = (model: Model, priced: Priced, answer: Point<Amount>): TrialRule => ({
  ...describePolicy(model, priced.policy),
  label: "your λ",
  title: "Best rule at your λ",
  heading: `At a price of ${amountText(priced.multiplier, true)} for each move`,
  earns: earningText(priced),
  isAnswer: same(priced.time, answer.time) && same(priced.value, answer.value),
  path: [{ time: floatOf(priced.time), value: floatOf(priced.value) }],
});
