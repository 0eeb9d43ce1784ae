import { max, scaleLinear } from "d3";
import { type ReactNode, useRef } from "react";
import type { Bin } from "../../../analysis/simulate.ts";
import { formatDecimal } from "../../../model/display.ts";
import { Axes } from "../../shared/Axes.tsx";
import { LegendRows, layOutLegend } from "../../shared/LegendRows.tsx";
import { useSize } from "../../shared/use-size.ts";

const LEGEND = [
  {
    text: "share of runs with this τ",
    keyWidth: 10,
    key: <rect className="observed" y={-5} width={10} height={10} />,
  },
  { text: "exact law", keyWidth: 8, key: <circle className="exact" cx={4} r={3} /> },
  {
    text: "over budget",
    keyWidth: 10,
    key: <rect className="observed late" y={-5} width={10} height={10} />,
  },
];

const rangeText = ({ from, to }: Bin): string =>
  to === from ? `${from}` : Number.isFinite(to) ? `${from} to ${to}` : `${from} or more`;

export function Histogram({ bins, alpha }: { bins: readonly Bin[]; alpha: number }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const span = bins[1].from - 1;
  const open = bins[bins.length - 1];
  const legend = layOutLegend(Number.isFinite(alpha) ? LEGEND : LEGEND.slice(0, -1), width);
  const x = scaleLinear([0.5, open.from + span - 0.5], [36, width - 22]);
  const y = scaleLinear(
    [0, max(bins, (bin) => Math.max(bin.exact, bin.observed)) ?? 1],
    [height - 20, legend.height + 8],
  ).nice(3);
  const barWidth = x(span) - x(0);
  const ticks = x
    .ticks(width / 70)
    .filter((tick) => Number.isInteger(tick) && x(tick) < x(open.from + span / 2 - 0.5) - 34);
  return (
    <div className="chart histogram" ref={frame}>
      <svg
        role="img"
        aria-label="A histogram of the stopping time over its exact law. A table follows."
        viewBox={`0 0 ${width} ${height}`}
      >
        {width > 0 && (
          <>
            <LegendRows legend={legend} y={0} />
            <Axes x={x} y={y} xTicks={ticks} yTicks={y.ticks(3)} />
            {bins.map((bin) => (
              <g key={bin.from}>
                <rect
                  className={bin.from > alpha ? "observed late" : "observed"}
                  x={x(bin.from - 0.5) + 0.08 * barWidth}
                  width={0.84 * barWidth}
                  y={y(bin.observed)}
                  height={y(0) - y(bin.observed)}
                />
                <circle className="exact" cx={x(bin.from - 0.5) + barWidth / 2} cy={y(bin.exact)} r={3} />
              </g>
            ))}
            <text
              className="axis-title"
              x={x(open.from - 0.5) + barWidth / 2}
              y={y(0) + 16}
              textAnchor="middle"
            >
              later
            </text>
            {alpha < open.from && (
              <g className="marker">
                <line className="drop" x1={x(alpha)} x2={x(alpha)} y1={y.range()[1]} y2={y(0)} />
                <text className="marker-text" x={x(alpha) + 4} y={y.range()[1] + 10}>
                  α
                </text>
              </g>
            )}
          </>
        )}
      </svg>
      <div className="for-readers">
        <table aria-label="The law of the stopping time">
          <thead>
            <tr>
              <th scope="col">τ</th>
              <th scope="col">Share of runs</th>
              <th scope="col">Exact law</th>
            </tr>
          </thead>
          <tbody>
            {bins.map((bin) => (
              <tr key={bin.from}>
                <th scope="row">{rangeText(bin)}</th>
                <td>{formatDecimal(bin.observed)}</td>
                <td>{formatDecimal(bin.exact)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
