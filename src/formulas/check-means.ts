import { formatCount } from "../model/display.ts";
import { LIMITS } from "../model/limits.ts";
import type { State } from "../model/model.ts";
import { quote } from "../model/number-text.ts";
import { add, bitLength, ZERO } from "../model/rational.ts";
import type { Problem } from "../model/validate.ts";

const SHORT = 2n ** 128n;
const MOST_BITS = LIMITS.meanDigits * Math.log2(10);
/** In products of two 64-bit words: about half a second. */
const MOST_WORK = 1e8;

/**
 * The solver takes the exact mean of the rewards over β and over each row. Long fractions that are each within the
 * limit can make that millions of digits long, so the lengths are tried out here.
 */
export function meanProblem(states: readonly State[]): Problem | null {
  const words = states.map(({ reward }) => (reward.d < SHORT ? 0 : bitLength(reward.d) / 64));
  if (!words.some(Boolean)) return null;
  const starts = [...states.keys()].filter((state) => states[state].initial.n > 0n);
  const rows = new Set([starts, ...states.flatMap(({ actions }) => actions.map(({ targets }) => targets))]);
  let work = 0;
  for (const row of rows) {
    let [sum, bits] = [ZERO, 0];
    for (const state of row.filter((target) => words[target] > 0)) {
      const { d } = states[state].reward;
      const next = add(sum, { n: 1n, d });
      if (next.d !== sum.d) bits = words[state] * 64 + (next.d === d ? 0 : bits);
      sum = next;
      work += (bits / 64 - words[state]) * words[state];
      if (bits > MOST_BITS || work > MOST_WORK)
        return {
          place: { kind: "model" },
          message: `Reward of ${quote(states[state].name)}: the rewards are fractions too long to average, for which the limit is ${formatCount(LIMITS.meanDigits)} digits. Round them, as in floor(x * 10^12) / 10^12.`,
        };
    }
  }
  return null;
}
