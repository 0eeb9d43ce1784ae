import { scaleLinear } from "d3";
import { type ReactNode, useRef } from "react";
import type { Trade } from "../../../analysis/trade.ts";
import { formatDecimal } from "../../../model/display.ts";
import { floats } from "../../../model/field.ts";
import { setView } from "../../../store/view.ts";
import { useSize } from "../../shared/use-size.ts";

const THUMB_RADIUS = 8;
const LABEL_ROOM = 60;

/** The value along the trade, over the slider that makes it. */
export function TradeChart({
  trade: { far, best },
  share,
  value,
}: {
  trade: Trade;
  share: number;
  value: number;
}): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const x = scaleLinear([0, 1], [THUMB_RADIUS, width - THUMB_RADIUS]);
  const y = scaleLinear(
    [0, 1],
    floats.same(far.value, best.value) ? [height / 2, height / 2] : [height - 12, 34],
  );
  const [cx, cy] = [x(share), y(share)];
  return (
    <div>
      <div className="chart" ref={frame}>
        <svg
          role="img"
          aria-label={`The value runs in a straight line from ${formatDecimal(far.value)} to ${formatDecimal(best.value)}.`}
          viewBox={`0 0 ${width} ${height}`}
        >
          <text className="axis-title" y={11}>
            value, along the trade
          </text>
          <path className="value-line" d={`M${x(0)} ${y(0)}L${x(1)} ${y(1)}`} />
          {[0, 1].map((end) => (
            <circle key={end} className="corner" cx={x(end)} cy={y(end)} r={4} />
          ))}
          <g className="marker">
            <line className="drop" x1={cx} x2={cx} y1={cy} y2={height} />
            <circle cx={cx} cy={cy} r={6} />
            <text
              className="marker-text"
              x={cx}
              y={cy - (cx < LABEL_ROOM ? 18 : 12)}
              textAnchor={cx < LABEL_ROOM ? "start" : "end"}
            >
              {formatDecimal(value)}
            </text>
          </g>
        </svg>
      </div>
      <input
        type="range"
        aria-label="Trade time between the coins"
        aria-valuetext={`value ${formatDecimal(value)}`}
        min={0}
        max={1}
        step={0.02}
        value={share}
        onChange={(event) => setView({ trade: event.target.valueAsNumber })}
      />
      <p className="hint trade-ends">
        <span>a coin is gone</span>
        <span>two coins</span>
        <span>a coin is gone</span>
      </p>
    </div>
  );
}
