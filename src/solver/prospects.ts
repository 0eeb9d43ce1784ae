import type { Chain } from "./chain.ts";
import type { Factored } from "./factored.ts";
import { type Policy, STOP, visitedUnder } from "./policy.ts";

/** What is still to come from each state under a policy. */
export interface Prospects {
  /** The value, less the state's own reward. */
  readonly gains: Float64Array;
  /** The size of the terms that each gain came from. Its rounding error is in proportion to that. */
  readonly sizes: Float64Array;
  readonly steps: Float64Array;
}

/**
 * A gain is found in two ways, and the one with the smaller terms is kept. Summing each move's gain loses its digits
 * on a long run, where ups and downs cancel. Taking r from the final payoff loses them when the two are close.
 */
export function prospectsOf(chain: Chain, policy: Policy, matrix: Pick<Factored, "totals">): Prospects {
  const { size, rewards } = chain;
  const [gains, sizes, steps, values, valueSizes] = Array.from({ length: 5 }, () => new Float64Array(size));
  for (let i = 0; i < size; i++) {
    const column = policy[i];
    values[i] = column === STOP ? rewards[i] : chain.pays[column];
    valueSizes[i] = Math.abs(values[i]);
    if (column === STOP) continue;
    gains[i] = chain.gains[column];
    sizes[i] = Math.abs(gains[i]);
    steps[i] = 1;
  }
  for (const amounts of [gains, sizes, steps, values, valueSizes]) matrix.totals(amounts);
  for (let i = 0; i < size; i++) {
    const other = valueSizes[i] + Math.abs(rewards[i]);
    if (other >= sizes[i]) continue;
    gains[i] = values[i] - rewards[i];
    sizes[i] = other;
  }
  return { gains, sizes, steps };
}

/** v(i) − r(i) when a step costs `slope`. It can be negative only where stopping is not allowed. */
export function premiumsOf({ mayStop }: Chain, { gains, steps }: Prospects, slope: number): Float64Array {
  const premiums = new Float64Array(gains.length);
  for (let i = 0; i < gains.length; i++) {
    const premium = gains[i] - slope * steps[i];
    premiums[i] = premium > 0 || !mayStop[i] ? premium : 0;
  }
  return premiums;
}

/** Keeps a state that is visited very rarely apart from one that is never visited. */
export const RAREST_VISIT = 1e-280;

export function visitsOf(chain: Chain, policy: Policy, matrix: Factored): Float64Array {
  const visited = visitedUnder(chain, policy);
  const visits = matrix.visits(chain.initial.slice());
  for (let i = 0; i < visits.length; i++) visits[i] = visited[i] ? Math.max(visits[i], RAREST_VISIT) : 0;
  return visits;
}
