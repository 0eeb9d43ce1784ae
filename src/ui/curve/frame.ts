import { scaleLinear } from "d3";
import { floats } from "../../model/field.ts";
import { pieceAt, valueOn } from "../../solver/curve.ts";
import type { Result } from "../../store/results.ts";
import { type Scale, widestTick } from "../shared/Axes.tsx";
import { shorten, textWidth } from "../shared/text.ts";

const RIGHT_MARGIN = 14;
const TOP_MARGIN = 22;
const LABEL_HEIGHT = 17;
const AXIS_HEIGHT = 21;

export const STRIP_NAME_LETTERS = 10;

/** The scales of the plot. The slider and the strips share `x`, so all three line up. */
export interface Frame {
  readonly x: Scale;
  readonly y: Scale;
  readonly yTicks: readonly number[];
  /** The α up to which V is known: the end of the axis, or less while the curve streams in. */
  readonly known: number;
}

export function valueAt({ rounded }: Result, alpha: number): number {
  const piece = pieceAt(floats, rounded, alpha) ?? rounded.at(-1);
  return piece ? valueOn(floats, piece, alpha) : 0;
}

/** `alsoShow` lists low values that the vertical axis should take in beside the curve's own. */
export function frameOf(
  result: Result | null,
  axisEnd: number,
  width: number,
  top: number,
  bottom: number,
  alsoShow: readonly number[],
): Frame {
  const known = result?.rounded.length ? Math.min(axisEnd, result.rounded.at(-1)?.to ?? axisEnd) : 1;
  const [first, last] = result?.rounded.length ? [valueAt(result, 1), valueAt(result, known)] : [0, 1];
  // Poor rules may lie far below, and must not flatten the curve.
  const floor = last > first ? first - 0.6 * (last - first) : Number.NEGATIVE_INFINITY;
  const [low, high] = [Math.max(floor, Math.min(first, ...alsoShow)), last];
  const span = high - low > 1e-13 * Math.abs(high) ? high - low : Math.abs(high) || 1;
  // Room above the curve for the label of the slope.
  const headroom =
    LABEL_HEIGHT / Math.max(2 * LABEL_HEIGHT, bottom - top - TOP_MARGIN - AXIS_HEIGHT - LABEL_HEIGHT);
  const y = scaleLinear(
    [low - 0.08 * span, Math.max(high, low + 0.3 * span) + 1.08 * headroom * span],
    [bottom - AXIS_HEIGHT, top + TOP_MARGIN],
  );
  const yTicks = result?.rounded.length ? y.ticks(Math.max(2, Math.min(6, (bottom - top) / 48))) : [];
  const names =
    result?.model.states.slice(0, 40).map(({ name }) => textWidth(shorten(name, STRIP_NAME_LETTERS), 11)) ??
    [];
  // In steps, so that the slider does not shiver while a probability is dragged.
  const left = Math.ceil(Math.max(36, widestTick(yTicks), ...names) / 12) * 12 + 8;
  return { x: scaleLinear([1, axisEnd], [left, Math.max(left + 1, width - RIGHT_MARGIN)]), y, yTicks, known };
}
