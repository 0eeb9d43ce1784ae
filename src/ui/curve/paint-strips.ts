import { floats } from "../../model/field.ts";
import { pieceAt } from "../../solver/curve.ts";
import { occupation, ruleBlend, stateSolution } from "../../solver/solution.ts";
import type { Result } from "../../store/results.ts";
import { stopColour } from "../shared/stop-colour.ts";

export interface StripColours {
  readonly accent: string;
  readonly unvisited: string;
}

/**
 * One row for each state and one column for each pixel of α. δ is not linear in α, so each column is read from the curve.
 * With more states than pixels, the rows are an even sample.
 */
export function paintStrips(
  context: CanvasRenderingContext2D,
  result: Result,
  axisEnd: number,
  colours: StripColours,
): void {
  const { width, height } = context.canvas;
  const { states } = result.model;
  const rows = Math.min(states.length, height);
  const rowHeight = height / rows;
  const gap = rowHeight >= 6 ? Math.ceil(rowHeight / 10) : 0;
  const blends = Array.from({ length: width }, (_, column) => {
    const alpha = 1 + ((axisEnd - 1) * (column + 0.5)) / width;
    const piece = pieceAt(floats, result.rounded, alpha);
    return piece && ruleBlend(floats, piece, alpha).blend;
  }).filter((blend) => blend !== null);

  context.clearRect(0, 0, width, height);
  for (let row = 0; row < rows; row++) {
    const state = Math.floor((row * states.length) / rows);
    const top = Math.round(row * rowHeight);
    const thickness = Math.round((row + 1) * rowHeight) - top - gap;
    const cells = blends.map((blend) => {
      const { stopped, running } = occupation(floats, blend, state, states[state].actions.length);
      const { stopProbability, randomises } = stateSolution(floats, stopped, running, 0);
      return { colour: stopProbability === null ? null : stopColour(stopProbability), randomises };
    });
    for (let from = 0, to = 1; from < cells.length; to++) {
      const { colour, randomises } = cells[from];
      if (cells[to]?.colour === colour && cells[to].randomises === randomises) continue;
      context.fillStyle = colour ?? colours.unvisited;
      if (colour) context.fillRect(from, top, to - from, thickness);
      else
        for (let dash = from; dash < to; dash += 6)
          context.fillRect(dash, top + (thickness >> 1), Math.min(2, to - dash), 1);
      if (randomises) {
        const underline = Math.min(thickness, Math.max(2, Math.round(thickness / 5)));
        context.fillStyle = colours.accent;
        context.fillRect(from, top + thickness - underline, to - from, underline);
      }
      from = to;
    }
  }
}
