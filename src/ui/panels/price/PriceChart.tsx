import { curveStepAfter, line, scaleLinear } from "d3";
import { type ReactNode, useMemo, useRef } from "react";
import { alphaScale, useAxis } from "../../../store/alpha-axis.ts";
import { cornersIn, type Shown } from "../../../store/results.ts";
import { Axes, widestTick } from "../../shared/Axes.tsx";
import { useSize } from "../../shared/use-size.ts";

export function PriceChart({ shown: { result, solution } }: { shown: Shown }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const { end: axisEnd, logarithmic } = useAxis();
  const { x, y, backdrop } = useMemo(() => {
    const known = Math.min(axisEnd, result.rounded.at(-1)?.to ?? axisEnd);
    const steps = cornersIn(result).filter(({ alpha }) => alpha <= known);
    const y = scaleLinear([0, steps[0]?.slope || 1], [height - 22, 22]).nice(4);
    const x = alphaScale({ end: axisEnd, logarithmic }, [widestTick(y.ticks(4)) + 14, width - 14]);
    const points = [...steps, ...steps.slice(-1).map((step) => ({ ...step, alpha: known }))];
    const path = line().curve(curveStepAfter)(points.map(({ alpha, slope }) => [x(alpha), y(slope)]));
    const backdrop = (
      <>
        <Axes x={x} y={y} />
        <path className="value-line" d={path ?? undefined} />
      </>
    );
    return { x, y, backdrop };
  }, [result, axisEnd, logarithmic, width, height]);
  const [cx, cy] = [x(solution.alpha), y(solution.multiplier)];
  return (
    <div className="chart" ref={frame}>
      <svg
        role="img"
        aria-label="The price of time λ against the time budget. The Solution tab lists it at each corner."
        viewBox={`0 0 ${width} ${height}`}
      >
        <text className="axis-title" y={11}>
          price of time λ, against time budget α
        </text>
        {width > 0 && backdrop}
        {solution.alpha <= axisEnd && (
          <g className="marker">
            <line className="drop" x1={cx} x2={cx} y1={cy} y2={y(0)} />
            <circle cx={cx} cy={cy} r={6} />
          </g>
        )}
      </svg>
    </div>
  );
}
