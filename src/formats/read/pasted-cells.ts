import { namesIn, readsAsFormula } from "../../formulas/parse.ts";
import { LIMITS } from "../../model/limits.ts";
import { parseNumber } from "../../model/number-text.ts";
import { isRest } from "../../model/row.ts";
import { readBlock } from "./block.ts";
import { checkByteCount } from "./reading.ts";
import { checkExtent } from "./table/grid.ts";

/** Cells with formulas, back from a spreadsheet. Only the model's own parameters tell a formula from a heading. */
function formulaBlock(
  text: string,
  startsWithNames: boolean,
  parameters: readonly string[],
): string[][] | null {
  const lines = /\p{L}/u.test(text) ? text.replace(/\r?\n$/, "").split(/\r?\n/, LIMITS.states + 2) : [];
  if (lines.length > LIMITS.states + 1) return null;
  const rows = lines.map((line) => line.split("\t", 2 * LIMITS.states).map((cell) => cell.trim()));
  for (const row of rows) checkExtent(0, row.length);
  const fits = (cell: string): boolean =>
    cell === "" ||
    isRest(cell) ||
    !!parseNumber(cell).value ||
    (readsAsFormula(cell) && namesIn(cell).every((name) => parameters.includes(name)));
  const cells = rows.flatMap((row) => row.slice(startsWithNames ? 1 : 0));
  return cells.some((cell) => /\p{L}/u.test(cell)) && cells.every(fits) ? rows : null;
}

/** The cells to lay down in the editor. Null if the text must be read as a whole model. */
export function pastedCells(
  text: string,
  startsWithNames: boolean,
  parameters: readonly string[],
): string[][] | null {
  checkByteCount(text.length);
  return formulaBlock(text, startsWithNames, parameters) ?? readBlock(text, startsWithNames);
}
