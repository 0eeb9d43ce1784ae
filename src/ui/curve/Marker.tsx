import type { ReactNode } from "react";
import { formatCompact } from "../../model/display.ts";
import { useShown } from "../../store/results.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { useWriters } from "../shared/numbers.ts";
import { textWidth } from "../shared/text.ts";
import type { Frame } from "./frame.ts";

const TANGENT_LENGTH = 62;

/** The current point, with the tangent whose slope is λ. */
export function Marker({ frame: { x, y } }: { frame: Frame }): ReactNode {
  const shown = useShown();
  const { amount } = useWriters();
  const hidden = useAnswerHidden();
  if (!shown) return null;
  const { alpha, value, multiplier, attained } = shown.solution;
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  if (alpha > x.domain()[1]) {
    return (
      <text className="marker-text" x={right - 4} y={(top + bottom) / 2} textAnchor="end">
        α = {amount(alpha, shown.exact?.alpha)} is further right →
      </text>
    );
  }
  const [cx, cy] = [x(alpha), y(value)];
  if (hidden) {
    return (
      <g className="marker">
        <line className="drop" x1={cx} x2={cx} y1={top} y2={bottom} />
      </g>
    );
  }
  const angle = Math.atan2(
    (multiplier * (top - bottom)) / (y.domain()[1] - y.domain()[0]),
    (right - left) / (x.domain()[1] - 1),
  );
  const along = (length: number): string =>
    `${cx + length * Math.cos(angle)} ${cy + length * Math.sin(angle)}`;
  const back = Math.min(
    TANGENT_LENGTH,
    (cx - left) / Math.cos(angle),
    (bottom - cy) / Math.abs(Math.sin(angle)),
  );
  const text = `slope λ = ${multiplier < 1e7 ? amount(multiplier, shown.exact?.multiplier, 3) : formatCompact(multiplier)}`;
  // Above and to the left of a concave, rising curve there is always room, except at the very start.
  const fitsLeft = cx - left > textWidth(text, 12) + 4;
  return (
    <g className="marker">
      <line className="drop" x1={cx} x2={cx} y1={cy} y2={bottom} />
      <path className="tangent" d={`M${along(-back)}L${along(Math.min(TANGENT_LENGTH, right + 10 - cx))}`} />
      <circle className={attained ? undefined : "open"} cx={cx} cy={cy} r={6} />
      <text
        className="marker-text"
        x={fitsLeft ? cx - 6 : cx + 14}
        y={fitsLeft ? cy - 12 : Math.min(bottom - 4, cy + 16)}
        textAnchor={fitsLeft ? "end" : "start"}
      >
        {text}
      </text>
    </g>
  );
}
