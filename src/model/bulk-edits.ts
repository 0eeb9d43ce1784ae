import { actionOf, type Draft, type DraftState, rowEntries } from "./draft.ts";
import { addState, cellOf, setCell } from "./edits.ts";
import { LIMITS } from "./limits.ts";
import type { CellField } from "./validate.ts";

export const FIXED_FIELDS = ["name", "initial", "reward", "cost"] as const;

/** The editor's columns are the fixed fields, then one for each state. */
export const fieldAt = (states: readonly DraftState[], column: number): CellField =>
  FIXED_FIELDS[column] ?? states[column - FIXED_FIELDS.length].id;

const MOST_ADDED_STATES = 50;

/** Lays a block of cells down from a corner, adding a state for each row past the end. Null if it still does not fit. */
export function fillBlock(
  draft: Draft,
  action: string,
  top: number,
  left: number,
  block: readonly (readonly string[])[],
): Draft | null {
  const size = Math.max(draft.states.length, top + block.length);
  const fits = block.every((cells) =>
    cells.slice(FIXED_FIELDS.length + size - left).every((cell) => cell === ""),
  );
  if (!fits || size > Math.min(LIMITS.states, draft.states.length + MOST_ADDED_STATES)) return null;
  let grown = draft;
  while (grown.states.length < size) grown = addState(grown);

  const states = grown.states.map((state, row) => {
    // A draft of this state alone keeps each cell's edit cheap.
    let single: Draft = { ...grown, states: [state] };
    for (const [k, text] of (block[row - top] ?? []).slice(0, FIXED_FIELDS.length + size - left).entries()) {
      const field = fieldAt(grown.states, left + k);
      // Zeros must not give an action to a state that lacks it.
      const changesNothing = /^0?$/.test(text) && cellOf(single.states[0], action, field) === "";
      if (!changesNothing) single = setCell(single, state.id, action, field, text);
    }
    return single.states[0];
  });
  return { ...grown, states };
}

/** The id in `draft` of each state of `matrix`: by name, or for a bare matrix by place. Null if some have none. */
export function matchStates(draft: Draft, matrix: Draft, byName: boolean): number[] | null {
  if (!byName)
    return matrix.states.length === draft.states.length ? draft.states.map((state) => state.id) : null;
  const ids = new Map(draft.states.map(({ name, id }) => [name, id]));
  const matched = matrix.states.flatMap(({ name }) => ids.get(name) ?? []);
  return matched.length === matrix.states.length ? matched : null;
}

/** Takes one action's transitions from a one-action `matrix`, and keeps r, c and β. `ids` is from `matchStates`. */
export function replaceTransitions(
  draft: Draft,
  action: string,
  matrix: Draft,
  ids: readonly number[],
): Draft {
  const sources = new Map(matrix.states.map((state, k) => [ids[k], state]));
  const states = draft.states.map((state) => {
    const source = sources.get(state.id);
    if (!source) return state;
    const replacement = source.actions.map(({ next }) => ({
      name: action,
      cost: actionOf(state, action)?.cost ?? "0",
      next: Object.fromEntries(rowEntries(next).map(([target, text]) => [ids[target], text])),
    }));
    const actions = actionOf(state, action)
      ? state.actions.flatMap((old) => (old.name === action ? replacement : old))
      : [...state.actions, ...replacement];
    return { ...state, actions };
  });
  return { ...draft, states };
}
