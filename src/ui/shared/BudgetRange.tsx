import type { ReactNode } from "react";
import { formatDecimal } from "../../model/display.ts";
import { currentAlpha, currentAxisEnd, slideAlpha, useAxisEnd } from "../../store/alpha-axis.ts";
import { endGesture, useDocument } from "../../store/document.ts";

/** As a share of the axis. */
const CORNER_PULL = 0.008;

export const slideBudget = (alpha: number): void => slideAlpha(alpha, CORNER_PULL * (currentAxisEnd() - 1));

/** A plain slider for α, where the curve, which has the usual one, may be out of sight. */
export function BudgetRange({ label }: { label: string }): ReactNode {
  const alpha = useDocument(currentAlpha);
  const end = useAxisEnd();
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={`α = ${formatDecimal(alpha)}`}
      min={1}
      max={end}
      step="any"
      value={Math.min(alpha, end)}
      onChange={(event) => slideBudget(event.target.valueAsNumber)}
      onPointerUp={endGesture}
      onBlur={endGesture}
    />
  );
}
