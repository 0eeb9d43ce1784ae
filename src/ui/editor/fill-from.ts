import * as z from "zod/mini";
import { readBlock } from "../../formats/read/block.ts";
import { namesIn, readsAsFormula } from "../../formulas/parse.ts";
import { fillBlock } from "../../model/bulk-edits.ts";
import { plural } from "../../model/display.ts";
import { parseNumber } from "../../model/number-text.ts";
import { fillRange } from "../../model/range-edits.ts";
import { isRest } from "../../model/row.ts";
import { currentDraft, edit } from "../../store/document.ts";
import { tell } from "../../store/messages.ts";
import { chosenAction } from "../../store/view.ts";
import { receive } from "../shared/incoming.ts";
import { type Cursor, rangeOf } from "./cursor.ts";

/** Cells with formulas, back from a spreadsheet. Only the model's own parameters tell a formula from a heading. */
function formulaBlock(text: string, startsWithNames: boolean): string[][] | null {
  const known = currentDraft().parameters?.map(({ name }) => name) ?? [];
  const rows = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim()));
  const fits = (cell: string): boolean =>
    cell === "" ||
    isRest(cell) ||
    !!parseNumber(cell).value ||
    (readsAsFormula(cell) && namesIn(cell).every((name) => known.includes(name)));
  const cells = rows.flatMap((row) => row.slice(startsWithNames ? 1 : 0));
  return cells.some((cell) => /\p{L}/u.test(cell)) && cells.every(fits) ? rows : null;
}

export async function fillFrom(cursor: Cursor, text: string, copiedHere: string): Promise<void> {
  const { top: row, left: column } = rangeOf(cursor);
  const block = copiedHere
    ? z.array(z.array(z.string())).parse(JSON.parse(copiedHere))
    : (formulaBlock(text, column === 0) ?? readBlock(text, column === 0));
  if (!block) return receive({ name: "", content: text });
  const before = currentDraft();
  const action = chosenAction(before.states);
  const filled =
    cursor.anchor && block.length === 1 && block[0].length === 1
      ? fillRange(before, action, rangeOf(cursor), () => block[0][0])
      : fillBlock(before, action, row, column, block);
  if (!filled) {
    const size = `${plural(block.length, "row")} by ${plural(block[0].length, "column")}`;
    return tell(
      "error",
      `A block of ${size} does not fit from this cell, so nothing was pasted. Start further left, or paste it under Open as a whole model.`,
    );
  }
  edit(() => filled);
  const added = filled.states.length - before.states.length;
  if (added) tell("note", `Added ${plural(added, "state")} to make room for the pasted cells.`);
}
