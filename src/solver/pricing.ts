import { type FloatColumn, pack } from "./program.ts";

/** For each column, the extra value and extra time of using it once, and the size of the terms that each came from. */
export interface Prices {
  readonly gain: Float64Array;
  readonly time: Float64Array;
  readonly gainSize: Float64Array;
  readonly timeSize: Float64Array;
}

/** Prices every column, given the gain and the steps still to come from each state. The same arrays are refilled each time. */
export function createPricer(
  columns: readonly FloatColumn[],
): (gains: Float64Array, steps: Float64Array) => Prices {
  const packed = pack(columns);
  const vector = (): Float64Array => new Float64Array(columns.length);
  const prices: Prices = { gain: vector(), time: vector(), gainSize: vector(), timeSize: vector() };
  return (gains, steps) => fill(prices, packed, gains, steps);
}

function fill(
  prices: Prices,
  packed: ReturnType<typeof pack>,
  gains: Float64Array,
  steps: Float64Array,
): Prices {
  const { starts, rows, values, gains: ownGains } = packed;
  const { gain, time, gainSize, timeSize } = prices;
  for (let index = 0; index < gain.length; index++) {
    const first = starts[index];
    let gainAfter = 0;
    let timeAfter = 1;
    for (let k = first + 1, end = starts[index + 1]; k < end; k++) {
      gainAfter -= values[k] * gains[rows[k]];
      timeAfter -= values[k] * steps[rows[k]];
    }
    const gainNow = values[first] * gains[rows[first]];
    const timeNow = values[first] * steps[rows[first]];
    gain[index] = ownGains[index] + gainAfter - gainNow;
    time[index] = timeAfter - timeNow;
    gainSize[index] = Math.abs(ownGains[index]) + Math.abs(gainAfter) + Math.abs(gainNow);
    timeSize[index] = timeAfter + timeNow;
  }
  return prices;
}
