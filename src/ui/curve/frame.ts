import { line, range, scaleLinear } from "d3";
import { floats } from "../../model/field.ts";
import { type FloatCurve, pieceAt, reachOf, valueOn } from "../../solver/curve.ts";
import { type Scale, widestTick } from "../shared/Axes.tsx";
import { shorten, textWidth } from "../shared/text.ts";
import type { Range } from "../shared/use-held.ts";

/** Room for "no budget", past the end of the axis. */
export const RIGHT_MARGIN = 38;
const TOP_MARGIN = 28;
const LABEL_HEIGHT = 17;
const AXIS_HEIGHT = 21;

export const STRIP_NAME_LETTERS = 10;

/** The scales of the plot. The slider and the strips share `x`, so all three line up. */
export interface Frame {
  readonly x: Scale;
  readonly y: Scale;
  readonly yTicks: readonly number[];
}

function valueAt(curve: FloatCurve, alpha: number): number {
  const piece = pieceAt(floats, curve, alpha) ?? curve[curve.length - 1];
  return valueOn(floats, piece, alpha);
}

/** The stretch of α, up to `end`, on which V is known; null if there is none. */
export function knownWithin(curve: FloatCurve, end: number): Range | null {
  return curve.length && curve[0].from <= end ? [curve[0].from, Math.min(end, reachOf(curve))] : null;
}

/** The values to make room for. `alsoShow` lists low ones beside the curves' own. */
export function valueRange(curves: readonly FloatCurve[], end: number, alsoShow: readonly number[]): Range {
  const values = curves.flatMap(
    (curve) => knownWithin(curve, end)?.map((alpha) => valueAt(curve, alpha)) ?? [],
  );
  if (values.length === 0) return [0, 1];
  const [first, last] = [Math.min(...values), Math.max(...values)];
  // Poor rules may lie far below, and must not flatten the curve.
  const floor = last > first ? first - 0.6 * (last - first) : Number.NEGATIVE_INFINITY;
  return [Math.max(floor, Math.min(first, ...alsoShow)), last];
}

export interface Room {
  readonly width: number;
  readonly top: number;
  readonly bottom: number;
}

/** In steps, so that the slider does not shiver as the labels change. */
export const nameRoom = (states: readonly { readonly name: string }[]): number =>
  12 *
  Math.ceil(
    Math.max(0, ...states.slice(0, 40).map(({ name }) => textWidth(shorten(name, STRIP_NAME_LETTERS), 11))) /
      12,
  );

export function frameOf(
  xOver: (pixels: Range) => Scale,
  [low, high]: Range,
  { width, top, bottom }: Room,
  namesWidth: number,
): Frame {
  const span = high - low > 1e-13 * Math.abs(high) ? high - low : Math.abs(high) || 1;
  // Room above the curve for the label of the slope.
  const headroom =
    LABEL_HEIGHT / Math.max(2 * LABEL_HEIGHT, bottom - top - TOP_MARGIN - AXIS_HEIGHT - LABEL_HEIGHT);
  const y = scaleLinear(
    [low - 0.08 * span, Math.max(high, low + 0.3 * span) + 1.08 * headroom * span],
    [bottom - AXIS_HEIGHT, top + TOP_MARGIN],
  );
  const yTicks = y.ticks(Math.max(2, Math.min(6, (bottom - top) / 48)));
  const left = Math.ceil(Math.max(36, widestTick(yTicks), namesWidth) / 12) * 12 + 8;
  return { x: xOver([left, Math.max(left + 1, width - RIGHT_MARGIN)]), y, yTicks };
}

const SAMPLE_PX = 3;

/** V through its corners. On a logarithmic axis a straight piece bends, so there it is sampled as well. */
export function curvePath({ x, y }: Frame, curve: FloatCurve, [from, to]: Range): string | undefined {
  const samples = "base" in x ? range(x(from), x(to), SAMPLE_PX).map((pixel) => x.invert(pixel)) : [];
  const between = [...curve.map((piece) => piece.from), ...samples].filter(
    (alpha) => alpha > from && alpha < to,
  );
  const alphas = [from, ...between.sort((a, b) => a - b), to];
  const apart = alphas.filter(
    (alpha, k) =>
      k === 0 || k === alphas.length - 1 || Math.round(2 * x(alpha)) !== Math.round(2 * x(alphas[k - 1])),
  );
  return line<number>(x, (alpha) => y(valueAt(curve, alpha))).digits(2)(apart) ?? undefined;
}
