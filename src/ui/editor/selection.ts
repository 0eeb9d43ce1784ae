import type { ClipboardEvent, KeyboardEvent } from "react";
import type { DraftState } from "../../model/draft.ts";
import { cellOf } from "../../model/edits.ts";
import { valueIn } from "../../model/lookup.ts";
import { cellText } from "../../model/number-text.ts";
import { clearRange, fillDown, mapRange, type Range } from "../../model/range-edits.ts";
import { useBuilt } from "../../store/building.ts";
import { edit } from "../../store/document.ts";
import { type Cursor, rangeOf } from "./cursor.ts";

/** Beside the plain text, so that a paste here need not guess whether words are formulas or headings. */
export const CELLS_TYPE = "application/x-stopping-explorer-cells";

export interface Selection {
  readonly states: readonly DraftState[];
  readonly action: string;
  readonly cursor: Cursor;
  readonly readOnly: boolean;
}

/** As typed. A matrix that formulas make shows rounded numbers, and gives the exact ones. */
export function selectedCells({ states, action, cursor, readOnly }: Selection): string[][] {
  const { drawn } = useBuilt.getState();
  return mapRange(states, rangeOf(cursor), (state, field) => {
    const text = cellOf(state, action, field);
    return readOnly && field !== "name" && text !== ""
      ? cellText(valueIn(drawn, state.id, action, field))
      : text;
  });
}

const quoted = (cell: string): string => (/[\t\r\n"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export const tabSeparated = (cells: readonly string[][]): string =>
  cells.map((row) => `${row.map(quoted).join("\t")}\n`).join("");

export const clearCells = (action: string, range: Range): void =>
  edit((draft) => clearRange(draft, action, range));
export const fillCellsDown = (action: string, range: Range): void =>
  edit((draft) => fillDown(draft, action, range));

/** Copies or cuts. The text of one cell that can be edited is left to the browser. */
export function copySelection(event: ClipboardEvent, selection: Selection): void {
  const { cursor, action, readOnly } = selection;
  if (!cursor.anchor && !readOnly) return;
  event.preventDefault();
  const cells = selectedCells(selection);
  event.clipboardData.setData("text/plain", cursor.anchor ? tabSeparated(cells) : cells[0][0]);
  if (cursor.anchor) event.clipboardData.setData(CELLS_TYPE, JSON.stringify(cells));
  if (event.type === "cut" && !readOnly) clearCells(action, rangeOf(cursor));
}

/** Whether the key was one that edits the selection. */
export function editSelection(event: KeyboardEvent, { cursor, action, readOnly }: Selection): boolean {
  const fills = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "d";
  const clears = cursor.anchor !== undefined && (event.key === "Delete" || event.key === "Backspace");
  if (!readOnly && (fills || clears)) (fills ? fillCellsDown : clearCells)(action, rangeOf(cursor));
  return fills || clears;
}
