import { line } from "d3";
import type { ReactNode } from "react";
import type { TrialRule } from "../../analysis/trial-rule.ts";
import type { Point } from "../../solver/curve.ts";
import { useResults } from "../../store/results.ts";
import type { Frame } from "./frame.ts";
import { PLOT_CLIP } from "./Ghosts.tsx";

const LABEL_ROOM = 50;

/** A trial rule and the way that led to it, against the budget. */
export function TrialMarker({ frame: { x, y }, rule }: { frame: Frame; rule: TrialRule }): ReactNode {
  const alpha = useResults(({ shown }) => shown?.solution.alpha ?? Number.POSITIVE_INFINITY);
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  const { time, value } = rule.path[rule.path.length - 1];
  const [cx, cy] = [x(time), y(value)];
  const way = line<Point<number>>(
    (point) => x(point.time),
    (point) => y(point.value),
  ).digits(2)(rule.path);
  return (
    <g className="marker" data-trial={rule.label}>
      {x(alpha) <= right && (
        <>
          <line className="drop" x1={x(alpha)} x2={x(alpha)} y1={top} y2={bottom} />
          <text className="marker-text" x={x(alpha) + 4} y={bottom - 22}>
            α
          </text>
        </>
      )}
      <path className="way" d={way ?? undefined} clipPath={`url(#${PLOT_CLIP})`} />
      {cx > right + 0.5 || cy > bottom + 0.5 ? (
        <text className="marker-text" x={right - 4} y={(top + bottom) / 2} textAnchor="end">
          {rule.label} is further {cx > right ? "right →" : "down ↓"}
        </text>
      ) : (
        <>
          <circle cx={cx} cy={cy} r={6} />
          <text
            className="marker-text"
            x={cx - left > LABEL_ROOM ? cx - 6 : cx + 14}
            y={cx - left > LABEL_ROOM ? cy - 12 : Math.min(bottom - 4, cy + 4)}
            textAnchor={cx - left > LABEL_ROOM ? "end" : "start"}
          >
            {rule.label}
          </text>
        </>
      )}
    </g>
  );
}
