import type { ReactNode } from "react";
import { tell } from "../../store/messages.ts";
import { withCommandKey } from "../shared/command-key.ts";
import { rangeOf, rangeText } from "./cursor.ts";
import { clearCells, fillCellsDown, type Selection, selectedCells, tabSeparated } from "./selection.ts";

async function copy(selection: Selection): Promise<void> {
  try {
    await navigator.clipboard.writeText(tabSeparated(selectedCells(selection)));
  } catch {
    tell("error", `The browser did not allow copying. Press ${withCommandKey("C")} in the matrix instead.`);
  }
}

export function RangeTools(selection: Selection): ReactNode {
  const { action, cursor } = selection;
  const range = rangeOf(cursor);
  const tools = [
    ["Copy", withCommandKey("C"), () => void copy(selection)],
    ["Fill down", withCommandKey("D"), () => fillCellsDown(action, range)],
    ["Clear", "Delete", () => clearCells(action, range)],
  ] as const;
  return (
    <p className="hint">
      {rangeText(range)}
      {tools.map(([label, key, act]) => (
        <button
          type="button"
          className="link"
          key={label}
          title={key}
          // The focus stays in the matrix, ready for the next key.
          onMouseDown={(event) => event.preventDefault()}
          onClick={act}
        >
          {label}
        </button>
      ))}
    </p>
  );
}
