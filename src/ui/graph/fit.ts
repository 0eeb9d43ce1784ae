import { quadtree } from "d3";
import type { Position } from "../../model/draft.ts";
import { distance, type Point } from "./geometry.ts";

const LARGEST_RADIUS = 25;
/** Below this a node has no room for its δ, and labels would be all there is to see. */
export const LEGIBLE_RADIUS = 7;

const MOST_STRETCH = 1.7;
const LARGEST_SPACING = 230;

/** Maps the model's positions, in any units, into the picture. */
export interface Fit {
  radiusAt(zoom: number): number;
  place(position: Position): Point;
  invert(point: Point): Position;
}

const MOST_MEASURED = 200;
const LABEL_ROOM = 18;

/** As large as leaves room for a label between neighbours, and where none could fit, as large as leaves a gap. */
function radiusFor(spacing: number): number {
  const labelled = Math.min(0.27 * spacing, (spacing - LABEL_ROOM) / 2);
  return labelled >= LEGIBLE_RADIUS
    ? labelled
    : Math.max(2.5, Math.min(0.33 * spacing, LEGIBLE_RADIUS - 0.1));
}

/** Nearly the least distance between neighbours: one close pair should not shrink every node. */
function spacingOf(points: readonly Point[]): number {
  const tree = quadtree(
    [...points],
    ({ x }) => x,
    ({ y }) => y,
  );
  const stride = Math.ceil(points.length / MOST_MEASURED);
  const gaps = points
    .filter((_, k) => k % stride === 0)
    .map((point) => {
      const nearest = tree.remove(point).find(point.x, point.y);
      tree.add(point);
      return nearest ? distance(point, nearest) : Infinity;
    })
    .sort((a, b) => a - b);
  return gaps[Math.floor(gaps.length / 5)] ?? Infinity;
}

export function fitInto(
  positions: readonly Position[],
  width: number,
  height: number,
  hasLoops: boolean,
): Fit {
  const [xs, ys] = [positions.map(([x]) => x), positions.map(([, y]) => y)];
  const [spanX, spanY] = [Math.max(...xs) - Math.min(...xs), Math.max(...ys) - Math.min(...ys)];
  const [middleX, middleY] = [Math.min(...xs) + spanX / 2, Math.min(...ys) + spanY / 2];

  function within(margin: number, shrink = 1): Fit & { spacing: number } {
    const room = (length: number, span: number): number =>
      span > 0 ? Math.max(20, length - 2 * margin) / span : Infinity;
    const [roomX, roomY] = [room(width - margin / 3, spanX), room(height, spanY)];
    const limited = (own: number, other: number): number =>
      spanX + spanY > 0 ? shrink * Math.min(own, MOST_STRETCH * other) : 150;
    const [scaleX, scaleY] = [limited(roomX, roomY), limited(roomY, roomX)];
    const place = ([x, y]: Position): Point => ({
      x: width / 2 + (x - middleX) * scaleX,
      y: height / 2 + (y - middleY) * scaleY,
    });
    const spacing = spacingOf(positions.map(place));
    const tidy = (value: number, scale: number): number =>
      Number(value.toFixed(Math.max(0, Math.min(100, Math.ceil(Math.log10(scale))))));
    return {
      spacing,
      radiusAt: (zoom) =>
        Math.min(radiusFor(spacing * zoom), LARGEST_RADIUS, (zoom * Math.min(width, height)) / 11),
      place,
      invert: ({ x, y }) => [
        tidy(middleX + (x - width / 2) / scaleX, scaleX),
        tidy(middleY + (y - height / 2) / scaleY, scaleY),
      ],
    };
  }

  // Loops and labels need room outside the nodes, and more of it the larger those are.
  const radius = within(24).radiusAt(1);
  const margin =
    radius < LEGIBLE_RADIUS ? 14 : Math.max((hasLoops ? 2.1 : 1) * radius + 16, 4.4 * radius - 38);
  const fit = within(margin);
  return fit.spacing > LARGEST_SPACING && fit.spacing < Infinity
    ? within(margin, LARGEST_SPACING / fit.spacing)
    : fit;
}
