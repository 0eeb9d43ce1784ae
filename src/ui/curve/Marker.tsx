import type { ReactNode } from "react";
import { formatCompact } from "../../model/display.ts";
import { useShown } from "../../store/results.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { useWriters } from "../shared/numbers.ts";
import { textWidth } from "../shared/text.ts";
import { type Frame, RIGHT_MARGIN } from "./frame.ts";

const TANGENT_LENGTH = 62;
/** Half the width of the button that it stands over. */
const NO_BUDGET_INSET = 12;

/** The current point, with the tangent whose slope is λ. */
export function Marker({ frame: { x, y } }: { frame: Frame }): ReactNode {
  const shown = useShown();
  const { amount } = useWriters();
  const hidden = useAnswerHidden();
  if (!shown) return null;
  const { alpha, value, multiplier, attained } = shown.solution;
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  const cy = y.copy().clamp(true)(value);
  const offPlot = Math.abs(cy - y(value)) > 1;
  if (!shown.alpha) {
    const beyond = right + RIGHT_MARGIN - NO_BUDGET_INSET;
    if (hidden) return null;
    return (
      <g className="marker">
        <line className="drop" x1={beyond} x2={beyond} y1={cy} y2={bottom} />
        <circle className={offPlot ? "open" : undefined} cx={beyond} cy={cy} r={6} />
        <text className="marker-text" x={beyond + 6} y={cy - 11} textAnchor="end">
          no budget{offPlot && ", off the plot"}
        </text>
      </g>
    );
  }
  if (alpha > x.domain()[1]) {
    return (
      <text className="marker-text" x={right - 4} y={(top + bottom) / 2} textAnchor="end">
        α = {amount(alpha, shown.exact?.alpha)} is further right →
      </text>
    );
  }
  const cx = x(alpha);
  if (hidden) {
    return (
      <g className="marker">
        <line className="drop" x1={cx} x2={cx} y1={top} y2={bottom} />
      </g>
    );
  }
  if (offPlot) {
    return (
      <text
        className="marker-text"
        x={Math.max(left + 60, Math.min(right - 60, cx))}
        y={cy + (cy === top ? 10 : -4)}
        textAnchor="middle"
      >
        V = {amount(value, shown.exact?.value)} {cy === top ? "↑" : "↓"}
      </text>
    );
  }
  // The rise over one pixel, which on a logarithmic axis depends on where that is.
  const perPixel = x.invert(cx + 0.5) - x.invert(cx - 0.5);
  const angle = Math.atan((multiplier * perPixel * (top - bottom)) / (y.domain()[1] - y.domain()[0]));
  const along = (length: number): string =>
    `${cx + length * Math.cos(angle)} ${cy + length * Math.sin(angle)}`;
  const back = Math.min(
    TANGENT_LENGTH,
    (cx - left) / Math.cos(angle),
    (bottom - cy) / Math.abs(Math.sin(angle)),
  );
  const text = `slope λ = ${multiplier < 1e7 ? amount(multiplier, shown.exact?.multiplier, 3) : formatCompact(multiplier)}`;
  // Above and to the left of a concave, rising curve there is always room, except at the very start.
  // On a logarithmic axis the curve may bend up, and leave no room below.
  const fitsLeft = cx - left > textWidth(text, 12) + 4;
  const [textX, textY] = fitsLeft
    ? [cx - 6, cy - 12]
    : "base" in x && cy > top + 24
      ? [left + 2, cy - 18]
      : [cx + 14, Math.min(bottom - 4, cy + 16)];
  return (
    <g className="marker">
      <line className="drop" x1={cx} x2={cx} y1={cy} y2={bottom} />
      <path className="tangent" d={`M${along(-back)}L${along(Math.min(TANGENT_LENGTH, right + 10 - cx))}`} />
      <circle className={attained ? undefined : "open"} cx={cx} cy={cy} r={6} />
      <text className="marker-text slope-text" x={textX} y={textY} textAnchor={fitsLeft ? "end" : "start"}>
        {text}
      </text>
    </g>
  );
}
