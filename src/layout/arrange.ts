import { forceLink, forceManyBody, forceSimulation, type SimulationNodeDatum, sum } from "d3";
import type { Position } from "../model/draft.ts";
import { circle, columnsFor, distance, rows } from "./shapes.ts";
import { byLevels, chainOrder, type Successors } from "./structure.ts";

const MOST_ON_CIRCLE = 8;
const MOST_LINKS_TO_SIMULATE = 1500;

interface Link {
  readonly source: number;
  readonly target: number;
}

/** Forces decide who is near whom; a grid then gives every node the same room. */
function byForces(count: number, links: readonly Link[]): Position[] {
  const nodes: SimulationNodeDatum[] = Array.from({ length: count }, () => ({}));
  forceSimulation(nodes)
    .force("link", forceLink(links.map((link) => ({ ...link }))))
    .force("charge", forceManyBody())
    .stop()
    .tick(120);
  const height = Math.ceil(count / columnsFor(count));
  const order = [...nodes.keys()].sort((a, b) => (nodes[a].x ?? 0) - (nodes[b].x ?? 0));
  const positions: Position[] = new Array(count);
  for (let column = 0; column * height < count; column++) {
    const members = order
      .slice(column * height, (column + 1) * height)
      .sort((a, b) => (nodes[a].y ?? 0) - (nodes[b].y ?? 0));
    for (const [row, node] of members.entries()) positions[node] = [column, row];
  }
  return positions;
}

/** On a line, an arrow that skips a state would pass through it. */
const isOneLine = (positions: readonly Position[]): boolean => positions.every(([, y]) => y === 0);

/** A place for each state, from the moves alone. */
export function arrange(successors: Successors): Position[] {
  const count = successors.length;
  const chain = chainOrder(successors);
  if (chain) {
    const positions: Position[] = new Array(count);
    for (const [x, state] of chain.entries()) positions[state] = [x, 0];
    return positions;
  }
  const levels = byLevels(successors);
  if (levels && !isOneLine(levels)) return levels;
  if (count <= MOST_ON_CIRCLE) return circle(count);
  if (levels) return levels.map(([x]) => [x, (x % 2) * (count / 4)]);
  const links = successors.flatMap((targets, source) => targets.map((target): Link => ({ source, target })));
  if (links.length > MOST_LINKS_TO_SIMULATE) return rows(count, false);
  const length = (positions: Position[]): number =>
    sum(links, ({ source, target }) => distance(positions[source], positions[target]));
  const [inOrder, simulated] = [rows(count, true), byForces(count, links)];
  // The author's order means something, so forces have to do clearly better to replace it.
  return 0.75 * length(inOrder) <= length(simulated) ? inOrder : simulated;
}
