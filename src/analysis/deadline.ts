import { inFloats, type Model, transitionCount } from "../model/model.ts";

const MOST_STEPS = 100_000;
const MOST_WORK = 1e8;

export interface Deadlines {
  /** Entry t − 1 is the best value when τ ≤ t on every path. */
  readonly values: readonly number[];
  /** Whether later deadlines all give the last value. */
  readonly settled: boolean;
}

/** Backward induction up to `horizon`, or as far as the work limit allows. */
export function* deadlineValues(model: Model, horizon: number): Generator<null, Deadlines> {
  const { states } = inFloats(model);
  const steps = Math.min(horizon, MOST_STEPS, MOST_WORK / (transitionCount(model) + states.length));
  const values: number[] = [];
  let worth = states.map((state) => state.reward);
  for (;;) {
    const later = worth;
    values.push(states.reduce((sum, state, i) => sum + state.initial * later[i], 0));
    if (values.length >= steps) return { values, settled: false };
    worth = states.map(({ reward, actions }) =>
      actions.reduce(
        (best, { cost, targets, probabilities }) =>
          Math.max(
            best,
            targets.reduce((sum, j, k) => sum + probabilities[k] * later[j], -cost),
          ),
        reward,
      ),
    );
    if (worth.every((value, i) => value === later[i])) return { values, settled: true };
    yield null;
  }
}

/** The best value under τ ≤ ⌊α⌋; null past what was worked out. */
export const deadlineAt = ({ values, settled }: Deadlines, alpha: number): number | null =>
  values[Math.floor(alpha) - 1] ?? (settled ? values[values.length - 1] : null);
