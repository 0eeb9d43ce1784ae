import { FIXED_FIELDS } from "../../model/bulk-edits.ts";
import { briefText } from "../../model/display.ts";
import { actionOf, type DraftState, rowEntries } from "../../model/draft.ts";
import { cellOf } from "../../model/edits.ts";
import { valueIn } from "../../model/lookup.ts";
import type { Model } from "../../model/model.ts";
import { isFormula } from "../../model/row.ts";
import type { CellField } from "../../model/validate.ts";
import { textWidth } from "../shared/text.ts";

export interface ColumnWidths {
  readonly name: number;
  readonly amount: number;
  readonly target: number;
  readonly total: number;
}

const USUAL_FONT_PX = 13;
const SAMPLED_CELLS = 200;
const AMOUNTS = ["initial", "reward", "cost"] as const;

/** Wide enough for the numbers in the rows of `sample`. Names get more room in a wide pane. */
export function columnWidths(
  sample: readonly DraftState[],
  action: string,
  drawn: Model | null,
  fontPx: number,
  roomy: boolean,
): ColumnWidths {
  const fit = (texts: string[], least: number, most: number): number =>
    Math.ceil(
      Math.min(
        (most * fontPx) / USUAL_FONT_PX,
        texts.reduce((widest, text) => Math.max(widest, textWidth(text, fontPx) + 8), least),
      ),
    );
  const shown = (state: DraftState, field: CellField): string[] => {
    const text = cellOf(state, action, field);
    // The usual length of a value keeps the columns still while a parameter slides.
    return isFormula(text) ? ["0.125", briefText(valueIn(drawn, state.id, action, field))] : [text];
  };
  const names = sample.map((state) => state.name);
  const amounts = sample.flatMap((state) => AMOUNTS.flatMap((field) => shown(state, field)));
  const chances = sample.flatMap((state) =>
    rowEntries(actionOf(state, action)?.next ?? {})
      .slice(0, SAMPLED_CELLS)
      .flatMap(([id]) => shown(state, id)),
  );
  return {
    name: fit(names, 42, roomy ? 170 : 92),
    amount: fit(amounts, 38, 130),
    target: Math.max(fit(names, 36, roomy ? 100 : 60), fit(chances, sample.length > 12 ? 46 : 36, 130)),
    total: 42,
  };
}

export const tableWidth = ({ name, amount, target, total }: ColumnWidths, states: number): number =>
  name + AMOUNTS.length * amount + states * target + total;

/** Where a column starts, from the right edge of the names. */
export function columnStart({ amount, target }: ColumnWidths, column: number): number {
  const targets = Math.max(0, column - FIXED_FIELDS.length);
  return (column - 1 - targets) * amount + targets * target;
}

/** Half of "1/12" reads as "1/" or "12", so a column that is partly under the names or the sums is covered whole. */
export function coverCutColumns(scroller: HTMLElement, widths: ColumnWidths): void {
  const amountsPx = AMOUNTS.length * widths.amount;
  const cutAt = (px: number): [before: number, after: number] => {
    const [width, into] =
      px < amountsPx
        ? [widths.amount, px % widths.amount]
        : [widths.target, (px - amountsPx) % widths.target];
    // A cell's padding can go under unnoticed.
    return into < 3 || width - into < 3 ? [0, 0] : [into, width - into];
  };
  const { scrollLeft, clientWidth, scrollWidth, style } = scroller;
  const scrolls = scrollWidth > clientWidth;
  const [, left] = cutAt(scrollLeft);
  const [right] = cutAt(scrollLeft + clientWidth - widths.name - widths.total);
  // In a very narrow pane, a cut column is better than none.
  const covers = scrolls && left + right < clientWidth - widths.name - widths.total - 1;
  style.setProperty("--cut-left", `${covers ? left : 0}px`);
  style.setProperty("--cut-right", `${covers ? right : 0}px`);
}
