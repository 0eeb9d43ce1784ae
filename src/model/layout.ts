import { forceLink, forceManyBody, forceSimulation, type SimulationNodeDatum } from "d3";
import { type Draft, indexById, type Position } from "./draft.ts";
import { toNumber } from "./rational.ts";
import { readRow } from "./row.ts";

const MOST_ON_CIRCLE = 8;
const MOST_LINKS_TO_SIMULATE = 1500;

interface Link {
  readonly source: number;
  readonly target: number;
  readonly weight: number;
}

const round = (value: number): number => Math.round(value * 1000) / 1000 + 0;
const distance = (a: Position, b: Position): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function circle(count: number): Position[] {
  const first = count === 2 ? Math.PI : -Math.PI / 2 - Math.PI / count;
  return Array.from({ length: count }, (_, k) => {
    const angle = first + (2 * Math.PI * k) / count;
    return [round(Math.cos(angle)), round(Math.sin(angle))];
  });
}

const columnsFor = (count: number): number => Math.ceil(Math.sqrt(count * 1.3));

/** In reading order, or with every other row reversed so that a chain never jumps. */
function rows(count: number, winding: boolean): Position[] {
  const columns = columnsFor(count);
  return Array.from({ length: count }, (_, k) => {
    const row = Math.floor(k / columns);
    return [winding && row % 2 ? columns - 1 - (k % columns) : k % columns, row];
  });
}

/** Forces decide who is near whom; a grid then gives every node the same room. */
function byForces(count: number, links: readonly Link[]): Position[] {
  const nodes: SimulationNodeDatum[] = Array.from({ length: count }, () => ({}));
  forceSimulation(nodes)
    .force("link", forceLink(links.map(({ source, target }) => ({ source, target }))))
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

function arrange({ states }: Draft): Position[] {
  const count = states.length;
  if (count <= MOST_ON_CIRCLE) return circle(count);
  const indices = indexById(states);
  const links = states.flatMap(({ actions }, source) =>
    actions.flatMap(({ next }) =>
      [...readRow(next).values].map(
        ([id, p]): Link => ({ source, target: indices.get(id) ?? source, weight: toNumber(p) }),
      ),
    ),
  );
  if (links.length > MOST_LINKS_TO_SIMULATE) return rows(count, false);
  const length = (positions: Position[]): number =>
    links.reduce(
      (sum, link) => sum + link.weight * distance(positions[link.source], positions[link.target]),
      0,
    );
  const [inOrder, simulated] = [rows(count, true), byForces(count, links)];
  // The author's order means something, so forces have to do clearly better to replace it.
  return 0.75 * length(inOrder) <= length(simulated) ? inOrder : simulated;
}

/** The point in or just beside the drawing that is furthest from every node. */
export function freePosition(taken: readonly Position[]): Position {
  if (taken.length === 0) return [0, 0];
  const [xs, ys] = [taken.map(([x]) => x), taken.map(([, y]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const spacing = Math.max(right - left, bottom - top) / Math.max(1, Math.sqrt(taken.length) - 1) || 1;
  const room = (spot: Position): number => Math.min(...taken.map((other) => distance(spot, other)));
  const inside = rows(56, false).map(
    ([i, j]): Position => [left + ((right - left) * i) / 8, top + ((bottom - top) * j) / 6],
  );
  const best = inside.reduce((a, b) => (room(b) > room(a) ? b : a));
  const beside: Position =
    right - left <= 1.2 * (bottom - top)
      ? [right + 0.8 * spacing, (top + bottom) / 2]
      : [(left + right) / 2, bottom + 0.8 * spacing];
  const [x, y] = room(best) >= 0.75 * spacing ? best : beside;
  return spacing < 0.1 ? [x, y] : [round(x), round(y)];
}

const MOST_PLACED_SINGLY = 20;

/** Gives every state a position, once, so that the graph holds still through later edits. */
export function withPositions(draft: Draft): Draft {
  const missing = draft.states.filter((state) => !draft.positions[state.id]);
  if (missing.length === 0) return draft;
  const positions = { ...draft.positions };
  if (missing.length === draft.states.length || missing.length > MOST_PLACED_SINGLY) {
    for (const [index, position] of arrange(draft).entries()) positions[draft.states[index].id] = position;
  } else for (const { id } of missing) positions[id] = freePosition(Object.values(positions));
  return { ...draft, positions };
}
