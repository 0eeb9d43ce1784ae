import { actionOf, type DraftState } from "../model/draft.ts";
import { setRow } from "../model/edits.ts";
import { chancesIn } from "../model/lookup.ts";
import { hasFormulas, isFormula, rebalance, rebalanceAround } from "../model/row.ts";
import { useBuilt } from "./building.ts";
import { currentDraft, edit } from "./document.ts";

/** A formula is changed only by typing. */
export const canRebalance = (state: DraftState, action: string, target: number): boolean => {
  const row = actionOf(state, action)?.next;
  return row !== undefined && !isFormula(row[target]);
};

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
  const values = chancesIn(useBuilt.getState().drawn, state.id, action);
  const spare =
    target === state.id ? (currentDraft().states.find(({ id }) => id !== target)?.id ?? target) : state.id;
  return (probability) => {
    const text =
      typeof probability === "string"
        ? probability
        : String(Number(Math.min(1, Math.max(0, probability)).toFixed(2)));
    const next = hasFormulas(row)
      ? rebalanceAround(row, values, target, text)
      : rebalance(row, target, text, spare);
    edit((draft) => setRow(draft, state.id, action, next), "rebalance");
  };
}
