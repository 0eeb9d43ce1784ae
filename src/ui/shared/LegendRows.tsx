import type { ReactNode } from "react";
import { textWidth } from "./text.ts";

export interface LegendItem {
  readonly text: string;
  /** Drawn from x = 0 rightward, centred on y = 0. */
  readonly key: ReactNode;
  readonly keyWidth: number;
}

export interface Legend {
  readonly height: number;
  readonly placed: readonly (LegendItem & { readonly x: number; readonly y: number })[];
}

const ROW_HEIGHT = 17;

/** Legends are part of the SVG, so that an exported picture explains itself. */
export function layOutLegend(items: readonly LegendItem[], width: number): Legend {
  let [x, row] = [1, 0];
  const placed = items.map((item) => {
    const length = item.keyWidth + 5 + 0.91 * textWidth(item.text, 11);
    if (x > 1 && x + length > width) [x, row] = [1, row + 1];
    const place = { ...item, x, y: (row + 0.5) * ROW_HEIGHT };
    x += length + 14;
    return place;
  });
  return { placed, height: items.length ? (row + 1) * ROW_HEIGHT : 0 };
}

export function LegendRows({ legend, y }: { legend: Legend; y: number }): ReactNode {
  return legend.placed.map((item, k) => (
    <g key={k} className="legend" transform={`translate(${item.x} ${y + item.y})`}>
      {item.key}
      <text x={item.keyWidth + 5} dy="0.35em">
        {item.text}
      </text>
    </g>
  ));
}
