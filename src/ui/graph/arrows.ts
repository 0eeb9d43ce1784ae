import { greatest, sum } from "d3";
import type { Edge, Transition } from "./network.ts";

export interface Arrow {
  readonly edge: Edge;
  /** The transition that it is labelled with: the likeliest one that the rule takes, if it takes any. */
  readonly transition: Transition;
  /** The expected number of moves along it. */
  readonly flow: number;
  readonly used: boolean;
}

export function arrowsOf(edges: readonly Edge[], running: ReadonlyMap<string, number> | undefined): Arrow[] {
  return edges.map((edge) => {
    const taken = edge.transitions.filter(({ action }) => running?.has(action));
    return {
      edge,
      transition:
        greatest(taken.length ? taken : edge.transitions, ({ probability }) => probability) ??
        edge.transitions[0],
      flow: sum(taken, ({ action, probability }) => (running?.get(action) ?? 0) * probability),
      used: taken.length > 0,
    };
  });
}

const MOST_ARROWS = 180;
const MOST_ARROWS_PER_STATE = 6;

/** The likeliest arrows that the rule uses. Equally likely ones go or stay together: a few of them would mislead. */
export function strongest(arrows: readonly Arrow[], states: number): readonly Arrow[] {
  const quota = Math.min(MOST_ARROWS_PER_STATE, Math.round(MOST_ARROWS / states));
  const used = arrows
    .filter((arrow) => arrow.used)
    .sort((a, b) => b.transition.probability - a.transition.probability);
  const cutoff = used[quota]?.transition.probability ?? 0;
  return used.filter((arrow) => arrow.transition.probability > cutoff);
}

/** `share` is a probability, or a flow as a share of the largest. */
export const arrowWidth = (share: number, radius: number): number =>
  (0.7 + 3.6 * Math.min(1, share)) * Math.min(1, 0.25 + radius / 24);
