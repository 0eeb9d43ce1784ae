import { fieldAt, fillBlock } from "./bulk-edits.ts";
import type { Draft, DraftState } from "./draft.ts";
import { cellOf } from "./edits.ts";
import type { CellField } from "./validate.ts";

/** A rectangle of the editor's cells, with all four edges inside it. */
export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, k) => first + k);

export function mapRange(
  states: readonly DraftState[],
  { top, bottom, left, right }: Range,
  read: (state: DraftState, field: CellField) => string,
): string[][] {
  const fields = from(left, right).map((column) => fieldAt(states, column));
  return from(top, bottom).map((row) => fields.map((field) => read(states[row], field)));
}

/** Leaves the names alone, since a blank or repeated name is never valid. The same draft if nothing changes. */
export function fillRange(
  draft: Draft,
  action: string,
  range: Range,
  textFor: (field: CellField) => string,
): Draft {
  const numbers = { ...range, left: Math.max(1, range.left) };
  let changes = false;
  const block = mapRange(draft.states, numbers, (state, field) => {
    const text = textFor(field);
    changes ||= text !== cellOf(state, action, field);
    return text;
  });
  return (changes && fillBlock(draft, action, numbers.top, numbers.left, block)) || draft;
}

export const clearRange = (draft: Draft, action: string, range: Range): Draft =>
  fillRange(draft, action, range, () => "");

/** As in a spreadsheet, a range of one row takes the row above it. */
export function fillDown(draft: Draft, action: string, range: Range): Draft {
  const source: DraftState | undefined = draft.states[range.top === range.bottom ? range.top - 1 : range.top];
  return source ? fillRange(draft, action, range, (field) => cellOf(source, action, field)) : draft;
}
