import { LIMITS } from "../../model/limits.ts";
import { checkExtent, isCounting, isText } from "./table/grid.ts";
import { nameIn } from "./table/names.ts";
import { SPACE_GROUPED } from "./table/numbers.ts";
import { delimiterOf, recordsOf } from "./text/delimited.ts";
import { lineCounter, withPlainLineEnds } from "./text/lines.ts";

/** How JSON, a script or LaTeX begins. A name such as [0,1) or [1] does not. */
const CODE = /^\s*\{|\\begin\{|\[\s*\[|(?:=|<-)\s*[\w.]*[[(]|^\s*(?:[\w.]+\(\s*(?:c\(|\[)|\[\s*[-\d./]+[ ;])/;

/** "1 500" stays in one cell, where the editor queries it. Split, it would overwrite a neighbour unseen. */
const isLabel = (cell: string): boolean => isText(cell) && !SPACE_GROUPED.test(cell.trim());

/**
 * The cells of a block copied from a spreadsheet. Null if the text is a whole model instead,
 * or has labels, which must be matched by name and not laid down by position.
 */
export function readBlock(raw: string, startsWithNames: boolean): string[][] | null {
  const text = withPlainLineEnds(raw).replace(/\n$/, "");
  if (CODE.test(text.slice(0, 2000)) || lineCounter(text)(text.length) > LIMITS.states + 1) return null;
  const isOneColumn = text
    .split("\n")
    .every((line) => !isLabel(line) || (startsWithNames && !/[,;]/.test(line)));
  const rows: string[][] = [];
  for (const { number, cells } of recordsOf(
    text,
    text.includes("\t") || isOneColumn ? "\t" : delimiterOf(text),
  )) {
    while (rows.length < number - 1) rows.push([""]);
    checkExtent(rows.length, Math.max(rows.length, cells.length));
    rows.push(cells.map((cell, k) => (startsWithNames && k === 0 ? nameIn(cell) : cell.trim())));
  }
  for (let end = text.length; end === 0 || text[end - 1] === "\n"; end--) rows.push([""]);
  const hasLabels = rows.some((cells) => cells.slice(startsWithNames ? 1 : 0).some(isLabel));
  const [corner, ...heads] = rows[0] ?? [];
  const hasNumberedHeader =
    corner === "" &&
    heads.length > 1 &&
    isCounting(heads) &&
    isCounting(rows.slice(1).map((cells) => cells[0]));
  return hasLabels || hasNumberedHeader ? null : rows;
}
