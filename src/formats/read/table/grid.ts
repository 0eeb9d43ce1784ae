import { LIMITS, sizeProblem } from "../../../model/limits.ts";

import { InputError } from "../reading.ts";

export interface GridRow {
  /** As a spreadsheet or an editor would number it. */
  readonly number: number;
  /** Untrimmed. */
  readonly cells: readonly string[];
  /** How many of the cells are numbers, and how many are text. */
  readonly numbers: number;
  readonly texts: number;
}

export type Grid = readonly GridRow[];

/** Loose on purpose: it tells numbers from names, and leaves faults in a number to the exact parser. */
const NUMBER_LIKE =
  /^[-+−–]?[.,]?\d[\d.,]*(?:[\u00a0\u202f]\d[\d.,]*)*(?:e[-+−]?\d+)?(?: ?\/ ?\d[\d.]*|\s?%)?$/i;
const LONGEST_NUMBER = 1000;

/** ½, 1⁄2 and full-width digits, as a keyboard would have them. */
export function plainDigits(cell: string): string {
  if (cell.length > LONGEST_NUMBER || !/[^ -~]/.test(cell)) return cell;
  const narrow = cell
    .replace(/[％＋-９Ｅｅ]|[⁰¹²³⁴-⁹]+(?=[⁄/])|(?<=[⁄/])[₀-₉]+/g, (wide) => wide.normalize("NFKC"))
    .replace(/^(\d+)·(?=\d)/, "$1.")
    .replace(/[\u200b-\u200f\u2060]/g, "");
  const [, sign, whole, vulgar] = /^([-−]?)(\d{0,9}) ?([¼-¾⅐-⅞])$/.exec(narrow) ?? [];
  if (!vulgar) return narrow.replace(/[⁄∕]/, "/");
  const [top, bottom] = vulgar.normalize("NFKC").split("⁄").map(Number);
  return `${sign}${Number(whole) * bottom + top}/${bottom}`;
}

export const isBlank = (cell: string | undefined): boolean => !cell || cell.trim() === "";
/** How tables and sparse matrices write zero. */
export const isDash = (cell: string): boolean => cell.length === 1 && "-–—−.·⋅".includes(cell);

export function isNumeric(cell: string): boolean {
  if (cell === "0" || cell === "") return cell === "0";
  const text = cell.trim();
  return (
    text.length < LONGEST_NUMBER &&
    (isDash(text) || (NUMBER_LIKE.test(plainDigits(text)) && !text.endsWith(",")))
  );
}

export const isWholeNumber = (cell = ""): boolean => /^\s*-?\d+\s*$/.test(cell);
export const isText = (cell: string | undefined): boolean => !isBlank(cell) && !isNumeric(cell ?? "");
export const filledCells = ({ cells }: GridRow): string[] => cells.filter((cell) => !isBlank(cell));
export const widthOf = (grid: Grid): number =>
  grid.reduce((most, row) => Math.max(most, row.cells.length), 0);

/** Whole numbers counting up from 0 or 1, as tools write when there are no names. */
export const isCounting = (cells: readonly string[]): boolean =>
  /^[01]$/.test(cells[0]?.trim() ?? "") &&
  cells.every((cell, k) => cell.trim() === String(Number(cells[0]) + k));

/** The number of cells that most rows have; on a tie, that of the later row. */
export function usualWidth(grid: Grid): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of grid) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    if ((counts.get(cells.length) ?? 0) >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}

/** The indices of the columns that hold anything. */
export function usedColumns(grid: Grid): number[] {
  const used: boolean[] = [];
  for (const { cells } of grid) for (let k = 0; k < cells.length; k++) used[k] ||= !isBlank(cells[k]);
  return [...used.keys()].filter((k) => used[k]);
}

export function gridRow(number: number, cells: readonly string[]): GridRow {
  let [numbers, texts] = [0, 0];
  // A large matrix repeats its zero.
  let known = "0";
  for (const cell of cells) {
    if (cell === known || isNumeric(cell)) {
      known = cell;
      numbers++;
    } else if (!isBlank(cell)) texts++;
  }
  return { number, cells, numbers, texts };
}

export const filledCount = (row: GridRow): number => row.numbers + row.texts;
export const textOf = (row: GridRow): string =>
  row.cells
    .slice(0, 200)
    .filter((cell) => !isBlank(cell))
    .slice(0, 30)
    .map((cell) => cell.trim().slice(0, 300))
    .join(" ");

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
