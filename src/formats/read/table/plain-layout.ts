import { plural } from "../../../model/display.ts";
import { fieldNamed } from "../fields.ts";
import { InputError } from "../reading.ts";
import type { Frame, Region } from "./frame.ts";
import {
  filledCells,
  filledCount,
  type Grid,
  type GridRow,
  isBlank,
  isCounting,
  isText,
  refuseRagged,
  usedColumns,
  usualWidth,
  widthOf,
} from "./grid.ts";
import { isColumnField, isField, type Layout } from "./layout.ts";
import { nameIn } from "./names.ts";
import { roughly } from "./numbers.ts";
import { holdsData } from "./prose.ts";

/**
 * A blank row or column may be padding or may be zeros. The reading that makes a square wins.
 * If both do, they are zeros just when the matrix uses blanks for zero elsewhere.
 */
function squareOf(
  rows: Grid,
  withBlanks: Grid,
  isFree: (column: number) => boolean,
): { rows: Grid; columns: number[]; notices: string[] } {
  const used = usedColumns(rows).filter(isFree);
  const every = Array.from({ length: widthOf(rows) }, (_, k) => k).filter(isFree);
  const usesBlanks = rows.some(({ cells }) => used.some((k) => k < cells.length && isBlank(cells[k])));
  const readings = [
    { rows, columns: used },
    { rows, columns: every },
    { rows: withBlanks, columns: used },
    { rows: withBlanks, columns: every },
  ];
  const square = (usesBlanks ? readings.toReversed() : readings).find(
    (own) =>
      own.rows.length === own.columns.length &&
      own.rows.every(({ cells }) => cells.length > own.columns[own.columns.length - 1]),
  );
  if (square) {
    const isPadded = withBlanks.length > rows.length || every.length > used.length;
    const keepsBlanks = square.rows.length > rows.length || square.columns.length > used.length;
    const notices = keepsBlanks
      ? ["Wholly blank rows or columns were read as zeros."]
      : usesBlanks && isPadded
        ? ["Wholly blank rows or columns were left out."]
        : [];
    return { ...square, notices };
  }
  const squareWidth = rows.length + widthOf(rows) - every.length;
  const expected = rows.some(({ cells }) => cells.length === squareWidth) ? squareWidth : usualWidth(rows);
  const ragged = rows.find(({ cells }) => cells.length !== expected);
  if (ragged) refuseRagged(ragged, expected);
  throw new InputError(
    `The table at row ${rows[0].number} has ${plural(rows.length, "row")} of ${used.length}. A matrix with no header must be square: add the missing ${rows.length < used.length ? "rows" : "columns"}, or name the rows and the columns.`,
    { question: "roles" },
  );
}

/** The column of names in a table with no header, if it has words for names. */
function wordColumn(rows: Grid): number | null {
  const [first] = usedColumns(rows);
  return 2 * rows.filter(({ cells }) => isText(cells[first])).length > rows.length ? first : null;
}

/** Wrong sums are then more likely to come from a row or a column that is something else. */
function isOdd(rows: Grid, columns: readonly number[]): boolean {
  const anyValue = (test: (value: number) => boolean): boolean =>
    rows.some(({ cells }) => columns.some((k) => test(roughly(cells[k]))));
  const edges = [columns.map((k) => rows[0].cells[k]), rows.map(({ cells }) => cells[columns[0]])];
  const isNumbered = rows.length > 2 && edges.some(isCounting);
  return (
    rows.length < 2 ||
    isNumbered ||
    (anyValue((value) => value > 1) && anyValue((value) => value > 0 && value < 1))
  );
}

/** A file may begin with its matrix's size: “3”, or “3 3”. */
function withoutSize(frame: Frame): Frame {
  const [first, ...rest] = frame.below;
  const size = rest.filter(holdsData).length;
  const isSize =
    size > 1 &&
    filledCount(first) < 3 &&
    filledCells(first).every((cell) => cell.trim() === `${size}`) &&
    rest[0].numbers === size;
  return isSize ? { ...frame, above: [...frame.above, first], below: rest } : frame;
}

/** A square of numbers with no header, and perhaps a name before each row. */
export function plainLayout(frame: Frame, region: Region, numberedBy: number | null = null): Layout {
  const { above, below } = withoutSize(frame);
  const { rowRoles, columnRoles } = region;
  const width = usualWidth(below.filter(holdsData));
  // The last row of a square stays, though its numbers may be mistyped.
  const isRow = (row: GridRow, k: number): boolean =>
    holdsData(row) ||
    row.number in rowRoles ||
    (k < width && filledCount(row) === width && width > 1 && !region.spaced);
  const end = below.findLastIndex(isRow) + 1;
  const isVectorRow = ({ cells }: GridRow): boolean => isText(cells[0]) && fieldNamed(cells[0]) !== undefined;
  const isComment = (row: GridRow): boolean => filledCount(row) === 1 && /^\s*[#%]/.test(row.cells[0]);
  const filled = below.slice(0, end).filter((row) => !isComment(row));
  const vectorsApart = filled.some((row) => !isText(row.cells[0])) || filled.length >= widthOf(filled);
  const vectors = filled.flatMap((row) => {
    const field =
      rowRoles[row.number] ??
      (vectorsApart && isVectorRow(row) && row.cells[0].length > 1 ? fieldNamed(row.cells[0]) : undefined);
    return isField(field) ? [{ row, field }] : [];
  });
  const body = filled.filter((row) => !vectors.some((vector) => vector.row === row));
  if (body.length === 0)
    throw new InputError("No row is left to hold the probabilities.", { question: "roles" });
  const chosen = [...columnRoles].find(([, role]) => role === "names")?.[0];
  const nameColumn =
    chosen ?? numberedBy ?? (columnRoles.get(usedColumns(body)[0]) ? null : wordColumn(body));
  const isFree = (k: number): boolean =>
    k > (nameColumn ?? -1) && (columnRoles.get(k) ?? "probabilities") === "probabilities";
  const [after, before] = [above.at(-1)?.number ?? 0, below[end]?.number ?? Number.POSITIVE_INFINITY];
  const inBody = new Set(body);
  const withBlanks =
    nameColumn === null
      ? region.rows.filter(
          (row) => row.number > after && row.number < before && (inBody.has(row) || filledCount(row) === 0),
        )
      : body;
  const { rows, columns, notices } = squareOf(body, withBlanks, isFree);
  if (rows.every((row) => row.numbers === 0)) throw new InputError("The table has no numbers.");
  const names = rows.map((row, k) => {
    const name = nameColumn === null ? `${k + 1}` : nameIn(row.cells[nameColumn]).replace(/(?<=.):$/, "");
    if (!name) throw new InputError(`Row ${row.number}: the state’s name is missing.`);
    return name;
  });
  return {
    header: null,
    nameColumn,
    fields: Object.fromEntries(
      [...columnRoles].flatMap(([k, role]) => (isColumnField(role) ? [[role, k]] : [])),
    ),
    targets: columns.map((index, k) => ({ index, name: names[k] })),
    rows: rows.map((row, k) => ({ row, name: names[k] })),
    vectors,
    skipped: [...above, ...below.filter((row, k) => k >= end || isComment(row))],
    notices:
      nameColumn === null
        ? notices
        : ["The columns have no names, so they were taken in the order of the rows.", ...notices],
    doubtful: numberedBy !== null || isOdd(rows, columns),
  };
}
