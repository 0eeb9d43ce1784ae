import type { Model } from "../model/model.ts";
import { seededRandom } from "../model/random.ts";
import type { Rule } from "./rule.ts";

/** An index drawn in proportion to the weights; −1 if they are all zero. */
export function drawIndex(weights: readonly number[], random: () => number): number {
  let total = 0;
  for (const weight of weights) total += weight;
  let left = random() * total;
  let drawn = -1;
  for (let k = 0; k < weights.length && left >= 0; k++) {
    if (weights[k] > 0) drawn = k;
    left -= weights[k];
  }
  return drawn;
}

export interface Step {
  readonly state: number;
  /** f_t: the chance of stopping now, given no stop so far. */
  readonly hazard: number;
  /** g_t: the chance, given the path, that τ = t. Its piece of [0, 1] begins at `from`. */
  readonly share: number;
  readonly from: number;
  /** Uniform on [0, 1). The rule stops when it is below the hazard. */
  readonly coin: number;
  /** The action taken; null on stopping. */
  readonly action: number | null;
  /** Reward less costs, this step included. */
  readonly total: number;
}

export interface Path {
  /** Up to τ, or up to the limit if the path is longer. */
  readonly steps: readonly Step[];
  /** How the chain would have gone on, which decides the pieces of [0, 1] after τ's. */
  readonly sequel: readonly Step[];
  /** The one uniform draw that picks the same τ as the coins did; null if the path was cut. */
  readonly draw: number | null;
}

export const LONGEST_PATH = 200;
const LONGEST_SEQUEL = 12;

/** One run, with the F-representation of its stopping time (section 2 of the paper). */
export function samplePath(model: Model<number>, rule: Rule, seed: number): Path {
  const random = seededRandom(seed);
  const [steps, sequel]: Step[][] = [[], []];
  let draw: number | null = null;
  let state = drawIndex(
    model.states.map(({ initial }) => initial),
    random,
  );
  for (let from = 0, total = 0; steps.length < LONGEST_PATH && sequel.length < LONGEST_SEQUEL; ) {
    const { reward, actions } = model.states[state];
    const { stop: hazard, go } = rule[state];
    const [coin, action, share] = [random(), drawIndex(go, random), (1 - from) * hazard];
    const stops = coin < hazard;
    total += stops ? reward : -actions[action].cost;
    (draw === null ? steps : sequel).push({
      state,
      hazard,
      share,
      from,
      coin,
      action: stops ? null : action,
      total,
    });
    // Given a stop, coin ÷ hazard is uniform, so this lands uniformly within τ's piece.
    if (stops) draw ??= from + (share * coin) / hazard;
    if (action < 0) break;
    from += share;
    state = actions[action].targets[drawIndex(actions[action].probabilities, random)];
  }
  return { steps, sequel, draw };
}
