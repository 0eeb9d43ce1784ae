import { formatDecimal, listText } from "../model/display.ts";

type Point = readonly number[];

/** A condition has to hold at every point `inside` and at none `outside`. */
export interface Sides {
  readonly inside: readonly Point[];
  readonly outside: readonly Point[];
}

/** variable ≥ limit for direction 1, and ≤ for −1. */
interface Bound {
  readonly variable: number;
  readonly direction: 1 | -1;
  readonly limit: number;
}

const DIRECTIONS = [-1, 1] as const;
const MOST_ALTERNATIVES = 3;

const holds = ({ variable, direction, limit }: Bound, point: Point): boolean =>
  direction * (point[variable] - limit) >= 0;

/** The tightest bound that all of these points keep to. */
function boundOf(points: readonly Point[], variable: number, direction: 1 | -1): Bound {
  let limit = points[0][variable];
  for (const point of points) if (direction * (point[variable] - limit) < 0) limit = point[variable];
  return { variable, direction, limit };
}

/** Bounds on each variable, less those that are not needed. */
function asBox(names: readonly string[], { inside, outside }: Sides): string | null {
  const all = names.flatMap((_, variable) =>
    DIRECTIONS.map((direction) => boundOf(inside, variable, direction)),
  );
  const excludes = (bounds: readonly Bound[]): boolean =>
    !outside.some((point) => bounds.every((bound) => holds(bound, point)));
  if (!excludes(all)) return null;
  const needed = all.reduce((kept, bound) => {
    const fewer = kept.filter((other) => other !== bound);
    return excludes(fewer) ? fewer : kept;
  }, all);
  const parts = names.flatMap((name, variable) => {
    const [high, low] = all.slice(2 * variable, 2 * variable + 2);
    const [hasHigh, hasLow] = [needed.includes(high), needed.includes(low)];
    if (!hasHigh && !hasLow) return [];
    if (high.limit === low.limit) return `${name} = ${formatDecimal(low.limit)}`;
    if (hasHigh && hasLow) return `${formatDecimal(low.limit)} ≤ ${name} ≤ ${formatDecimal(high.limit)}`;
    return hasLow ? `${name} ≥ ${formatDecimal(low.limit)}` : `${name} ≤ ${formatDecimal(high.limit)}`;
  });
  return parts.join(" and ");
}

/** One of two variables against a limit that depends on the other. Unless `vague`, the limit must only rise or only fall. */
function asBoundary(
  names: readonly string[],
  { inside, outside }: Sides,
  y: number,
  direction: 1 | -1,
  vague: boolean,
): string | null {
  const x = 1 - y;
  const limits = new Map<number, number>();
  for (const point of inside)
    if (!(direction * (point[y] - (limits.get(point[x]) ?? Number.NaN)) >= 0)) limits.set(point[x], point[y]);
  if (outside.some((point) => direction * (point[y] - (limits.get(point[x]) ?? Number.NaN)) >= 0))
    return null;
  const steps = [...limits].sort(([a], [b]) => a - b);
  const [first, last] = [steps[0], steps[steps.length - 1]];
  const trend = Math.sign(last[1] - first[1]);
  const steady =
    trend !== 0 &&
    steps.every(([, limit], k) => k === 0 || trend * (limit - steps[k - 1][1]) >= 0) &&
    !outside.some((point) => point[x] > first[0] && point[x] < last[0] && !limits.has(point[x]));
  if (!steady && !vague) return null;
  const end = ([at, limit]: readonly number[]): string =>
    `${formatDecimal(limit)} at ${names[x]} = ${formatDecimal(at)}`;
  const course = steady
    ? `${trend > 0 ? "rises" : "falls"} from ${end(first)} to ${end(last)}`
    : `depends on ${names[x]}`;
  return `${names[y]} is at or ${direction > 0 ? "above" : "below"} a boundary that ${course}`;
}

function asOnePart(names: readonly string[], sides: Sides, vague: boolean): string | null {
  let text = asBox(names, sides);
  if (names.length === 2)
    for (const y of [1, 0])
      for (const direction of DIRECTIONS) text ??= asBoundary(names, sides, y, direction, vague);
  return text;
}

/** The points inside, split wherever a point outside lies between them. */
function runsOf({ inside, outside }: Sides): Point[][] {
  const marked = [
    ...inside.map((point) => ({ point, is: true })),
    ...outside.map((point) => ({ point, is: false })),
  ];
  const runs: Point[][] = [[]];
  for (const { point, is } of marked.sort((a, b) => a.point[0] - b.point[0])) {
    if (is) runs[runs.length - 1].push(point);
    else if (runs[runs.length - 1].length) runs.push([]);
  }
  return runs.filter((run) => run.length);
}

/** Takes off the points that lie beyond every point outside, along one variable, and tries again on what is left. */
function peeled(names: readonly string[], { inside, outside }: Sides, vague: boolean): string[] | null {
  const edges = names.flatMap((_, variable) =>
    DIRECTIONS.map((direction) => boundOf(outside, variable, direction)),
  );
  const parts: string[] = [];
  let left = inside;
  for (const edge of edges.toReversed()) {
    const beyond = inside.filter((point) => !holds(edge, point));
    if (!left.some((point) => !holds(edge, point))) continue;
    const { limit } = boundOf(beyond, edge.variable, edge.direction > 0 ? -1 : 1);
    const single = beyond.every((point) => point[edge.variable] === limit);
    parts.push(
      `${names[edge.variable]} ${single ? "=" : edge.direction > 0 ? "≤" : "≥"} ${formatDecimal(limit)}`,
    );
    left = left.filter((point) => holds(edge, point));
    const rest = left.length ? asOnePart(names, { inside: left, outside }, vague) : "";
    if (rest !== null) return rest ? [...parts, rest] : parts;
  }
  return null;
}

/** A short condition in the variables that tells the two sides apart exactly; null if none is found. Neither may be empty. */
export function conditionFor(names: readonly string[], sides: Sides): string | null {
  const joined = (parts: readonly (string | null)[] | null): string | null =>
    parts && parts.length <= MOST_ALTERNATIVES
      ? parts.join(names.length > 1 || parts.length > 2 ? ", or " : " or ")
      : null;
  if (names.length === 1)
    return joined(
      runsOf(sides)
        .slice(0, MOST_ALTERNATIVES + 1)
        .map((inside) => asBox(names, { ...sides, inside })),
    );
  const attempt = (vague: boolean): string | null =>
    asOnePart(names, sides, vague) ?? joined(peeled(names, sides, vague));
  return attempt(false) ?? attempt(true);
}

export const pointText = (names: readonly string[], point: Point): string =>
  listText(point.map((value, k) => `${names[k]} = ${formatDecimal(value)}`));
