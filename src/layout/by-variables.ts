import { max, min } from "d3";
import type { Position } from "../model/draft.ts";
import { cached, type Model } from "../model/model.ts";
import { circle, rows } from "./shapes.ts";
import { successorsOf } from "./structure.ts";

// Rings and rows come in a few sizes, so that a state keeps its place while a parameter adds others.
const RINGS = [7, 10];
const MOST_ON_LINE = 9;
const ROW_LENGTHS = [4, 7, 12, 22, 50];

function alongOneVariable(model: Model): Position[] {
  const count = model.states.length;
  const jumps = successorsOf(model).some((targets, state) =>
    targets.some((other) => Math.abs(other - state) > 1),
  );
  const ring = RINGS.find((size) => count <= size);
  if (jumps && ring) return circle(ring).slice(0, count);
  if (count <= MOST_ON_LINE) return rows(count, false, count);
  return rows(
    count,
    true,
    ROW_LENGTHS.find((length) => count <= length ** 2),
  );
}

/** The first variable runs across and the second up. Further ones stack such maps, and the ends stand to the right. */
function onGrid({ states }: Model): Position[] {
  const points = states.flatMap(({ point }) => (point ? [point] : []));
  const ranks = (values: readonly number[]): Map<number, number> =>
    new Map([...new Set(values)].sort((a, b) => a - b).map((value, rank) => [value, rank]));
  const [across, up] = [0, 1].map((axis) => ranks(points.map((point) => point[axis])));
  const layers = [...new Set(points.map((point) => point.slice(2).join()))];
  const perRow = Math.ceil(Math.sqrt(layers.length));
  const placed = points.map((point): Position => {
    const layer = layers.indexOf(point.slice(2).join());
    return [
      (across.get(point[0]) ?? 0) + (layer % perRow) * (across.size + 1),
      Math.floor(layer / perRow) * (up.size + 1) - (up.get(point[1]) ?? 0),
    ];
  });
  const [right, top] = [max(placed, ([x]) => x) ?? 0, min(placed, ([, y]) => y) ?? 0];
  return states.map((_, k) => placed[k] ?? [right + 1, top + k - placed.length]);
}

/** A place for each state that formulas made. */
export const byVariables: (model: Model) => Position[] = cached((model) =>
  model.variables.length > 1 ? onGrid(model) : alongOneVariable(model),
);
