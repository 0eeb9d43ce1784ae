import type { ReactNode } from "react";
import { hasBans, type Model } from "../../model/model.ts";
import type { LegendItem } from "../shared/LegendRows.tsx";
import { commonCost, everyMoveText } from "../shared/state-facts.ts";
import { stopColour } from "../shared/stop-colour.ts";
import { diamond, startMark } from "./geometry.ts";
import { networkOf } from "./network.ts";
import { isCrowded, startsAnywhere } from "./scene.ts";

const SWATCHES = [0, 0.2, 0.4, 0.6, 0.8, 1];

const STOP_SCALE: LegendItem = {
  text: "stop probability δ, 0 to 1",
  keyWidth: 8 * SWATCHES.length,
  key: (
    <>
      {SWATCHES.map((stop, k) => (
        <rect key={stop} x={8 * k} y={-5} width={8} height={10} style={{ fill: stopColour(stop) }} />
      ))}
      <rect className="outline" y={-5} width={8 * SWATCHES.length} height={10} />
    </>
  ),
};

const legendNote = (text: string): LegendItem => ({ text, keyWidth: -5, key: null });

const line = (className: string): ReactNode => (
  <g className={className}>
    <path className="line" d="M0 0h16" strokeWidth={2} />
  </g>
);

export function legendItems(model: Model, hasUnfedLoop: boolean): LegendItem[] {
  const cost = commonCost(model);
  return [
    STOP_SCALE,
    { text: "tosses a coin", keyWidth: 13, key: <circle className="coin" cx={6} r={5} /> },
    { text: "never visited", keyWidth: 13, key: <circle className="outline dashed" cx={6} r={5.5} /> },
    ...(networkOf(model).draws
      ? []
      : [
          { text: "move made", keyWidth: 16, key: line("edge used") },
          { text: "not made", keyWidth: 16, key: line("edge") },
        ]),
    startsAnywhere(model)
      ? legendNote("starts anywhere")
      : { text: "start", keyWidth: 8, key: <path className="start-mark" d={startMark(8, 0, 13)} /> },
    ...(hasBans(model)
      ? [
          {
            text: "no stopping",
            keyWidth: 13,
            key: <path className="outline" d={diamond({ x: 6, y: 0 }, 5.5)} />,
          },
        ]
      : []),
    ...(cost ? [legendNote(everyMoveText(cost))] : []),
    ...(isCrowded(model) ? [legendNote("labels: name · reward")] : []),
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
