import { splitCode } from "./table/code.ts";
import { delimiterOf, forEachRow, withPlainLineEnds } from "./table/delimited.ts";
import { checkExtent, isCounting, isText } from "./table/grid.ts";
import { nameIn } from "./table/names.ts";
import { SPACE_GROUPED } from "./table/numbers.ts";

/** "1 500" stays in one cell, where the editor queries it. Split, it would overwrite a neighbour unseen. */
const isLabel = (cell: string): boolean => isText(cell) && !SPACE_GROUPED.test(cell.trim());

/**
 * The cells of a block copied from a spreadsheet. Null if the text is a whole model instead,
 * or has labels, which must be matched by name and not laid down by position.
 */
export function readBlock(raw: string, startsWithNames: boolean): string[][] | null {
  const text = withPlainLineEnds(raw).replace(/\n$/, "");
  if (/^\s*\{/.test(text) || splitCode(text)) return null;
  const isOneColumn = text
    .split("\n")
    .every((line) => !isLabel(line) || (startsWithNames && !/[,;]/.test(line)));
  const rows: string[][] = [];
  forEachRow(text, text.includes("\t") || isOneColumn ? "\t" : delimiterOf(text), ({ cells }) => {
    checkExtent(rows.length, Math.max(rows.length, cells.length));
    rows.push(cells.map((cell, k) => (startsWithNames && k === 0 ? nameIn(cell) : cell.trim())));
  });
  const hasLabels = rows.some((cells) => cells.slice(startsWithNames ? 1 : 0).some(isLabel));
  const [corner, ...heads] = rows[0] ?? [];
  const hasNumberedHeader =
    corner === "" &&
    heads.length > 1 &&
    isCounting(heads) &&
    isCounting(rows.slice(1).map((cells) => cells[0]));
  return hasLabels || hasNumberedHeader ? null : rows;
}
