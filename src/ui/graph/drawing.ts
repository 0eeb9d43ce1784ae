import { actionOf, type Position, stateById } from "../../model/draft.ts";
import { addState, setCell } from "../../model/edits.ts";
import { LIMITS } from "../../model/limits.ts";
import { chancesIn } from "../../model/lookup.ts";
import { useBuilt } from "../../store/building.ts";
import { currentDraft, edit, endGesture } from "../../store/document.ts";
import { beginRebalance } from "../../store/rebalancing.ts";
import { chosenAction } from "../../store/view.ts";

/** What is being edited in place: a state, or with `to`, its transitions to another. */
export interface Inspected {
  readonly id: number;
  readonly to?: number;
}

export function drawState(position: Position): Inspected | null {
  if (currentDraft().states.length >= LIMITS.states) return null;
  edit((draft) => addState(draft, position));
  return { id: currentDraft().states[currentDraft().states.length - 1].id };
}

/** The new transition takes an even share of the editor's action, so that the row still sums to 1. */
export function drawTransition(id: number, to: number): Inspected | null {
  const state = stateById(currentDraft(), id);
  if (!state) return null;
  const action = chosenAction(currentDraft().states);
  const values = chancesIn(useBuilt.getState().drawn, id, action);
  if (!values.has(to)) beginRebalance(state, action, to)(values.size ? `1/${values.size + 1}` : "1");
  // Beside formulas there may be nothing that can make room. The cell is then there to be typed in.
  edit(
    (draft) =>
      to in (actionOf(stateById(draft, id) ?? state, action)?.next ?? {})
        ? draft
        : setCell(draft, id, action, to, "0"),
    "rebalance",
  );
  endGesture();
  return { id, to };
}
