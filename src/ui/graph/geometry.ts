export interface Point {
  readonly x: number;
  readonly y: number;
}

/** By its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** A cubic Bézier curve from the rim of one node to the rim of another. */
export type Arc = readonly [Point, Point, Point, Point];

/** Arrows end this many radii from a node's centre, clear of the ring that marks randomising. */
const TIP_REACH = 1.2;

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const angleTo = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
export const angleBetween = (a: number, b: number): number =>
  Math.abs(Math.atan2(Math.sin(a - b), Math.cos(a - b)));

const toward = (from: Point, angle: number, length: number): Point => ({
  x: from.x + length * Math.cos(angle),
  y: from.y + length * Math.sin(angle),
});

export const overlaps = (a: Box, b: Box): boolean =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

export function isNearBox(point: Point, box: Box, reach: number): boolean {
  const dx = Math.max(0, Math.abs(point.x - box.x) - box.width / 2);
  const dy = Math.max(0, Math.abs(point.y - box.y) - box.height / 2);
  return dx * dx + dy * dy < reach * reach;
}

export function pointOn([a, b, c, d]: Arc, t: number): Point {
  const s = 1 - t;
  const [wa, wb, wc, wd] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  return { x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y };
}

export const samplesOf = (arc: Arc, count: number): Point[] =>
  Array.from({ length: count }, (_, k) => pointOn(arc, (k + 0.5) / count));

/** Leaves and arrives `bend` radians off the straight line, always to the same hand, so a two-way pair never overlaps. */
export function bentArc(from: Point, to: Point, radius: number, bend: number): Arc {
  const [out, back] = [angleTo(from, to) - bend, angleTo(to, from) + bend];
  const handle = radius + Math.max(0, distance(from, to) - 2 * radius) * (0.33 + 0.1 * Math.abs(bend));
  return [
    toward(from, out, radius),
    toward(from, out, handle),
    toward(to, back, handle),
    toward(to, back, radius * TIP_REACH),
  ];
}

export function loopArc(centre: Point, radius: number, angle: number, size = 1): Arc {
  const handle = radius + size * Math.min(40, 2.2 * radius);
  return [
    toward(centre, angle - 0.4, radius),
    toward(centre, angle - 0.58, handle),
    toward(centre, angle + 0.58, handle),
    toward(centre, angle + 0.4, radius * TIP_REACH),
  ];
}

const pair = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const arcPath = ([a, b, c, d]: Arc): string => `M${pair(a)}C${pair(b)} ${pair(c)} ${pair(d)}`;

/** The line stops inside the head, so that a thick one does not blunt the tip. */
export function arrowPaths(
  [a, b, c, tip]: Arc,
  width: number,
  headScale: number,
): { line: string; head: string } {
  const length = (5.5 + 1.5 * width) * headScale;
  const back = angleTo(tip, distance(tip, c) > 1 ? c : a);
  const corners = [0.42, -0.42].map((spread) => pair(toward(tip, back + spread, length)));
  return {
    line: arcPath([a, b, c, toward(tip, back, 0.75 * length)]),
    head: `M${pair(tip)}L${corners.join("L")}Z`,
  };
}

/** The shape of a state where stopping is not allowed. Its corners reach a little past the circle that it replaces. */
export function diamond({ x, y }: Point, radius: number): string {
  const reach = 1.15 * radius;
  return `M${x - reach} ${y}L${x} ${y - reach}L${x + reach} ${y}L${x} ${y + reach}Z`;
}

/** A wedge that points right, at (x, y). */
export function startMark(x: number, y: number, radius: number): string {
  const size = Math.max(5, Math.min(9, 0.5 * radius));
  return `M${x} ${y}l${-1.2 * size} ${-0.7 * size}v${1.4 * size}z`;
}

/** This share of a disc, clockwise from the top. */
export function wedge(centre: Point, radius: number, share: number): string {
  const [from, to] = [0, Math.min(share, 0.999)].map((turn) =>
    toward(centre, 2 * Math.PI * (turn - 0.25), radius),
  );
  return `M${pair(centre)}L${pair(from)}A${radius} ${radius} 0 ${Number(share > 0.5)} 1 ${pair(to)}Z`;
}
