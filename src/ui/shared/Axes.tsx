import { range, type ScaleContinuousNumeric } from "d3";
import type { ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { textWidth } from "./text.ts";

export type Scale = ScaleContinuousNumeric<number, number>;

const TICK_FONT = 11;
const TICK_GAP = 9;

/** Fourteen digits tell ticks apart on any axis here, and hide the float dust in their positions. */
export function tickText(value: number): string {
  const clean = Number(value.toPrecision(14));
  const short = clean.toExponential().replace("e+", "e").replace("-", "−");
  return Math.abs(clean) >= 1e5 && short.length <= 6 ? short : formatDecimal(clean, 10);
}

export const widestTick = (ticks: readonly number[]): number =>
  Math.max(0, ...ticks.map((tick) => textWidth(tickText(tick), TICK_FONT)));

/** Every tick, or every second, or third…: the most whose labels keep clear of each other. */
export function spacedTicks(
  ticks: readonly number[],
  place: (tick: number) => number,
  extent: (tick: number) => number,
): number[] {
  for (let stride = 1; ; stride++) {
    const kept = ticks.filter((_, k) => k % stride === 0);
    const clear = (tick: number, k: number): boolean =>
      k === 0 || Math.abs(place(tick) - place(kept[k - 1])) >= (extent(tick) + extent(kept[k - 1])) / 2;
    if (kept.every(clear)) return kept;
  }
}

export const labelExtent = (text: string): number => textWidth(text, TICK_FONT) + TICK_GAP;

export function ticksAlong(x: Scale): number[] {
  const [left, right] = x.range();
  const [low, high] = x.domain();
  const extent = (tick: number): number => labelExtent(tickText(tick));
  if ("base" in x) {
    const decades = range(Math.floor(Math.log10(high)) + 1).map((power) => 10 ** power);
    const fine = decades
      .flatMap((decade) => [1, 2, 5].map((digit) => digit * decade))
      .filter((tick) => tick <= high);
    return spacedTicks(fine, x, extent).length === fine.length ? fine : spacedTicks(decades, x, extent);
  }
  const ticks = spacedTicks(x.ticks(Math.max(2, (right - left) / 56)), x, extent);
  return [low, ...ticks.filter((tick) => x(tick) - left >= Math.max(28, (extent(low) + extent(tick)) / 2))];
}

interface Props {
  readonly x: Scale;
  readonly y: Scale;
  readonly xTicks?: readonly number[];
  readonly yTicks?: readonly number[];
  readonly xText?: (tick: number) => string;
  readonly yText?: (tick: number) => string;
  /** How far below the plot the axis runs. */
  readonly drop?: number;
  readonly grid?: boolean;
}

/** Grid lines across, and numbers along the left and the bottom. */
export function Axes({
  x,
  y,
  xTicks = ticksAlong(x),
  yTicks = y.ticks(4),
  xText = tickText,
  yText = tickText,
  drop = 0,
  grid = true,
}: Props): ReactNode {
  const [left, right] = x.range();
  const bottom = y.range()[0] + drop;
  return (
    <g className="axes">
      {yTicks.map((tick) => (
        <g key={tick}>
          {grid && <line className="grid" x1={left} x2={right} y1={y(tick)} y2={y(tick)} />}
          <text x={left - 7} y={y(tick)} dy="0.33em" textAnchor="end">
            {yText(tick)}
          </text>
        </g>
      ))}
      <line x1={left} x2={right} y1={bottom} y2={bottom} />
      {xTicks.map((tick) => (
        <g key={tick} className="x-tick">
          <line x1={x(tick)} x2={x(tick)} y1={bottom} y2={bottom + 4} />
          <text x={x(tick)} y={bottom + 16} textAnchor="middle">
            {xText(tick)}
          </text>
        </g>
      ))}
    </g>
  );
}
