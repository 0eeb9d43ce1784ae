import { floats } from "../../model/field.ts";
import { pieceAt } from "../../solver/curve.ts";
import { occupation, ruleBlend, stateSolution } from "../../solver/solution.ts";
import type { Result } from "../../store/results.ts";
import { RANDOMISES_COLOUR, stopColour, UNVISITED_COLOUR } from "../shared/stop-colour.ts";

interface Cell {
  /** Null where the state is never visited. */
  readonly colour: string | null;
  readonly randomises: boolean;
}

/**
 * One row for each state and one column for each pixel of α. δ is not linear in α, so each column is read from the curve.
 * With more states than pixels, the rows are an even sample.
 */
export function paintStrips(context: CanvasRenderingContext2D, result: Result, axisEnd: number): void {
  const { width, height } = context.canvas;
  const { states } = result.model;
  const rows = Math.min(states.length, height);
  const rowHeight = height / rows;
  const gap = rowHeight >= 6 ? Math.ceil(rowHeight / 10) : 0;
  const columns = Array.from({ length: width }, (_, column) => {
    const alpha = 1 + ((axisEnd - 1) * (column + 0.5)) / width;
    const piece = pieceAt(floats, result.rounded, alpha);
    return piece && { piece, blend: ruleBlend(floats, piece, alpha).blend };
  }).filter((column) => column !== null);

  function cellsOf(state: number): Cell[] {
    const cells: Cell[] = [];
    for (const [k, { piece, blend }] of columns.entries()) {
      // Within one piece only a state that randomises changes its δ.
      if (piece === columns[k - 1]?.piece && !cells[k - 1].randomises) cells.push(cells[k - 1]);
      else {
        const { stopped, running } = occupation(floats, blend, state, states[state].actions.length);
        const { stopProbability, randomises } = stateSolution(floats, stopped, running, 0);
        cells.push({ colour: stopProbability === null ? null : stopColour(stopProbability), randomises });
      }
    }
    return cells;
  }

  context.clearRect(0, 0, width, height);
  for (let row = 0; row < rows; row++) {
    const state = Math.floor((row * states.length) / rows);
    const top = Math.round(row * rowHeight);
    const thickness = Math.round((row + 1) * rowHeight) - top - gap;
    const cells = cellsOf(state);
    for (let from = 0, to = 1; from < cells.length; to++) {
      const { colour, randomises } = cells[from];
      if (cells[to]?.colour === colour && cells[to].randomises === randomises) continue;
      context.fillStyle = colour ?? UNVISITED_COLOUR;
      if (colour) context.fillRect(from, top, to - from, thickness);
      else
        for (let dash = from; dash < to; dash += 6)
          context.fillRect(dash, top + (thickness >> 1), Math.min(2, to - dash), 1);
      if (randomises) {
        const underline = Math.min(thickness, Math.max(2, Math.round(thickness / 5)));
        context.fillStyle = RANDOMISES_COLOUR;
        context.fillRect(from, top + thickness - underline, to - from, underline);
      }
      from = to;
    }
  }
}
