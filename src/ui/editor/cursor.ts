import type { KeyboardEvent } from "react";
import { FIXED_FIELDS } from "../../model/bulk-edits.ts";

export interface Cursor {
  readonly row: number;
  readonly column: number;
}

/** Where a key leads, as in a spreadsheet. Null leaves the key to the text field or the browser. */
export function cursorAfter(
  event: KeyboardEvent<HTMLInputElement>,
  { row, column }: Cursor,
  rows: number,
): Cursor | null {
  const columns = rows + FIXED_FIELDS.length;
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  const far = event.ctrlKey || event.metaKey;
  const by = (down: number, across: number): Cursor => ({
    row: Math.max(0, Math.min(rows - 1, row + down * (far ? rows : 1))),
    column: Math.max(0, Math.min(columns - 1, column + across * (far ? columns : 1))),
  });
  if (event.altKey || event.nativeEvent.isComposing) return null;
  switch (event.key) {
    case "ArrowUp":
      return by(-1, 0);
    case "ArrowDown":
      return by(1, 0);
    case "PageUp":
      return by(-8, 0);
    case "PageDown":
      return by(8, 0);
    case "Enter":
      return by(event.shiftKey ? -1 : 1, 0);
    // Inside the text these move the caret.
    case "ArrowLeft":
      return selectionStart === 0 && !event.shiftKey ? by(0, -1) : null;
    case "ArrowRight":
      return selectionEnd === value.length && !event.shiftKey ? by(0, 1) : null;
    case "Tab": {
      const next = row * columns + column + (event.shiftKey ? -1 : 1);
      return next < 0 || next >= rows * columns
        ? null
        : { row: Math.floor(next / columns), column: next % columns };
    }
    default:
      return null;
  }
}
