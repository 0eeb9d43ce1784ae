import { cached } from "./model.ts";

export type Position = readonly [x: number, y: number];

/** Probabilities as typed, by the id of the state that each belongs to. Missing means zero. */
export type Row = Readonly<Record<number, string>>;

/** A model as the user typed it: every number is still text, and it need not be valid. */
export interface Draft {
  readonly name: string;
  readonly description: string;
  readonly alpha: string;
  readonly states: readonly DraftState[];
  /** Apart from the states, so that moving a node does not ask for a new solve. */
  readonly positions: Readonly<Record<number, Position>>;
}

export interface DraftState {
  /** Survives renaming and the removal of other states. */
  readonly id: number;
  readonly name: string;
  readonly initial: string;
  readonly reward: string;
  readonly actions: readonly DraftAction[];
}

export interface DraftAction {
  readonly name: string;
  readonly cost: string;
  readonly next: Row;
}

export const DEFAULT_ACTION = "continue";
export const DEFAULT_ALPHA = "3";

export const rowEntries = (row: Row): [id: number, text: string][] =>
  Object.entries(row).map(([id, text]) => [Number(id), text]);

export const initialRow = (states: readonly DraftState[]): Row =>
  Object.fromEntries(states.map((state) => [state.id, state.initial]));

export const actionOf = (state: DraftState, name: string): DraftAction | undefined =>
  state.actions.find((action) => action.name === name);

export const actionNames: (states: readonly DraftState[]) => string[] = cached((states) => [
  ...new Set(states.flatMap((state) => state.actions.map((action) => action.name))),
]);

export const indexById: (states: readonly { readonly id: number }[]) => Map<number, number> = cached(
  (states) => new Map(states.map((state, index) => [state.id, index])),
);

export const stateById = (draft: Draft, id: number): DraftState | undefined =>
  draft.states[indexById(draft.states).get(id) ?? -1];

/** A description without what it says to notice, which gives the answer away. */
export const storyOf = (description: string): string => description.split(/\sNotice\b/)[0];
