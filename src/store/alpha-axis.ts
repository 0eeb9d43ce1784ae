import { type ScaleContinuousNumeric, scaleLinear, scaleLog, tickStep } from "d3";
import { LIMITS } from "../model/limits.ts";
import { cached } from "../model/model.ts";
import { budgetNumber, budgetOf } from "../model/number-text.ts";
import { currentDraft, setAlpha } from "./document.ts";
import { cornersIn, type NamedCorner, type Result, useResults } from "./results.ts";
import { setView, useView, type ViewState } from "./view.ts";

/** It starts at 1. */
export interface Axis {
  readonly end: number;
  readonly logarithmic: boolean;
}

export const alphaScale = (
  { end, logarithmic }: Axis,
  range: readonly number[] = [0, 1],
): ScaleContinuousNumeric<number, number> => (logarithmic ? scaleLog : scaleLinear)([1, end], range);

const USUAL_END = 5;
const NO_CORNERS: readonly NamedCorner[] = [];

export const roundText = (value: number): string => String(Number(value.toPrecision(12)));

function roundEnd(end: number): number {
  const step = tickStep(1, end, 8);
  return Math.min(LIMITS.alpha, Number(roundText(Math.ceil(end / step) * step)));
}

/** Whether, on a linear axis to `end`, half of the corners would lie in its first thirtieth. */
function needsLogarithm(corners: readonly NamedCorner[], end: number): boolean {
  const beyond = corners.findIndex(({ alpha }) => alpha > end);
  const count = beyond < 0 ? corners.length : beyond;
  return (
    end >= 100 &&
    count >= 3 &&
    corners[(count - 1) >> 1].alpha - 1 < (end - 1) / 30 &&
    corners[count - 1].alpha > end / 1000
  );
}

/** A little past the last corner, unless that would squeeze nearly all of the rise into a sliver. */
const suitableEnd: (corners: readonly NamedCorner[]) => number = cached((all) => {
  const corners = all.filter(({ alpha }) => alpha <= LIMITS.alpha);
  const last = corners.at(-1);
  if (!last || last.alpha < 1.000001) return USUAL_END;
  const rise = last.value - corners[0].value;
  const nearTop = corners.find((corner) => corner.value - corners[0].value >= 0.99 * rise) ?? last;
  const span = Math.min(last.alpha - 1, 6 * (nearTop.alpha - 1) || Number.POSITIVE_INFINITY);
  const end = roundEnd(1 + span * (last.slope > 0 || corners.length === 1 ? 1.6 : 1.2));
  return needsLogarithm(corners, end) ? Math.min(LIMITS.alpha, 10 ** Math.ceil(Math.log10(end))) : end;
});

const cornersOf = (result: Result | null): readonly NamedCorner[] =>
  result ? cornersIn(result) : NO_CORNERS;

export const currentCorners = (): readonly NamedCorner[] => cornersOf(useResults.getState().result);
export const currentAlpha = (): number => budgetNumber(budgetOf(currentDraft().alpha));
const endOf = ({ axisEnd, axisReach }: ViewState, suitable: number): number =>
  axisEnd ?? Math.max(axisReach, suitable);

export const currentAxisEnd = (): number => endOf(useView.getState(), suitableEnd(currentCorners()));

export function currentAxis(): Axis {
  const end = currentAxisEnd();
  return { end, logarithmic: needsLogarithm(currentCorners(), end) };
}

export function useAxisEnd(): number {
  const suitable = useResults(({ result }) => suitableEnd(cornersOf(result)));
  return useView((view) => endOf(view, suitable));
}

export function useAxis(): Axis {
  const end = useAxisEnd();
  return { end, logarithmic: useResults(({ result }) => needsLogarithm(cornersOf(result), end)) };
}

/** Stretches the axis to take α in, unless α lies far out on the flat, where there is nothing to see. */
export function revealAlpha(): void {
  const [alpha, end] = [currentAlpha(), currentAxisEnd()];
  const last = currentCorners().at(-1);
  const flatBeyond = last && last.slope === 0 && last.alpha <= end;
  if (Number.isFinite(alpha) && alpha > end && (!flatBeyond || alpha - 1 <= 3 * (end - 1)))
    setView({ axisEnd: null, axisReach: roundEnd(1 + (alpha - 1) * 1.1) });
}

export function goToAlpha(text: string): void {
  setAlpha(text);
  revealAlpha();
}

const MOST_MAGNETIC_CORNERS = 40;

/** The spacing of round decimals near a value, for about so many along the axis. */
function stepNear(value: number, { end, logarithmic }: Axis, count: number): number {
  return logarithmic ? tickStep(0, value * Math.log(end), count) : tickStep(1, end, count);
}

/** A slide ends at the least possible α. */
function slideTo(text: string): void {
  const [first] = currentCorners();
  setAlpha(first && first.alpha <= LIMITS.alpha && Number(text) <= first.alpha ? first.text : text, "slide");
}

/** Moves α to a corner within `reach` of the value, or else to the nearest round decimal. */
export function slideAlpha(value: number, reach: number): void {
  const axis = currentAxis();
  const visible = currentCorners().filter((corner) => corner.alpha <= axis.end);
  const distance = (corner: NamedCorner): number => Math.abs(corner.alpha - value);
  const [nearest] =
    visible.length <= MOST_MAGNETIC_CORNERS ? visible.sort((a, b) => distance(a) - distance(b)) : [];
  const step = stepNear(Math.max(1, value), axis, 300);
  const rounded = Math.min(axis.end, Math.max(1, Math.round(value / step) * step));
  slideTo(nearest && distance(nearest) < reach ? nearest.text : roundText(rounded));
}

/** Moves to the next round decimal in this direction. */
export function nudgeAlpha(direction: 1 | -1, fine: boolean): void {
  const axis = currentAxis();
  const alpha = Math.min(currentAlpha(), axis.end);
  const step = stepNear(alpha, axis, fine ? 400 : 40);
  const steps = Math.floor((direction * alpha) / step + 1e-9) + 1;
  slideTo(roundText(Math.min(axis.end, Math.max(1, direction * steps * step))));
}

/** Past the last corner, the next stop is the end of the axis. */
export function jumpToCorner(direction: 1 | -1): void {
  const [alpha, end] = [currentAlpha(), currentAxisEnd()];
  const corners = currentCorners().filter((corner) => corner.alpha <= LIMITS.alpha);
  const isOther = (corner: NamedCorner): boolean => corner.text !== currentDraft().alpha;
  const corner =
    direction > 0
      ? corners.find((c) => c.alpha > alpha && isOther(c))
      : corners.findLast((c) => c.alpha < alpha && isOther(c));
  if (corner) setAlpha(corner.text);
  else if (direction > 0 && alpha < end) setAlpha(roundText(end));
  revealAlpha();
}
