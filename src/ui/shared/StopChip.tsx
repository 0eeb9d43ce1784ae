import type { ReactNode } from "react";
import { stopColour } from "./stop-colour.ts";
import { classes } from "./text.ts";

/** A small copy of a state's node, to stand beside its δ in text. */
export function StopChip({ stop, randomises }: { stop: number | null; randomises?: boolean }): ReactNode {
  return (
    <span
      className={classes("stop-chip", stop === null && "unvisited", randomises && "randomises")}
      style={stop === null ? undefined : { background: stopColour(stop) }}
    />
  );
}
