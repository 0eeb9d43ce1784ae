import { briefText } from "../../model/display.ts";
import { cached, type Model, type State } from "../../model/model.ts";
import { abs, compare, type Rational, ZERO } from "../../model/rational.ts";

/** A cell with a fault counts as zero in the model, which must not be shown as its value. */
export type Unread = (state: State, field: "reward" | "cost") => boolean;

export const rewardText = (state: State, unread?: Unread): string =>
  !state.mayStop ? "no stop" : `r = ${unread?.(state, "reward") ? "?" : briefText(state.reward)}`;

export function costText(state: State, unread?: Unread): string | null {
  const costs = [...new Set(state.actions.map(({ cost }) => briefText(cost)))];
  if (costs.length === 0 || costs.length > 2) return null;
  return `c = ${unread?.(state, "cost") ? "?" : costs.join(" or ")}`;
}

/** What every action costs, if they all cost the same. That is then said once. */
export const commonCost: (model: Model) => Rational | null = cached(({ states }) => {
  const costs = states.flatMap(({ actions }) => actions.map(({ cost }) => cost));
  return costs.every((cost) => compare(cost, costs[0]) === 0) ? (costs[0] ?? ZERO) : null;
});

export function everyMoveText(cost: Rational): string {
  if (cost.n === 0n) return "moves are free";
  return `a move ${cost.n > 0n ? "costs" : "pays"} ${briefText(abs(cost))}`;
}
