import { memo, type ReactNode } from "react";
import type { FloatCurve } from "../../solver/curve.ts";
import { curvePath, type Frame, knownWithin } from "./frame.ts";

/** An earlier curve: a pin, or the one from before a drag. */
export const Ghost = memo(function Ghost({
  curve,
  frame,
  className,
}: {
  curve: FloatCurve;
  frame: Frame;
  className: string;
}): ReactNode {
  const known = knownWithin(curve, frame.x.domain()[1]);
  return known && <path className={`ghost ${className}`} d={curvePath(frame, curve, known)} />;
});

export const PLOT_CLIP = "plot-clip";

/** While the axes hold still, a curve may leave them. */
export function PlotClip({ frame: { x, y } }: { frame: Frame }): ReactNode {
  const [bottom, top] = y.range();
  return (
    <clipPath id={PLOT_CLIP}>
      <rect x={0} y={top - 4} width={x.range()[1] + 6} height={Math.max(0, bottom - top + 4)} />
    </clipPath>
  );
}
