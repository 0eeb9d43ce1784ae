import type { LegendItem } from "./LegendRows.tsx";
import { stopColour } from "./stop-colour.ts";

const SWATCHES = [0, 0.2, 0.4, 0.6, 0.8, 1];

export const STOP_SCALE: LegendItem = {
  text: "go on to stop: δ from 0 to 1",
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

export const legendNote = (text: string): LegendItem => ({ text, keyWidth: -5, key: null });
