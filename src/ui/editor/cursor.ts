import type { KeyboardEvent } from "react";
import { FIXED_FIELDS } from "../../model/bulk-edits.ts";
import { plural } from "../../model/display.ts";
import type { Range } from "../../model/range-edits.ts";

export interface Cursor {
  readonly row: number;
  readonly column: number;
  /** The far corner, while more than one cell is selected. */
  readonly anchor?: Cursor;
}

export const isSameCell = (a: Cursor, b: Cursor): boolean => a.row === b.row && a.column === b.column;

export function extended(from: Cursor, { row, column }: Cursor): Cursor {
  const anchor = from.anchor ?? from;
  return isSameCell(anchor, { row, column }) ? { row, column } : { row, column, anchor };
}

/** States may have gone since the cursor was put down. */
export function clamped(cursor: Cursor, rows: number): Cursor {
  const inside = ({ row, column }: Cursor): Cursor => ({
    row: Math.min(row, rows - 1),
    column: Math.min(column, rows + FIXED_FIELDS.length - 1),
  });
  return extended(inside(cursor.anchor ?? cursor), inside(cursor));
}

export const rangeOf = ({ row, column, anchor = { row, column } }: Cursor): Range => ({
  top: Math.min(row, anchor.row),
  bottom: Math.max(row, anchor.row),
  left: Math.min(column, anchor.column),
  right: Math.max(column, anchor.column),
});

export const rangeText = ({ top, bottom, left, right }: Range): string =>
  `${plural(bottom - top + 1, "row")} by ${plural(right - left + 1, "column")}`;

/** Where a key leads, as in a spreadsheet. Null leaves the key to the text field or the browser. */
export function cursorAfter(
  event: KeyboardEvent<HTMLInputElement>,
  cursor: Cursor,
  rows: number,
): Cursor | null {
  const { row, column } = cursor;
  const columns = rows + FIXED_FIELDS.length;
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  const far = event.ctrlKey || event.metaKey;
  const by = (down: number, across: number): Cursor => ({
    row: Math.max(0, Math.min(rows - 1, row + down * (far ? rows : 1))),
    column: Math.max(0, Math.min(columns - 1, column + across * (far ? columns : 1))),
  });
  const move = (down: number, across: number): Cursor =>
    event.shiftKey ? extended(cursor, by(down, across)) : by(down, across);
  // Shift and an arrow still select within text that is being edited.
  const whole = cursor.anchor !== undefined || (selectionStart === 0 && selectionEnd === value.length);
  if (event.altKey || event.nativeEvent.isComposing) return null;
  switch (event.key) {
    case "ArrowUp":
      return move(-1, 0);
    case "ArrowDown":
      return move(1, 0);
    case "PageUp":
      return move(-8, 0);
    case "PageDown":
      return move(8, 0);
    case "Enter":
      return by(event.shiftKey ? -1 : 1, 0);
    // Inside the text these move the caret.
    case "ArrowLeft":
      return whole || (event.shiftKey ? selectionEnd : selectionStart) === 0 ? move(0, -1) : null;
    case "ArrowRight":
      return whole || (event.shiftKey ? selectionStart : selectionEnd) === value.length ? move(0, 1) : null;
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
