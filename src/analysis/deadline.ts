import { inFloats, type Model, transitionCount } from "../model/model.ts";

const MOST_STEPS = 100_000;
const MOST_WORK = 1e8;

export interface Deadlines {
  /** Entry t − 1 is the best value when τ ≤ t on every path: −Infinity if bans on stopping leave no such rule. */
  readonly values: readonly number[];
  /** Whether later deadlines all give the last value. */
  readonly settled: boolean;
}

/** Backward induction up to `horizon`, or as far as the work limit allows. */
export function* deadlineValues(model: Model, horizon: number): Generator<null, Deadlines> {
  const { states, discount } = inFloats(model);
  const stopping = states.map(({ mayStop, reward }) => (mayStop ? reward : Number.NEGATIVE_INFINITY));
  const steps = Math.min(horizon, MOST_STEPS, MOST_WORK / (transitionCount(model) + states.length));
  const values: number[] = [];
  let worth = stopping;
  for (;;) {
    const later = worth;
    values.push(states.reduce((sum, { initial }, i) => (initial > 0 ? sum + initial * later[i] : sum), 0));
    if (values.length >= steps) return { values, settled: false };
    worth = states.map(({ actions }, i) =>
      actions.reduce(
        (best, { cost, targets, probabilities }) =>
          Math.max(
            best,
            targets.reduce((sum, j, k) => sum + discount * probabilities[k] * later[j], -cost),
          ),
        stopping[i],
      ),
    );
    if (worth.every((value, i) => value === later[i])) return { values, settled: true };
    yield null;
  }
}

/** The best value under τ ≤ ⌊α⌋; null past what was worked out. */
export const deadlineAt = ({ values, settled }: Deadlines, alpha: number): number | null =>
  values[Math.floor(alpha) - 1] ?? (settled ? values[values.length - 1] : null);
