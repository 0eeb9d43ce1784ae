import { tickStep } from "d3";
import { LIMITS } from "../model/limits.ts";
import { cached } from "../model/model.ts";
import { budgetNumber, budgetOf } from "../model/number-text.ts";
import { currentDraft, setAlpha } from "./document.ts";
import { cornersIn, type NamedCorner, useResults } from "./results.ts";
import { setView, useView } from "./view.ts";

const USUAL_END = 5;

export const roundText = (value: number): string => String(Number(value.toPrecision(12)));

function roundEnd(end: number): number {
  const step = tickStep(1, end, 8);
  return Math.min(LIMITS.alpha, Number(roundText(Math.ceil(end / step) * step)));
}

/** A little past the last corner, unless that would squeeze nearly all of the rise into a sliver. */
const suitableEnd: (corners: readonly NamedCorner[]) => number = cached((corners) => {
  const last = corners.at(-1);
  if (!last || last.alpha < 1.000001) return USUAL_END;
  const rise = last.value - corners[0].value;
  const nearTop = corners.find((corner) => corner.value - corners[0].value >= 0.99 * rise) ?? last;
  const span = Math.min(last.alpha - 1, 6 * (nearTop.alpha - 1) || Number.POSITIVE_INFINITY);
  return roundEnd(1 + span * (last.slope > 0 ? 1.6 : 1.2));
});

export function currentCorners(): NamedCorner[] {
  const { result } = useResults.getState();
  return result ? cornersIn(result) : [];
}

export const currentAlpha = (): number => budgetNumber(budgetOf(currentDraft().alpha));
export const currentAxisEnd = (): number => useView.getState().axisEnd ?? suitableEnd(currentCorners());

export function useAxisEnd(): number {
  const suitable = useResults(({ result }) => suitableEnd(result ? cornersIn(result) : []));
  return useView((view) => view.axisEnd) ?? suitable;
}

/** Stretches the axis to take α in, unless α lies far out on the flat, where there is nothing to see. */
export function revealAlpha(): void {
  const [alpha, end] = [currentAlpha(), currentAxisEnd()];
  const last = currentCorners().at(-1);
  const flatBeyond = last && last.slope === 0 && last.alpha <= end;
  if (Number.isFinite(alpha) && alpha > end && (!flatBeyond || alpha - 1 <= 3 * (end - 1)))
    setView({ axisEnd: roundEnd(1 + (alpha - 1) * 1.1) });
}

export function goToAlpha(text: string): void {
  setAlpha(text);
  revealAlpha();
}

const MOST_MAGNETIC_CORNERS = 40;

/** A corner within `reach` of the value, or else the nearest round decimal. */
function snapAlpha(value: number, end: number, reach: number, corners: readonly NamedCorner[]): string {
  const visible = corners.filter((corner) => corner.alpha <= end);
  const distance = (corner: NamedCorner): number => Math.abs(corner.alpha - value);
  const [nearest] =
    visible.length <= MOST_MAGNETIC_CORNERS ? visible.sort((a, b) => distance(a) - distance(b)) : [];
  if (nearest && distance(nearest) < reach) return nearest.text;
  const step = tickStep(1, end, 300);
  return roundText(Math.min(end, Math.max(1, Math.round(value / step) * step)));
}

/** A slide ends at the least possible α. */
function slideTo(text: string): void {
  const [first] = currentCorners();
  setAlpha(first && first.alpha <= LIMITS.alpha && Number(text) <= first.alpha ? first.text : text, "slide");
}

export const slideAlpha = (value: number, reach: number): void =>
  slideTo(snapAlpha(value, currentAxisEnd(), reach, currentCorners()));

/** Moves to the next round decimal in this direction. */
export function nudgeAlpha(direction: 1 | -1, fine: boolean): void {
  const end = currentAxisEnd();
  const step = tickStep(1, end, fine ? 400 : 40);
  const steps = Math.floor((direction * Math.min(currentAlpha(), end)) / step + 1e-9) + 1;
  slideTo(roundText(Math.min(end, Math.max(1, direction * steps * step))));
}

/** Past the last corner, the next stop is the end of the axis. */
export function jumpToCorner(direction: 1 | -1): void {
  const [alpha, end] = [currentAlpha(), currentAxisEnd()];
  const corners = currentCorners().filter((corner) => corner.alpha <= LIMITS.alpha);
  const corner =
    direction > 0 ? corners.find((c) => c.alpha > alpha) : corners.findLast((c) => c.alpha < alpha);
  if (corner) setAlpha(corner.text);
  else if (direction > 0 && alpha < end) setAlpha(roundText(end));
  revealAlpha();
}
