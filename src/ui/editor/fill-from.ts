import * as z from "zod/mini";
import { pastedCells } from "../../formats/read/pasted-cells.ts";
import { fillBlock } from "../../model/bulk-edits.ts";
import { plural } from "../../model/display.ts";
import { fillRange } from "../../model/range-edits.ts";
import { currentDraft, edit } from "../../store/document.ts";
import { tell } from "../../store/messages.ts";
import { receive, receiveCells } from "../../store/opening.ts";
import { chosenAction } from "../../store/view.ts";
import { type Cursor, rangeOf } from "./cursor.ts";

/** Anything longer is split in the reader's worker, where it cannot freeze the page. */
const MOST_AT_ONCE = 50_000;

export async function fillFrom(cursor: Cursor, text: string, copiedHere: string): Promise<void> {
  const { top: row, left: column } = rangeOf(cursor);
  const parameters = currentDraft().parameters?.map(({ name }) => name) ?? [];
  const block = copiedHere
    ? z.array(z.array(z.string())).parse(JSON.parse(copiedHere))
    : await (text.length > MOST_AT_ONCE ? receiveCells : pastedCells)(text, column === 0, parameters);
  if (block === undefined) return;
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
