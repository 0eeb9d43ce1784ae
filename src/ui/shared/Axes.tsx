import type { ScaleLinear } from "d3";
import type { ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { textWidth } from "./text.ts";

export type Scale = ScaleLinear<number, number>;

const TICK_FONT = 11;

/** Fourteen digits tell ticks apart on any axis here, and hide the float dust in their positions. */
const tickText = (value: number): string => formatDecimal(Number(value.toPrecision(14)), 10);

export const widestTick = (ticks: readonly number[]): number =>
  Math.max(0, ...ticks.map((tick) => textWidth(tickText(tick), TICK_FONT)));

interface Props {
  readonly x: Scale;
  readonly y: Scale;
  readonly xTicks?: readonly number[];
  readonly yTicks?: readonly number[];
}

function ticksAlong(x: Scale): number[] {
  const [left, right] = x.range();
  const [low] = x.domain();
  const spacing = Math.max(56, widestTick(x.ticks(8)) + 22);
  const ticks = x.ticks(Math.max(2, (right - left) / spacing));
  return [low, ...ticks.filter((tick) => x(tick) - left > spacing / 2)];
}

/** Grid lines across, and numbers along the left and the bottom. */
export function Axes({ x, y, xTicks = ticksAlong(x), yTicks = y.ticks(4) }: Props): ReactNode {
  const [left, right] = x.range();
  const [bottom] = y.range();
  return (
    <g className="axes">
      {yTicks.map((tick) => (
        <g key={tick}>
          <line className="grid" x1={left} x2={right} y1={y(tick)} y2={y(tick)} />
          <text x={left - 7} y={y(tick)} dy="0.33em" textAnchor="end">
            {tickText(tick)}
          </text>
        </g>
      ))}
      <line x1={left} x2={right} y1={bottom} y2={bottom} />
      {xTicks.map((tick) => (
        <g key={tick}>
          <line x1={x(tick)} x2={x(tick)} y1={bottom} y2={bottom + 4} />
          <text x={x(tick)} y={bottom + 16} textAnchor="middle">
            {tickText(tick)}
          </text>
        </g>
      ))}
    </g>
  );
}
