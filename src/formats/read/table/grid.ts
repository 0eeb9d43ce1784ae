import { LIMITS, sizeProblem } from "../../../model/limits.ts";
import { InputError } from "../reading.ts";

export interface GridRow {
  /** As a spreadsheet or an editor would number it. */
  readonly number: number;
  /** Untrimmed. */
  readonly cells: readonly string[];
}

export type Grid = readonly GridRow[];

/** Loose on purpose: it tells numbers from names, and leaves faults in a number to the exact parser. */
const NUMBER_LIKE =
  /^[-+−–]?(?:[.,]?\d[\d.,]*(?:[\u00a0\u202f]\d[\d.,]*)*(?:e[-+−]?\d+)?(?: ?\/ ?\d[\d.]*| ?%)?)$|^[-–—.]$/i;

export const isBlank = (cell: string | undefined): boolean => cell === undefined || cell.trim() === "";
export const isNumeric = (cell: string): boolean =>
  cell === "0" || (cell.length < 1000 && NUMBER_LIKE.test(cell.trim()));
export const isText = (cell: string | undefined): boolean => !isBlank(cell) && !isNumeric(cell ?? "");
export const filledCells = ({ cells }: GridRow): string[] => cells.filter((cell) => !isBlank(cell));
export const widthOf = (grid: Grid): number =>
  grid.reduce((most, row) => Math.max(most, row.cells.length), 0);

/** Whole numbers counting up from 0 or 1, as tools write when there are no names. */
export const isCounting = (cells: readonly string[]): boolean =>
  /^[01]$/.test(cells[0]?.trim() ?? "") &&
  cells.every((cell, k) => cell.trim() === String(Number(cells[0]) + k));

/** Room for headers, titles and padding. */
const SLACK = 100;

/** Refuses a table that cannot be within the limits, before any more of it is read. */
export function checkExtent(rows: number, columns: number): void {
  const problem = sizeProblem(columns - SLACK, rows - LIMITS.states - SLACK);
  if (problem) throw new InputError(problem);
}

export function refuseRagged(row: GridRow, expected: number): never {
  throw new InputError(
    `Row ${row.number} has ${row.cells.length} cell${row.cells.length === 1 ? "" : "s"} where the others have ${expected}. Give every row the same number, with 0 or a blank for zero.`,
  );
}
