import type { Formulas, Parameter } from "./formulas.ts";
import { cached } from "./model.ts";

export type Position = readonly [x: number, y: number];

/** Probabilities as typed, by the id of the state that each belongs to. Missing means zero. */
export type Row = Readonly<Record<number, string>>;

export type LessonFile = Readonly<Record<string, unknown>>;

/** A model as the user typed it: every number is still text, and it need not be valid. */
export interface Draft {
  readonly name: string;
  readonly description: string;
  /** What to look for in the answer. It is hidden with the answer. */
  readonly notice?: string;
  readonly alpha: string;
  readonly discount?: string;
  readonly parameters?: readonly Parameter[];
  /** If set, these make the states, and `states` is empty. */
  readonly formulas?: Formulas;
  /** With formulas: the places of the nodes that were moved, by name. */
  readonly places?: Readonly<Record<string, Position>>;
  /** The file's lesson as it was written, so that a step which cannot be read is not lost. */
  readonly lesson?: LessonFile;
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
  /** Stopping is allowed unless this comes to zero. */
  readonly mayStop?: string;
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

export const actionNames: (
  states: readonly { readonly actions: readonly { readonly name: string }[] }[],
) => string[] = cached((states) => [
  ...new Set(states.flatMap((state) => state.actions.map((action) => action.name))),
]);

export const indexById: (states: readonly { readonly id: number }[]) => Map<number, number> = cached(
  (states) => new Map(states.map((state, index) => [state.id, index])),
);

export const stateById = (draft: Draft, id: number): DraftState | undefined =>
  draft.states[indexById(draft.states).get(id) ?? -1];
