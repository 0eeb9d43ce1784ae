import type { ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { currentAlpha, slideAlpha, useAxisEnd } from "../../store/alpha-axis.ts";
import { endGesture, useDocument } from "../../store/document.ts";

const CORNER_PULL = 0.008;

/** Moves α where the curve, which has the usual slider, is out of sight. */
export function BudgetKnob(): ReactNode {
  const alpha = useDocument(currentAlpha);
  const end = useAxisEnd();
  return (
    <div className="knob budget-knob">
      <span className="knob-name">
        <b>α</b> <span className="quiet">time budget</span>
      </span>
      <input
        type="range"
        aria-label="Slide the budget"
        aria-valuetext={formatDecimal(alpha)}
        min={1}
        max={end}
        step="any"
        value={Math.min(alpha, end)}
        onChange={(event) => slideAlpha(event.target.valueAsNumber, CORNER_PULL * (end - 1))}
        onPointerUp={endGesture}
        onBlur={endGesture}
      />
      <output aria-live="off">{formatDecimal(alpha)}</output>
    </div>
  );
}
