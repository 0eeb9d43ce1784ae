import {
  actionNames,
  actionOf,
  type Draft,
  type DraftAction,
  type DraftState,
  initialRow,
  type Position,
  type Row,
  stateById,
} from "./draft.ts";
import { hasFormulas, normalise, readRow, sumsToOne } from "./row.ts";
import type { CellField } from "./validate.ts";

const mapStates = (draft: Draft, change: (state: DraftState) => DraftState): Draft => ({
  ...draft,
  states: draft.states.map(change),
});

const changeState = (draft: Draft, id: number, change: (state: DraftState) => DraftState): Draft =>
  mapStates(draft, (state) => (state.id === id ? change(state) : state));

/** Gives the state this action first, if it lacks it. */
function changeAction(
  draft: Draft,
  id: number,
  name: string,
  change: (action: DraftAction) => DraftAction,
): Draft {
  return changeState(draft, id, (state) => {
    const actions = actionOf(state, name) ? state.actions : [...state.actions, { name, cost: "0", next: {} }];
    return { ...state, actions: actions.map((action) => (action.name === name ? change(action) : action)) };
  });
}

function without<T>(record: Readonly<Record<number, T>>, id: number): Record<number, T> {
  const { [id]: _removed, ...rest } = record;
  return rest;
}

export function unusedName(taken: readonly string[], candidate: (count: number) => string): string {
  let count = taken.length + 1;
  while (taken.includes(candidate(count))) count++;
  return candidate(count);
}

export function cellOf(state: DraftState, actionName: string, field: CellField): string {
  if (field !== "cost" && typeof field === "string") return state[field] ?? "";
  const action = actionOf(state, actionName);
  return (field === "cost" ? action?.cost : action?.next[field]) ?? "";
}

export function setCell(draft: Draft, id: number, actionName: string, field: CellField, text: string): Draft {
  if (field !== "cost" && typeof field === "string") {
    return changeState(draft, id, (state) => ({ ...state, [field]: text }));
  }
  return changeAction(draft, id, actionName, (action) => {
    if (field === "cost") return { ...action, cost: text };
    return { ...action, next: text === "" ? without(action.next, field) : { ...action.next, [field]: text } };
  });
}

export const setRow = (draft: Draft, id: number, actionName: string, next: Row): Draft =>
  changeAction(draft, id, actionName, (action) => ({ ...action, next }));

export const setInitial = (draft: Draft, row: Row): Draft =>
  mapStates(draft, (state) => ({ ...state, initial: row[state.id] ?? "0" }));

export const setMayStop = (draft: Draft, id: number, allowed: boolean): Draft =>
  changeState(draft, id, ({ mayStop: _before, ...state }) => (allowed ? state : { ...state, mayStop: "0" }));

const moveState = (draft: Draft, id: number, position: Position): Draft => ({
  ...draft,
  positions: { ...draft.positions, [id]: position },
});

export const placeState = (
  draft: Draft,
  { id, name }: Pick<DraftState, "id" | "name">,
  position: Position,
): Draft =>
  draft.formulas
    ? { ...draft, places: { ...draft.places, [name]: position } }
    : moveState(draft, id, position);

/** The new state starts with no probability and no actions, so a valid model stays valid. */
export function addState(draft: Draft, position?: Position): Draft {
  const id = draft.states.reduce((highest, state) => Math.max(highest, state.id), -1) + 1;
  const name = unusedName(
    draft.states.map((state) => state.name),
    String,
  );
  const state: DraftState = { id, name, initial: "0", reward: "0", actions: [] };
  const grown = { ...draft, states: [...draft.states, state] };
  return position ? moveState(grown, id, position) : grown;
}

/** Drops an entry. A row of plain numbers that summed to 1 is scaled to do so again; null when nothing is left of it. */
function dropEntry(row: Row, id: number): Row | null {
  if (!(id in row)) return row;
  const rest = without(row, id);
  if (hasFormulas(row)) return Object.values(rest).some((text) => !/^\s*0?\s*$/.test(text)) ? rest : null;
  return sumsToOne(row) && readRow(row).values.has(id) ? normalise(rest) : rest;
}

/** An action that led nowhere else goes too. */
export function removeTransition(draft: Draft, id: number, actionName: string, target: number): Draft {
  const state = stateById(draft, id);
  const next = dropEntry((state && actionOf(state, actionName)?.next) ?? {}, target);
  return next ? setRow(draft, id, actionName, next) : forbidAction(draft, id, actionName);
}

/** Actions that led only to the removed state go with it. */
export function removeState(draft: Draft, id: number): Draft {
  if (draft.states.length === 1) return draft;
  const states = draft.states
    .filter((state) => state.id !== id)
    .map((state) => ({
      ...state,
      actions: state.actions.flatMap((action) => {
        const next = dropEntry(action.next, id);
        return next ? [{ ...action, next }] : [];
      }),
    }));
  const initial = dropEntry(initialRow(draft.states), id) ?? { [states[0].id]: "1" };
  return setInitial({ ...draft, states, positions: without(draft.positions, id) }, initial);
}

/** A new action stays where it is, which is valid and changes no answer. */
export const allowAction = (draft: Draft, id: number, name: string): Draft =>
  setRow(draft, id, name, { [id]: "1" });

export const newActionName = (draft: Draft): string =>
  unusedName(actionNames(draft.states), (count) => `action ${count}`);

export const addAction = (draft: Draft, name: string): Draft =>
  mapStates(draft, (state) => ({
    ...state,
    actions: [...state.actions, { name, cost: "0", next: { [state.id]: "1" } }],
  }));

const withoutAction = (state: DraftState, name: string): DraftState => ({
  ...state,
  actions: state.actions.filter((action) => action.name !== name),
});

export const forbidAction = (draft: Draft, id: number, name: string): Draft =>
  changeState(draft, id, (state) => withoutAction(state, name));

export const removeAction = (draft: Draft, name: string): Draft =>
  mapStates(draft, (state) => withoutAction(state, name));

export const renameAction = (draft: Draft, from: string, to: string): Draft =>
  mapStates(draft, (state) => ({
    ...state,
    actions: state.actions.map((action) => (action.name === from ? { ...action, name: to } : action)),
  }));
