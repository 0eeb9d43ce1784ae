import { fieldNamed } from "../fields.ts";
import { InputError } from "../reading.ts";
import type { Frame, Region } from "./frame.ts";
import { filledCells, filledCount, type Grid, type GridRow, isBlank } from "./grid.ts";
import type { HeadedColumns } from "./headed-columns.ts";
import { isField, type Layout } from "./layout.ts";
import { allWhole, isSumRow } from "./margins.ts";
import { headingOf, isTotal, keyOf, nameIn } from "./names.ts";
import { holdsData, isUnits } from "./prose.ts";

// What the rows under a header are.

const SUMMARY = /\b(?:stationary|steady|equilibrium|long.?run|limit(?:ing)?)\b|^(?:π|pi|mean|average)$/i;

/** Subheadings, units and footnotes have no numbers, and name no state. */
export function bodyOf({ below }: Frame, header: GridRow, { rowRoles }: Region): Grid {
  const heads = new Set(header.cells.map(keyOf));
  const width = header.cells.length;
  const isSheet = header.cells.some((cell) => headingOf(cell) === "action");
  const last = below.findLastIndex((row) => holdsData(row) && row.cells.length >= width - 1);
  return below.filter((row, k) => {
    if (rowRoles[row.number]) return true;
    // Files that were joined end to end have the header again.
    if (isSheet && row.cells.every((cell, at) => cell === header.cells[at]) && filledCount(row) > 1)
      return false;
    const filled = filledCells(row);
    const endsHeader =
      k === 0 &&
      row.numbers === 0 &&
      (isBlank(row.cells[0]) || filled.every((cell) => headingOf(cell) !== undefined));
    const namesState =
      heads.has(keyOf(filled[0])) &&
      headingOf(filled[0]) !== "from" &&
      (filled.length === 1 || row.cells.length === width);
    if (namesState) return true;
    if (k === 0 && isUnits(row)) return false;
    if (holdsData(row)) return true;
    return (
      !endsHeader && filledCount(row) > 1 && (k < last || (row.cells.length === width && row.numbers > 0))
    );
  });
}

interface HeadedRows extends Pick<Layout, "rows" | "vectors"> {
  /** The names of rows that only sum up the others. */
  readonly summaries: readonly string[];
}

export function headedRows(
  header: GridRow,
  body: Grid,
  { nameColumn, fields, free }: HeadedColumns,
  { rowRoles }: Region,
): HeadedRows {
  const inHeader = new Set(free.map((index) => keyOf(header.cells[index] ?? "")).filter(Boolean));
  const rows: Layout["rows"][number][] = [];
  const vectors: Layout["vectors"][number][] = [];
  const summaries: string[] = [];
  for (const row of body) {
    const role = rowRoles[row.number];
    const written = nameIn(row.cells[nameColumn ?? -1]);
    // Merged cells leave the state blank in all but the first of its rows.
    const name = written || (fields.action !== undefined && rows.at(-1)?.name) || "";
    const isState = role === "probabilities" || inHeader.has(keyOf(name));
    // A chain may begin in a state called “start”, and a lone letter may be short for a state.
    const mayBeState =
      isState ||
      /^start$/i.test(name) ||
      (/^[a-z]$/i.test(name) && (rows.length < free.length || allWhole([row], free)));
    const field = role ?? (mayBeState ? undefined : fieldNamed(name));
    const isNameless = nameColumn !== null && name === "";
    if (isField(field) && (role || fields[field] === undefined)) vectors.push({ row, field });
    else if (rows.length && !isState && (isTotal(name) || SUMMARY.test(name))) summaries.push(name);
    else if (
      isNameless &&
      row === body.at(-1) &&
      isSumRow(
        row,
        rows.map((own) => own.row),
        free,
      )
    )
      summaries.push(`${row.number}`);
    else if (isNameless)
      throw new InputError(`Row ${row.number}: the state’s name is missing.`, { question: "roles" });
    else rows.push({ row, name });
  }
  return { rows, vectors, summaries };
}
