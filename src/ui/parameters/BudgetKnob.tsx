import type { ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { currentAlpha } from "../../store/alpha-axis.ts";
import { useDocument } from "../../store/document.ts";
import { BudgetRange } from "../shared/BudgetRange.tsx";

export function BudgetKnob(): ReactNode {
  return (
    <div className="knob budget-knob">
      <span className="knob-name">
        <b>α</b> <span className="quiet">time budget</span>
      </span>
      <BudgetRange label="Slide the budget" />
      <output aria-live="off">{formatDecimal(useDocument(currentAlpha))}</output>
    </div>
  );
}
