import { curveStepAfter, line, scaleLinear } from "d3";
import { type ReactNode, useMemo, useRef } from "react";
import { alphaScale, useAxis } from "../../../store/alpha-axis.ts";
import { cornersIn, type Shown } from "../../../store/results.ts";
import { Axes, widestTick } from "../../shared/Axes.tsx";
import { useSize } from "../../shared/use-size.ts";
import { highestPrice } from "./trial-price.ts";

interface Props {
  readonly shown: Shown;
  /** A price that is being tried, and the E[τ] that it leads to. */
  readonly trial?: { readonly price: number; readonly time?: number };
}

export function PriceChart({ shown: { result, solution }, trial }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const { end: axisEnd, logarithmic } = useAxis();
  const { x, y, backdrop } = useMemo(() => {
    const known = Math.min(axisEnd, result.rounded.at(-1)?.to ?? axisEnd);
    const steps = cornersIn(result).filter(({ alpha }) => alpha <= known);
    const y = scaleLinear([0, highestPrice(result)], [height - 22, 22]).clamp(true);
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
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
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
        <g className="marker">
          {solution.alpha <= axisEnd && (
            <line className="drop" x1={cx} x2={cx} y1={trial ? top : cy} y2={bottom} />
          )}
          {solution.alpha <= axisEnd && !trial && <circle cx={cx} cy={cy} r={6} />}
          {solution.alpha <= axisEnd && trial && (
            <text className="marker-text" x={cx + 4} y={top + 9}>
              α
            </text>
          )}
          {trial && trial.price <= y.domain()[1] && (
            <>
              <line className="drop" x1={left} x2={right} y1={y(trial.price)} y2={y(trial.price)} />
              {trial.time !== undefined && trial.time <= axisEnd && (
                <circle cx={x(trial.time)} cy={y(trial.price)} r={6} />
              )}
            </>
          )}
        </g>
      </svg>
    </div>
  );
}
