import { actionOf, type DraftState } from "../../model/draft.ts";
import { setRow } from "../../model/edits.ts";
import { toNumber, ZERO } from "../../model/rational.ts";
import { readRow, rebalance } from "../../model/row.ts";
import { currentDraft, edit } from "../../store/document.ts";

export function probabilityOf(state: DraftState, action: string, target: number): number {
  const row = actionOf(state, action)?.next;
  return row ? toNumber(readRow(row).values.get(target) ?? ZERO) : 0;
}

/**
 * Starts moving one probability. Every position is worked out from the row as it is now,
 * so a drag to 1 and back restores the proportions of the others.
 */
export function beginRebalance(
  state: DraftState,
  action: string,
  target: number,
): (probability: number | string) => void {
  const row = actionOf(state, action)?.next ?? {};
  const spare =
    target === state.id ? (currentDraft().states.find(({ id }) => id !== target)?.id ?? target) : state.id;
  return (probability) => {
    const text =
      typeof probability === "string"
        ? probability
        : String(Number(Math.min(1, Math.max(0, probability)).toFixed(2)));
    edit((draft) => setRow(draft, state.id, action, rebalance(row, target, text, spare)), "rebalance");
  };
}
