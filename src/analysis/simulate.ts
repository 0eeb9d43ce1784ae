import { deviation, mean, tickStep } from "d3";
import type { Model } from "../model/model.ts";
import { seededRandom } from "../model/random.ts";
import { chanceLaterThan, survivalOf } from "./law.ts";
import { drawIndex } from "./path.ts";
import type { Rule } from "./rule.ts";

export const MOST_SIMULATED_STEPS = 10_000_000;

const MOST_BINS = 30;
const NORMAL_QUANTILE = 1.96;

export interface Estimate {
  readonly mean: number;
  /** Half the width of a 95% confidence interval. */
  readonly margin: number;
}

/** The times from `from` to `to`, both included. The last bin is open: its `to` is Infinity. */
export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly exact: number;
  readonly observed: number;
}

export interface Simulation {
  readonly finished: number;
  /** Null when the step limit cut the runs short: the finished ones alone would favour short paths. */
  readonly estimates: { readonly value: Estimate; readonly time: Estimate; readonly late: number } | null;
  readonly bins: readonly Bin[];
  /** P(τ > α) by the exact law. */
  readonly late: ReturnType<typeof chanceLaterThan>;
}

function* runMany(
  model: Model<number>,
  rule: Rule,
  runs: number,
  seed: number,
): Generator<null, { times: number[]; values: number[] }> {
  const random = seededRandom(seed);
  const initial = model.states.map((state) => state.initial);
  const [times, values]: number[][] = [[], []];
  let [state, time, paid] = [drawIndex(initial, random), 1, 0];
  for (let steps = 0; steps < MOST_SIMULATED_STEPS && times.length < runs; steps++) {
    const { reward, actions } = model.states[state];
    if (random() < rule[state].stop) {
      times.push(time);
      values.push(reward - paid);
      [state, time, paid] = [drawIndex(initial, random), 1, 0];
    } else {
      const { cost, targets, probabilities } = actions[drawIndex(rule[state].go, random)];
      state = targets[drawIndex(probabilities, random)];
      time++;
      paid += cost;
    }
    if (steps % 4096 === 0) yield null;
  }
  return { times, values };
}

const estimate = (sample: readonly number[]): Estimate => ({
  mean: mean(sample) ?? 0,
  margin: (NORMAL_QUANTILE * (deviation(sample) ?? 0)) / Math.sqrt(sample.length),
});

function binsOf(survival: readonly number[], times: readonly number[], alpha: number): Bin[] {
  const nearlyAll = survival.findIndex((chance) => chance < 0.004);
  // The bins go past α where they can, so that the runs over budget are seen.
  const wanted =
    nearlyAll < 0 ? survival.length : Math.max(nearlyAll, Math.min(Math.floor(alpha) + 1, 2 * nearlyAll));
  const last = Math.min(wanted, survival.length - 1);
  const width = last <= MOST_BINS ? 1 : Math.ceil(tickStep(0, last, MOST_BINS / 1.5));
  const closed = Math.floor(last / width);
  const counts: number[] = new Array(closed + 1).fill(0);
  for (const time of times) counts[Math.min(closed, Math.floor((time - 1) / width))]++;
  return counts.map((count, k) => ({
    from: k * width + 1,
    to: k < closed ? (k + 1) * width : Number.POSITIVE_INFINITY,
    exact: Math.max(0, survival[k * width] - (k < closed ? survival[(k + 1) * width] : 0)),
    observed: count / Math.max(1, times.length),
  }));
}

export function* simulate(
  model: Model<number>,
  rule: Rule,
  alpha: number,
  runs: number,
  seed: number,
): Generator<null, Simulation> {
  const survival = yield* survivalOf(model, rule);
  const { times, values } = yield* runMany(model, rule, runs, seed);
  const complete = times.length === runs;
  const late = times.filter((time) => time > alpha).length / runs;
  return {
    finished: times.length,
    estimates: complete ? { value: estimate(values), time: estimate(times), late } : null,
    bins: binsOf(survival, complete ? times : [], alpha),
    late: chanceLaterThan(survival, alpha),
  };
}
