import type { CSSProperties, KeyboardEvent, ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { budgetNumber, budgetOf, NO_BUDGET } from "../../model/number-text.ts";
import { jumpToCorner, nudgeAlpha, roundText, slideAlpha } from "../../store/alpha-axis.ts";
import { endGesture, setAlpha, useDocument } from "../../store/document.ts";
import type { Scale } from "../shared/Axes.tsx";
import { classes } from "../shared/text.ts";

const THUMB = 20;
const CORNER_PULL = 4;

/** Moves α to where the pointer is, landing on a corner if one is within a few pixels. */
export const slideAlong = (x: Scale, alpha: number): void =>
  slideAlpha(alpha, x.invert(x(alpha) + CORNER_PULL) - alpha);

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

/** Lines a slider up with an axis. The thumb's centre travels half a thumb short of each end of the track. */
export function underAxis(x: Scale, pixelsPerUnit: number): CSSProperties {
  const [left, right] = x.range();
  return { marginLeft: (left - THUMB / 2) * pixelsPerUnit, width: (right - left + THUMB) * pixelsPerUnit };
}

export function AlphaSlider({ x, pixelsPerUnit }: { x: Scale; pixelsPerUnit: number }): ReactNode {
  const alpha = useDocument((state) => budgetNumber(budgetOf(state.draft.alpha)));
  const unlimited = !Number.isFinite(alpha);
  const [, end] = x.domain();
  const [toTrack, fromTrack] = "base" in x ? [Math.log10, (power: number) => 10 ** power] : [Number, Number];
  return (
    <div className="slider-row">
      <input
        type="range"
        className={classes("alpha-slider", unlimited && "unused")}
        style={underAxis(x, pixelsPerUnit)}
        aria-label="Time budget α"
        aria-valuetext={unlimited ? "no budget" : formatDecimal(alpha)}
        min={toTrack(1)}
        max={toTrack(end)}
        step="any"
        value={toTrack(Math.min(alpha, end))}
        onChange={(event) => slideAlong(x, fromTrack(event.target.valueAsNumber))}
        onKeyDown={onKeyDown}
        onPointerUp={endGesture}
        onBlur={endGesture}
      />
      <button
        type="button"
        className="no-budget"
        aria-label="No budget"
        title="No budget: the classical problem"
        aria-pressed={unlimited}
        onClick={() => setAlpha(unlimited ? roundText(end) : NO_BUDGET)}
      >
        ∞
      </button>
    </div>
  );
}
