import { type Chain, onward } from "./chain.ts";
import { type Policy, STOP } from "./policy.ts";
import type { Prospects } from "./prospects.ts";

/** Relative to the terms that a difference came from, so that no unit of reward is special. */
export const NOISE = 1e-12;
const TIE = 1e-10;
/** Below this, floats start to lose digits. */
const SMALLEST_GAIN = 1e-290;

/** The extra value and extra time of using a column once, and the size of the terms that each came from. */
export interface Price {
  readonly gain: number;
  readonly time: number;
  readonly gainSize: number;
  readonly timeSize: number;
}

export function priceOf(chain: Chain, { gains, sizes, steps }: Prospects, column: number): Price {
  const state = chain.states[column];
  const leaving = chain.leaving[column];
  const timeAfter = 1 + onward(chain, column, steps);
  return {
    gain: chain.gains[column] + onward(chain, column, gains) - leaving * gains[state],
    time: timeAfter - leaving * steps[state],
    gainSize: Math.abs(chain.gains[column]) + onward(chain, column, sizes) + leaving * sizes[state],
    timeSize: timeAfter + leaving * steps[state],
  };
}

export const addsValue = ({ gain, gainSize }: Price): boolean => gain > NOISE * gainSize + SMALLEST_GAIN;

export const isTight = ({ gain, time, gainSize, timeSize }: Price, slope: number): boolean =>
  Math.abs(gain - slope * time) <= TIE * (gainSize + slope * timeSize);

/** The column with the most extra value for each extra step, or −1. This runs over every move at every pivot. */
export function steepestColumn(
  chain: Chain,
  prospects: Prospects,
  policy: Policy,
  allowed: ((column: number) => boolean) | undefined,
): number {
  const { states, first, targets, chances, leaving } = chain;
  const { gains, steps } = prospects;
  const ownGains = chain.gains;
  let best = -1;
  let toBeat = 0;
  for (let column = 0; column < states.length; column++) {
    const state = states[column];
    if (policy[state] === column) continue;
    let gain = ownGains[column] - leaving[column] * gains[state];
    let time = 1 - leaving[column] * steps[state];
    for (let k = first[column], end = first[column + 1]; k < end; k++) {
      gain += chances[k] * gains[targets[k]];
      time += chances[k] * steps[targets[k]];
    }
    // One test that nearly always fails, so that the processor can foresee it.
    if (gain <= toBeat * Math.abs(time) || time <= 0) continue;
    const price = priceOf(chain, prospects, column);
    if (!addsValue(price) || price.time <= NOISE * price.timeSize || (allowed && !allowed(column))) continue;
    best = column;
    toBeat = (price.gain / price.time) * (1 + NOISE);
  }
  return best;
}

/** For each state that goes on, by how much its best action beats the one in use when a step costs `slope`. */
export function missedGains(
  chain: Chain,
  prospects: Prospects,
  policy: Policy,
  slope: number,
  into: Float64Array,
): Float64Array {
  const worth = (column: number): number => {
    const { gain, time } = priceOf(chain, prospects, column);
    return gain - slope * time;
  };
  into.fill(0);
  for (let column = 0; column < chain.states.length; column++) {
    const state = chain.states[column];
    if (policy[state] !== STOP && policy[state] !== column)
      into[state] = Math.max(into[state], worth(column) - worth(policy[state]));
  }
  return into;
}
