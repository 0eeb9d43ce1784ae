import { max, scaleLinear } from "d3";
import { type PointerEvent, type ReactNode, useId, useRef } from "react";
import { clipped, type Pair, type Polygon } from "../../../analysis/polygon.ts";
import { switchName } from "../../../analysis/working/names.ts";
import { formatDecimal } from "../../../model/display.ts";
import { parseNumber } from "../../../model/number-text.ts";
import { ONE, type Rational, subtract, toNumber, ZERO } from "../../../model/rational.ts";
import { useAxisEnd } from "../../../store/alpha-axis.ts";
import type { Shown } from "../../../store/results.ts";
import { Axes, ticksAlong, widestTick } from "../../shared/Axes.tsx";
import { BudgetRange, slideBudget } from "../../shared/BudgetRange.tsx";
import { shorten } from "../../shared/text.ts";
import { useDrag } from "../../shared/use-drag.ts";
import { useSize } from "../../shared/use-size.ts";

export const CORNER_NAMES = ["P", "Q", "R", "S"];

/** Pixels along the dashed line, from the best point. */
const ARROWS_AT = [-50, 50];
/** Keeps the axes clear of the corners that lie on them. */
const INSET = 10;
const LABEL_ROOM = 130;

const exactly = (value: number): Rational => parseNumber(value.toPrecision(3)).value ?? ONE;

/** How far each axis runs: past the corners, and for a polygon with no end, as far as α can go. */
function extentOf({ corners, sides }: Polygon, mostMoves: number): Pair<Rational> {
  const reaches = [0, 1].map((k) => max(corners, ({ x }) => toNumber(x[k])) ?? 0);
  const wide = exactly(4 * Math.max(mostMoves, ...reaches));
  const seen = clipped(boxTo([wide, wide]), sides);
  const [across, up] = reaches.map((reach, k) => {
    const isOpen = seen.some((x) => toNumber(x[k]) > 1.01 * reach);
    return exactly(1.25 * (Math.max(reach, isOpen ? mostMoves : 0) || 1));
  });
  return [across, up];
}

const boxTo = ([across, up]: Pair<Rational>): Pair<Rational>[] => [
  [ZERO, ZERO],
  [across, ZERO],
  [across, up],
  [ZERO, up],
];

interface Props {
  readonly shown: Shown;
  readonly polygon: Polygon;
  readonly hidden: boolean;
}

export function PolygonChart({
  shown: { result, solution, outline, alpha },
  polygon,
  hidden,
}: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const clip = useId();
  const { width, height } = useSize(frame);
  const axisEnd = useAxisEnd();
  const { columns, sides, corners } = polygon;
  const extent = extentOf(polygon, axisEnd - 1);
  const [across, up] = extent.map(toNumber);
  const y = scaleLinear([0, up], [height - 46, 24]);
  const x = scaleLinear([0, across], [widestTick(y.ticks(4)) + 26, width - 12]);
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  const pointsOf = (points: readonly Pair<Rational>[]): string =>
    points.map(([a, b]) => `${x(toNumber(a))},${y(toNumber(b))}`).join(" ");
  // Cut off well outside the plot, so that a side with no end is not drawn shut.
  const whole = clipped(boxTo([exactly(2 * across), exactly(2 * up)]), sides);
  const allowed = alpha ? clipped(whole, [{ a: [ONE, ONE], b: subtract(alpha, ONE) }]) : whole;

  const moves = solution.alpha - 1;
  // The label stands where the line enters the plot: over it if there is room to the right, else under it.
  const lineTop = Math.min(moves, up);
  const labelFits = x(moves - lineTop) < right - LABEL_ROOM;
  const labelY = Math.max(top + 10, y(lineTop) - 4);
  const labelX = labelFits ? x(Math.max(0, moves - y.invert(labelY))) + 12 : x(moves - lineTop) - 8;
  const showsLine = moves < across + up;
  const [bestX, bestY] = columns.map(({ state, action }) => solution.states[state].running[action]);
  const [cx, cy] = [x(bestX), y(bestY)];
  // The way in which the value rises fastest on the screen, whose two scales differ.
  const rise = [toNumber(columns[0].gain) / (x(1) - x(0)), toNumber(columns[1].gain) / (y(1) - y(0))];
  const turn = `translate(${cx} ${cy}) rotate(${(180 * Math.atan2(rise[1], rise[0])) / Math.PI})`;

  const drag = useDrag(() => ({
    move({ clientX, clientY }: PointerEvent): void {
      const box = frame.current?.getBoundingClientRect();
      if (!box) return;
      const scale = box.width / width;
      slideBudget(1 + x.invert((clientX - box.left) / scale) + y.invert((clientY - box.top) / scale));
    },
  }));
  const [acrossName, upName] = columns.map((column) => shorten(switchName(result.model, column), 28));
  return (
    <div>
      <div className="chart" ref={frame} {...drag}>
        {width > 0 && (
          <svg
            data-testid="polygon"
            role="img"
            aria-label="The counts that rules can have, cut by the budget line. The table lists the corners."
            viewBox={`0 0 ${width} ${height}`}
          >
            <text className="axis-title" y={11}>
              ↑ x: times going on in {upName}
            </text>
            <text className="axis-title" x={right} y={height - 4} textAnchor="end">
              x: times going on in {acrossName} →
            </text>
            <Axes
              x={scaleLinear([x.invert(left - INSET), across], [left - INSET, right])}
              xTicks={ticksAlong(x)}
              y={y}
              drop={INSET}
            />
            <clipPath id={clip}>
              <rect x={left - 2} y={top} width={right - left + 2} height={bottom - top + 2} />
            </clipPath>
            <g clipPath={`url(#${clip})`}>
              <polygon className="feasible" points={pointsOf(whole)} />
              <polygon className="allowed" points={pointsOf(allowed)} />
              {showsLine && <line className="budget-line" x1={x(0)} y1={y(moves)} x2={x(moves)} y2={y(0)} />}
              {!hidden && rise.some(Boolean) && (
                <g transform={turn}>
                  <path className="level" d={`M0 ${-width}V${width}`} />
                  {ARROWS_AT.map((along) => (
                    <path key={along} className="best" d={`M0 ${along}h18m-6 -4l6 4l-6 4`} />
                  ))}
                </g>
              )}
            </g>
            {showsLine && (
              <text className="marker-text" x={labelX} y={labelY} textAnchor={labelFits ? "start" : "end"}>
                budget, α = {formatDecimal(solution.alpha, 2)}
              </text>
            )}
            {!hidden && outline.coins.length === 0 && <circle className="best ring" cx={cx} cy={cy} r={13} />}
            {corners.map(({ x: [a, b] }, k) => (
              <g
                key={k}
                className="polygon-corner"
                transform={`translate(${x(toNumber(a))} ${y(toNumber(b))})`}
              >
                <circle r={9} />
                <text dy="0.35em">{CORNER_NAMES[k]}</text>
              </g>
            ))}
            {!hidden && outline.coins.length > 0 && <circle className="coin-point" cx={cx} cy={cy} r={6.5} />}
          </svg>
        )}
      </div>
      <p className="panel-tools">
        Move the budget line <BudgetRange label="Move the budget line" />
      </p>
    </div>
  );
}
