import type { ReactNode } from "react";
import type { LegendItem } from "../shared/LegendRows.tsx";
import { stopColour } from "../shared/stop-colour.ts";

const SWATCHES = [0, 0.2, 0.4, 0.6, 0.8, 1];

const SCALE: LegendItem = {
  text: "stop probability δ, 0 to 1",
  keyWidth: 9 * SWATCHES.length,
  key: (
    <>
      {SWATCHES.map((stop, k) => (
        <rect key={stop} x={9 * k} y={-5} width={9} height={10} fill={stopColour(stop)} />
      ))}
      <rect className="outline" y={-5} width={9 * SWATCHES.length} height={10} />
    </>
  ),
};

const line = (className: string): ReactNode => (
  <g className={className}>
    <path className="line" d="M0 0h16" strokeWidth={2} />
  </g>
);

export function legendItems(hasUnfedLoop: boolean, crowded: boolean): LegendItem[] {
  return [
    SCALE,
    { text: "randomises", keyWidth: 13, key: <circle className="coin" cx={6} r={5} /> },
    { text: "never visited", keyWidth: 13, key: <circle className="outline dashed" cx={6} r={5.5} /> },
    { text: "move made", keyWidth: 16, key: line("edge used") },
    { text: "move not made", keyWidth: 16, key: line("edge") },
    ...(crowded ? [{ text: "labels: name · reward r", keyWidth: -5, key: null }] : []),
    ...(hasUnfedLoop
      ? [
          {
            text: "loop that no best rule enters",
            keyWidth: 13,
            key: <rect className="unfed" y={-6} width={12} height={12} rx={2} />,
          },
        ]
      : []),
  ];
}
