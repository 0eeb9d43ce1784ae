import { greatest, sum } from "d3";
import { cached } from "../../model/model.ts";
import type { Edge, Network, Transition } from "./network.ts";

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
const MOST_STATES_WITH_WEAK_ARROWS = 60;
const STRONG = 0.5;

/** The edges that may be drawn when their state is not pointed at. In a large graph the rest would be a haze. */
export const candidateEdges: (network: Network) => Map<number, readonly Edge[]> = cached(
  ({ edgesFrom, draws }) => {
    if (draws) return new Map();
    const isStrong = (edge: Edge): boolean =>
      edgesFrom.size <= MOST_STATES_WITH_WEAK_ARROWS ||
      edge.transitions.some(({ probability }) => probability >= STRONG);
    return new Map(
      [...edgesFrom]
        .map(([id, edges]) => [id, edges.filter(isStrong)] as const)
        .filter(([, edges]) => edges.length),
    );
  },
);

/** The likeliest arrows that the rule uses. Equally likely ones go or stay together: a few of them would mislead. */
export function strongest(arrows: readonly Arrow[], states: number, hasRule: boolean): readonly Arrow[] {
  const used = arrows
    .filter((arrow) => arrow.used || !hasRule)
    .sort((a, b) => b.transition.probability - a.transition.probability);
  if (states > MOST_STATES_WITH_WEAK_ARROWS)
    return used.filter((arrow) => arrow.transition.probability >= STRONG);
  const quota = Math.min(MOST_ARROWS_PER_STATE, Math.round(MOST_ARROWS / states));
  const cutoff = used[quota]?.transition.probability ?? 0;
  return used.filter((arrow) => arrow.transition.probability > cutoff);
}

/** `share` is a probability, or a flow as a share of the largest. */
export const arrowWidth = (share: number, radius: number): number =>
  (0.7 + 3.6 * Math.min(1, share)) * Math.min(1, 0.25 + radius / 24);
