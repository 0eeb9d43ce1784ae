import { mean } from "d3";
import type { Position } from "../model/draft.ts";
import type { Model } from "../model/model.ts";

/** For each state, the other states that it can move to. */
export type Successors = readonly (readonly number[])[];

export const successorsOf = ({ states }: Model): Successors =>
  states.map(({ actions }, state) =>
    [...new Set(actions.flatMap(({ targets }) => targets))].filter((target) => target !== state),
  );

function predecessorsOf(successors: Successors): number[][] {
  const predecessors = successors.map((): number[] => []);
  for (const [state, targets] of successors.entries())
    for (const target of targets) predecessors[target].push(state);
  return predecessors;
}

/** The states from one end to the other, if each has moves only to and from its neighbours in a row. */
export function chainOrder(successors: Successors): number[] | null {
  if (successors.some((targets) => targets.length > 2)) return null;
  const predecessors = predecessorsOf(successors);
  const neighbours = successors.map((targets, state) => [...new Set([...targets, ...predecessors[state]])]);
  const ends = [...neighbours.keys()].filter((state) => neighbours[state].length === 1);
  if (ends.length !== 2 || neighbours.some((own) => own.length > 2)) return null;
  // A one-way chain runs left to right.
  const order = [ends.find((end) => predecessors[end].length === 0) ?? ends[0]];
  for (let next: number | undefined = neighbours[order[0]][0]; next !== undefined; ) {
    const before = order[order.length - 1];
    order.push(next);
    next = neighbours[next].find((other) => other !== before);
  }
  return order.length === successors.length ? order : null;
}

/** The states by the longest way to each, so that every move leads to a later level. Null if there is a cycle. */
function levelsOf(successors: Successors, predecessors: Successors): number[][] | null {
  const waiting = predecessors.map((sources) => sources.length);
  const levels: number[][] = [];
  let placed = 0;
  for (let level = [...waiting.keys()].filter((state) => waiting[state] === 0); level.length > 0; ) {
    levels.push(level);
    placed += level.length;
    level = level.flatMap((state) => successors[state].filter((target) => --waiting[target] === 0));
  }
  return placed === successors.length ? levels : null;
}

const SWEEPS = 4;

/**
 * Level by level from left to right, each state beside its neighbours' mean. Null for a model with a cycle or no depth.
 * Layered-layout libraries add a node wherever an arrow passes a level, which a model of 2,000 states cannot afford.
 */
export function byLevels(successors: Successors): Position[] | null {
  const predecessors = predecessorsOf(successors);
  const levels = levelsOf(successors, predecessors);
  if (!levels || levels.length < 2) return null;
  const heights = new Float64Array(successors.length);
  function settle(level: number[], neighbours: Successors): void {
    const pulls = new Map(
      level.map((state) => [state, mean(neighbours[state], (other) => heights[other]) ?? heights[state]]),
    );
    level.sort((a, b) => (pulls.get(a) ?? 0) - (pulls.get(b) ?? 0));
    for (const [k, state] of level.entries()) heights[state] = k - (level.length - 1) / 2;
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const level of levels) settle(level, predecessors);
    for (const level of levels.toReversed()) settle(level, successors);
  }
  const positions: Position[] = new Array(successors.length);
  for (const [x, level] of levels.entries())
    for (const state of level) positions[state] = [x, heights[state]];
  return positions;
}
