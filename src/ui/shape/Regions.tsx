import { group } from "d3";
import type { ReactNode } from "react";
import type { LegendItem } from "../shared/LegendRows.tsx";
import { stopColour } from "../shared/stop-colour.ts";
import { classes } from "../shared/text.ts";
import { type Look, type Rectangle, rectanglePath } from "./cells.ts";

export interface Region extends Rectangle {
  readonly look: Look;
}

/** Hatching for what is never visited and diamonds for a ban, so that neither rests on colour. */
export function Patterns(): ReactNode {
  return (
    <defs>
      <pattern id="unvisited" width={5} height={5} patternUnits="userSpaceOnUse">
        <path className="hatch" d="M-1 1l2-2M0 5l5-5M4 6l2-2" />
      </pattern>
      <pattern id="banned" width={9} height={9} patternUnits="userSpaceOnUse">
        <path className="ban-mark" d="M4.5 2.5l2 2-2 2-2-2z" />
      </pattern>
    </defs>
  );
}

function Shading({ look: { stop, visited, banned, coin }, path }: { look: Look; path: string }): ReactNode {
  const decision = stop === null ? undefined : coin ? "coin" : stop ? "stop" : "go";
  return (
    <>
      <path
        className={classes("shading", !visited && "faint", coin && "tosses")}
        data-decision={decision}
        data-visited={visited}
        d={path}
        style={stop === null ? undefined : { fill: stopColour(stop) }}
      />
      {!visited && <path d={path} fill="url(#unvisited)" />}
      {banned && <path d={path} fill="url(#banned)" />}
    </>
  );
}

/** One path for all that looks alike, with the coin on top. */
export function Regions({ regions }: { regions: readonly Region[] }): ReactNode {
  const alike = [...group(regions, (region) => region.look)].sort(
    ([a], [b]) => Number(a.coin) - Number(b.coin),
  );
  return alike.map(([look, own], k) => (
    <Shading key={k} look={look} path={own.map(rectanglePath).join("")} />
  ));
}

const SWATCH = rectanglePath({ x: 0, y: -5.5, width: 14, height: 11 });

function swatch(text: string, look: Partial<Look>): LegendItem {
  const whole: Look = { stop: 0, visited: true, banned: false, coin: false, action: null, ...look };
  return {
    text,
    keyWidth: 14,
    key: (
      <>
        <Shading look={whole} path={SWATCH} />
        {!look.coin && <path className="outline" d={SWATCH} />}
      </>
    ),
  };
}

/** A trial rule need not be the best. */
export const regionLegend = (hasBans: boolean, isTrial: boolean): LegendItem[] => [
  swatch("stop", { stop: 1 }),
  swatch("go on", {}),
  swatch("coin", { stop: 0.4, coin: true }),
  swatch(`never visited: what ${isTrial ? "it would do" : "would be best"}`, { stop: 1, visited: false }),
  ...(hasBans ? [swatch("no stopping", { banned: true })] : []),
];
