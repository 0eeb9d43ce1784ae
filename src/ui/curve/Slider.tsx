import type { KeyboardEvent, ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { budgetNumber, budgetOf } from "../../model/number-text.ts";
import { jumpToCorner, nudgeAlpha, slideAlpha } from "../../store/alpha-axis.ts";
import { endGesture, useDocument } from "../../store/document.ts";
import type { Scale } from "../shared/Axes.tsx";

const THUMB = 20;
const CORNER_PULL = 4;

/** Moves α to where the pointer is, landing on a corner if one is within a few pixels. */
export const slideAlong = (x: Scale, alpha: number): void =>
  slideAlpha(alpha, x.invert(CORNER_PULL) - x.invert(0));

const KEYS: Partial<Record<string, (fine: boolean) => void>> = {
  ArrowRight: (fine) => nudgeAlpha(1, fine),
  ArrowUp: (fine) => nudgeAlpha(1, fine),
  ArrowLeft: (fine) => nudgeAlpha(-1, fine),
  ArrowDown: (fine) => nudgeAlpha(-1, fine),
  PageDown: () => jumpToCorner(1),
  PageUp: () => jumpToCorner(-1),
};

function onKeyDown(event: KeyboardEvent): void {
  const act = KEYS[event.key];
  if (!act || event.defaultPrevented) return;
  event.preventDefault();
  act(event.shiftKey);
}

export function Slider({ x, pixelsPerUnit }: { x: Scale; pixelsPerUnit: number }): ReactNode {
  const alpha = useDocument((state) => budgetNumber(budgetOf(state.draft.alpha)));
  const [left, right] = x.range();
  const [, end] = x.domain();
  return (
    <input
      type="range"
      className="alpha-slider"
      // The thumb's centre travels half a thumb short of each end of the track.
      style={{
        marginLeft: (left - THUMB / 2) * pixelsPerUnit,
        width: (right - left + THUMB) * pixelsPerUnit,
      }}
      aria-label="Time budget α"
      aria-valuetext={formatDecimal(alpha)}
      min={1}
      max={end}
      step="any"
      value={Math.min(alpha, end)}
      onChange={(event) => slideAlong(x, event.target.valueAsNumber)}
      onKeyDown={onKeyDown}
      onPointerUp={endGesture}
      onBlur={endGesture}
    />
  );
}
