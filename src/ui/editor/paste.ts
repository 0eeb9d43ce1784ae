import type { ClipboardEvent } from "react";
import { readsAsFormula } from "../../formulas/parse.ts";
import { fillBlock } from "../../model/bulk-edits.ts";
import { plural } from "../../model/display.ts";
import { parseNumber } from "../../model/number-text.ts";
import { currentDraft, edit } from "../../store/document.ts";
import { tell } from "../../store/messages.ts";
import { chosenAction } from "../../store/view.ts";
import { receive, reportingFailure } from "../shared/incoming.ts";
import type { Cursor } from "./cursor.ts";

async function fillFrom({ row, column }: Cursor, text: string): Promise<void> {
  const block = (await import("../../formats/block.ts")).readBlock(text, column === 0);
  if (!block) return receive({ name: "", content: text });
  const before = currentDraft();
  const filled = fillBlock(before, chosenAction(before.states), row, column, block);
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

/** "1 -2" could be a formula too, but with no name or bracket it is more likely two cells. */
const isOneFormula = (text: string): boolean => /[(\p{L}]/u.test(text) && readsAsFormula(text);

/** One cell's worth of text is left to the browser. */
export function pasteAt(event: ClipboardEvent, cursor: Cursor): void {
  const text = event.clipboardData.getData("text/plain");
  const holdsSeveral =
    cursor.column > 0 &&
    /[[{(]|[\d%][\s,;]+[-.\d]/.test(text) &&
    !parseNumber(text).value &&
    !isOneFormula(text) &&
    !/^[\d,]{1,7}$/.test(text);
  if (!/[\t\r\n]/.test(text) && !holdsSeveral) return;
  event.preventDefault();
  void reportingFailure("Nothing was pasted.", () => fillFrom(cursor, text));
}
