import { LIMITS } from "../../../model/limits.ts";
import {
  filledCells,
  filledCount,
  type Grid,
  type GridRow,
  gridRow,
  isBlank,
  isNumeric,
  isText,
  isWholeNumber,
  usedColumns,
  usualWidth,
} from "./grid.ts";
import { headingOf, isTotal, keyOf } from "./names.ts";
import { holdsData, readsAsTitle } from "./prose.ts";

// The signs that a row is a header, and how one is completed.

const MOST_MARGINS = 4;
const SAMPLE = 50;

/** A column whose cells a header repeats. */
export interface Naming {
  readonly column: number;
  readonly count: number;
  /** Numbers alone may agree by chance. */
  readonly byWords: boolean;
}

/** The column whose cells are most often named in the header. */
export function namingBy(header: GridRow, below: Grid): Naming | null {
  const places = new Map(header.cells.map((cell, k) => [keyOf(cell), k]));
  places.delete("");
  // A footnote may share a word with a title.
  const sample = below
    .slice(0, LIMITS.states)
    .filter((row) => holdsData(row) || filledCount(row) === 1 || row.cells.length === header.cells.length);
  const withData = sample.filter(holdsData);
  const isCornerless = header.cells.length === usualWidth(withData) - 1;
  let best: Naming | null = null;
  for (const column of usedColumns(sample.slice(0, SAMPLE)).slice(0, MOST_MARGINS)) {
    const labels = new Set(sample.map(({ cells }) => keyOf(cells[column] ?? "")));
    const found = [...labels]
      .flatMap((label) => places.get(label) ?? [])
      .filter((k) => isCornerless || k !== column || column === 0);
    const rowCount = new Set(withData.map(({ cells }) => keyOf(cells[column] ?? ""))).size;
    const hasWords = found.some((k) => isText(header.cells[k]));
    const corner = header.cells[column];
    // Under a header are numbers. Names there mean a list of edges.
    const namesBelow = found.some(
      (k) =>
        k > column && sample.slice(0, 5).some(({ cells }) => isText(cells[k]) && labels.has(keyOf(cells[k]))),
    );
    const isOwnRow = found.length === 1 && found[0] === column && header.numbers > 0;
    const hasValues = header.cells.some(
      (cell) => isNumeric(cell) && !isWholeNumber(cell) && /\d/.test(cell) && !labels.has(keyOf(cell)),
    );
    const isBodyRow = hasWords
      ? isOwnRow || (hasValues && found.length < 2)
      : isCornerless
        ? found.length < header.numbers
        : isNumeric(corner ?? "") || 2 * found.length < rowCount;
    if (found.length > (best?.count ?? 0) && !namesBelow && !isBodyRow)
      best = {
        column,
        count: found.length,
        byWords: hasWords || (isText(corner) && found.length >= rowCount),
      };
  }
  return best;
}

/** Whether the row has two headings of a sheet, such as “state” and “reward”. */
export function hasHeadings(row: GridRow, width: number): boolean {
  const headings = new Set(row.cells.slice(0, 40).map(headingOf).filter(Boolean));
  const opens = !holdsData(row) || headingOf(filledCells(row)[0]) !== undefined;
  return headings.size > 1 && row.cells.length >= width - 1 && opens;
}

/** Whether words just over the numbers are one for each column, and no title. */
export function standsOver(row: GridRow, body: Grid, spaced: boolean): boolean {
  const columns = usedColumns(body);
  const hasNames = body.every(({ cells }) => isText(cells[columns[0]]));
  const spare = columns.length - filledCount(row);
  const hasCorner = isBlank(row.cells[columns[0]]) && row.cells.length > 1;
  const fits =
    spare <= 0
      ? row.cells.length <= Math.max(usualWidth(body), (columns.at(-1) ?? 0) + 1)
      : spare === 1 && (hasNames || hasCorner || columns.length === body.length + 1);
  const isLone = filledCount(row) === 1 && columns.length > 1;
  return fits && (hasCorner || (!isLone && !readsAsTitle(row, spaced)));
}

/** Whether a row of numbers could be the states' names, after any corner. */
export function couldNumberStates([corner, ...heads]: readonly string[]): boolean {
  const names = heads.filter((cell) => !isBlank(cell));
  const areDistinct = new Set(names).size === names.length;
  return (
    names.length > 0 &&
    names.every(isWholeNumber) &&
    areDistinct &&
    (!isNumeric(corner) || isWholeNumber(corner))
  );
}

/** R and pandas leave the corner cell out, so that the header is one cell short. */
export function withCorner(header: GridRow, below: Grid): GridRow {
  const body = below.slice(0, SAMPLE).filter(holdsData);
  const [first] = usedColumns(body);
  const isOwnRow = body.some(({ cells }) => keyOf(cells[first] ?? "") === keyOf(header.cells[first] ?? "\n"));
  const lastOf = (rows: Grid): number => usedColumns(rows).at(-1) ?? 0;
  const isShort = header.cells.length === usualWidth(body) - 1;
  const hasIndex = body.every(
    ({ cells }) => isWholeNumber(cells[0]) && (isText(cells[1]) || header.cells.includes(cells[1])),
  );
  const isShifted =
    isOwnRow && !isBlank(header.cells[first])
      ? isShort || lastOf([header]) === lastOf(body) - 1
      : isShort && !isBlank(header.cells[0]) && (headingOf(header.cells[0]) !== "from" || hasIndex);
  return isShifted ? gridRow(header.number, ["", ...header.cells]) : header;
}

/** In a header of two rows, the headings may stand above or below the states' names. */
export function withHeadings(header: GridRow, neighbours: readonly (GridRow | undefined)[]): GridRow {
  const others = neighbours.flatMap((row) => (row && row.numbers === 0 && filledCount(row) > 1 ? [row] : []));
  if (others.length === 0) return header;
  const heading = (k: number): string | undefined =>
    others
      .map(({ cells }) => cells[k])
      .find((cell) => cell && (isTotal(cell) || (headingOf(cell) ?? "to") !== "to"));
  return gridRow(
    header.number,
    header.cells.map((cell, k) => (isBlank(cell) ? (heading(k) ?? cell) : cell)),
  );
}
