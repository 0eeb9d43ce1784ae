import { memo, type ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { cornersIn, type Result } from "../../store/results.ts";
import { useWriters } from "../shared/numbers.ts";
import { curvePath, type Frame, knownWithin } from "./frame.ts";

const MOST_DOTS = 40;

function Region({
  frame: { x, y },
  from,
  to = x.domain()[1],
  className,
  labels,
}: {
  frame: Frame;
  from: number;
  to?: number;
  className: string;
  labels: string[];
}): ReactNode {
  const [left, right] = [x(from), x(to)];
  const [bottom, top] = y.range();
  const edge = from === 1 && to < x.domain()[1] ? right : left;
  const label = labels.find((text) => text.length * 5.8 < right - left - 8);
  return (
    <g className={`region ${className}`}>
      <rect x={left} y={top} width={right - left} height={bottom - top} />
      <line x1={edge} x2={edge} y1={top} y2={bottom} />
      <text x={right - 5} y={bottom - 7} textAnchor="end">
        {label}
      </text>
    </g>
  );
}

/** V through its true corners. The stretch where the budget is slack, or V is not attained, is shaded. */
export const CurveLine = memo(function CurveLine({
  result,
  frame,
}: {
  result: Result;
  frame: Frame;
}): ReactNode {
  const { amount } = useWriters();
  const { x, y } = frame;
  const { rounded } = result;
  const [, end] = x.domain();
  const last = rounded.at(-1);
  if (!last) return null;
  const tooSoon = rounded[0].from > 1 && (
    <Region
      frame={frame}
      from={1}
      to={Math.min(end, rounded[0].from)}
      className="too-soon"
      labels={["no rule is this quick", "no rule"]}
    />
  );
  const [least, known] = knownWithin(rounded, end) ?? [];
  if (least === undefined || known === undefined) return tooSoon;
  const corners = cornersIn(result).filter((corner) => corner.alpha <= known);
  const path = (from: number, to: number): string | undefined => curvePath(frame, rounded, [from, to]);
  const tail = last.from < known ? last.course.kind : null;
  return (
    <>
      {tooSoon}
      {tail === "rest" && (
        <Region
          frame={frame}
          from={last.from}
          className="slack"
          labels={[
            `more time adds nothing past α = ${formatDecimal(last.from, 2)}`,
            "more time adds nothing",
            "no more gain",
            "flat",
          ]}
        />
      )}
      {tail === "unfed" && (
        <Region
          frame={frame}
          from={last.from}
          className="unattained"
          labels={["a supremum: no rule attains it", "not attained"]}
        />
      )}
      {result.stage === "done" && known < end && (
        <Region
          frame={frame}
          from={known}
          className="unattained"
          labels={["the curve could not be followed further", "not followed"]}
        />
      )}
      <path className="value-line" d={path(least, tail === "unfed" ? last.from : known)} />
      {tail === "unfed" && <path className="value-line unattained" d={path(last.from, known)} />}
      {corners.length <= MOST_DOTS &&
        corners.map(({ alpha, value, exact, text }) => (
          <circle
            key={text}
            className="corner"
            data-alpha={alpha}
            data-value={value}
            cx={x(alpha)}
            cy={y(value)}
            r={corners.length > 12 ? 2.2 : 3.5}
          >
            <title>{`Corner: α = ${amount(alpha, exact?.alpha)}, V = ${amount(value, exact?.value)}`}</title>
          </circle>
        ))}
    </>
  );
});
