import { type ActionSketch, buildDraft } from "./build-draft.ts";
import type { Draft } from "./draft.ts";
import { seededRandom } from "./random.ts";

export interface RandomShape {
  readonly states: number;
  readonly actions: number;
  readonly successors: number;
  readonly seed: number;
}

/** Uniform start, rewards from 0 to 10, costs from 0.01 to 0.5, and probabilities in twentieths. */
export function randomModel({ states, actions, successors, seed }: RandomShape): Draft {
  const random = seededRandom(seed);
  const below = (bound: number): number => Math.floor(random() * bound);

  function randomAction(index: number): ActionSketch {
    const shares = new Map<number, number>();
    while (shares.size < Math.min(successors, states)) shares.set(below(states), 1);
    const targets = [...shares.keys()];
    for (let left = 20 - targets.length; left > 0; left--) {
      const target = targets[below(targets.length)];
      shares.set(target, (shares.get(target) ?? 0) + 1);
    }
    return {
      name: String.fromCharCode(97 + index),
      cost: (1 + below(50)) / 100,
      next: [...shares].map(([target, share]) => [`${target + 1}`, share / 20]),
    };
  }

  return buildDraft(
    {
      name: `Random model ${seed}`,
      description: `Drawn from seed ${seed}, which always gives this model.`,
      alpha: "2",
    },
    Array.from({ length: states }, (_, index) => ({
      name: `${index + 1}`,
      initial: `1/${states}`,
      reward: below(1001) / 100,
      actions: Array.from({ length: actions }, (_, action) => randomAction(action)),
    })),
  );
}
