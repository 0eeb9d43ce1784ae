import type { DraftState } from "../../model/draft.ts";
import { cached } from "../../model/model.ts";
import { toNumber } from "../../model/rational.ts";
import { readRow, writtenTransitions } from "../../model/row.ts";

export interface Transition {
  readonly action: string;
  readonly probability: number;
  /** As it was typed. */
  readonly text: string;
}

/** An arrow between two states, by id. In a busy graph one arrow stands for every action between them. */
export interface Edge {
  readonly key: string;
  readonly from: number;
  readonly to: number;
  /** Counts the arrows before it between the same two states. */
  readonly lane: number;
  readonly transitions: Transition[];
}

export interface Network {
  readonly edgesFrom: ReadonlyMap<number, readonly Edge[]>;
  /** Few enough arrows for each to be drawn and labelled at all times. */
  readonly sparse: boolean;
}

const MOST_SPARSE_EDGES = 48;

function edgesOf(from: number, actions: DraftState["actions"], merged: boolean): Edge[] {
  const byTarget = new Map<number, Edge[]>();
  for (const { name, next } of actions) {
    for (const [to, probability] of readRow(next).values) {
      const lanes = byTarget.get(to) ?? [];
      byTarget.set(to, lanes);
      const transition = { action: name, probability: toNumber(probability), text: next[to].trim() };
      if (merged && lanes.length) lanes[0].transitions.push(transition);
      else
        lanes.push({
          key: `${from} ${to} ${lanes.length}`,
          from,
          to,
          lane: lanes.length,
          transitions: [transition],
        });
    }
  }
  return [...byTarget.values()].flat();
}

/** An edit changes one state, so in a large graph the others keep their edges. */
const mergedEdgesOf: (state: DraftState) => Edge[] = cached(({ id, actions }) => edgesOf(id, actions, true));

export const networkOf: (states: readonly DraftState[]) => Network = cached((states) => {
  const sparse = writtenTransitions(states) <= MOST_SPARSE_EDGES;
  const edgesFrom = new Map(
    states.map((state) => [
      state.id,
      sparse ? edgesOf(state.id, state.actions, false) : mergedEdgesOf(state),
    ]),
  );
  return { edgesFrom, sparse };
});
