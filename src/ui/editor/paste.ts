import type { ClipboardEvent } from "react";
import { readsAsFormula } from "../../formulas/parse.ts";
import { parseNumber } from "../../model/number-text.ts";
import { reportingFailure } from "../shared/incoming.ts";
import type { Cursor } from "./cursor.ts";
import { CELLS_TYPE } from "./selection.ts";

/** "1 -2" could be a formula too, but with no name or bracket it is more likely two cells. */
const isOneFormula = (text: string): boolean => /[(\p{L}]/u.test(text) && readsAsFormula(text);

/** One cell's worth of text fills a range, and is otherwise left to the browser. */
export function pasteAt(event: ClipboardEvent, cursor: Cursor): void {
  const text = event.clipboardData.getData("text/plain");
  const holdsSeveral =
    cursor.column > 0 &&
    /[[{(]|[\d%][\s,;]+[-.\d]/.test(text) &&
    !parseNumber(text).value &&
    !isOneFormula(text) &&
    !/^[\d,]{1,7}$/.test(text);
  if (!/[\t\r\n]/.test(text) && !holdsSeveral && !(cursor.anchor && text)) return;
  const copiedHere = event.clipboardData.getData(CELLS_TYPE);
  event.preventDefault();
  void reportingFailure("Nothing was pasted.", async () =>
    (await import("./fill-from.ts")).fillFrom(cursor, text, copiedHere),
  );
}
