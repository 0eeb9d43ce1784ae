/**
 * Thins a row of states to about `count`, keeping the lowest and the highest of each group in their order.
 * An even sample could miss a spike, or draw values that alternate as if they were level.
 */
export function extremes(
  states: readonly number[],
  value: (state: number) => number,
  count: number,
): readonly number[] {
  const size = Math.ceil((2 * states.length) / count);
  if (size <= 2) return states;
  const kept: number[] = [];
  for (let from = 0; from < states.length; from += size) {
    let [low, high] = [from, from];
    for (let k = from + 1; k < Math.min(states.length, from + size); k++) {
      if (!(value(states[low]) <= value(states[k])) && !Number.isNaN(value(states[k]))) low = k;
      if (!(value(states[high]) >= value(states[k])) && !Number.isNaN(value(states[k]))) high = k;
    }
    kept.push(states[Math.min(low, high)], states[Math.max(low, high)]);
  }
  return kept;
}
