import { listText } from "../../model/display.ts";
import {
  type Draft,
  type DraftAction,
  type DraftState,
  initialRow,
  type Row,
  rowEntries,
} from "../../model/draft.ts";
import { setInitial } from "../../model/edits.ts";
import { cellText, parseNumber, quote } from "../../model/number-text.ts";
import { multiply, ratio, toNumber } from "../../model/rational.ts";
import { normalise, readRow, sumsToOne } from "../../model/row.ts";
import type { MatrixMend, Reading } from "./reading.ts";

// Guesses and mends that concern all the rows of a matrix together.

const ROUNDING = 0.0201;

export const mapRows = (draft: Draft, change: (row: Row, state: DraftState) => Row): Draft => ({
  ...draft,
  states: draft.states.map((state) => ({
    ...state,
    actions: state.actions.map((action) => ({ ...action, next: change(action.next, state) })),
  })),
});

const filledRows = ({ states }: Draft): Row[] =>
  states
    .flatMap(({ actions }) => actions.map(({ next }) => next))
    .filter((row) => readRow(row).values.size > 0);

const sumsNear = (row: Row, whole: number): boolean =>
  Math.abs(toNumber(readRow(row).sum) / whole - 1) <= ROUNDING;

function transposed(draft: Draft): Draft {
  const columns = new Map(draft.states.map(({ id }) => [id, new Map<string, Record<number, string>>()]));
  for (const { id, actions } of draft.states) {
    for (const { name, next } of actions) {
      for (const [target, text] of rowEntries(next)) {
        const rows = columns.get(target);
        rows?.set(name, Object.assign(rows.get(name) ?? {}, { [id]: text }));
      }
    }
  }
  return {
    ...draft,
    states: draft.states.map((state) => {
      const costs = new Map(state.actions.map(({ name, cost }) => [name, cost]));
      const rows = columns.get(state.id);
      const names = new Set([...costs.keys(), ...(rows?.keys() ?? [])]);
      return {
        ...state,
        actions: [...names].map(
          (name): DraftAction => ({ name, cost: costs.get(name) ?? "0", next: rows?.get(name) ?? {} }),
        ),
      };
    }),
  };
}

/** A percent sign keeps the written digits, and so what their rounding can explain. */
const asPercent = (row: Row): Row =>
  Object.fromEntries(
    rowEntries(row).map(([id, text]) => {
      const { value } = parseNumber(text);
      return [
        id,
        !value || value.n === 0n
          ? text
          : /[/%]/.test(text)
            ? cellText(multiply(value, ratio(1, 100)))
            : `${text}%`,
      ];
    }),
  );

export function withPercentages(reading: Reading): Reading {
  let { draft, notices } = reading;
  const rows = filledRows(draft);
  if (rows.length && rows.every((row) => sumsNear(row, 100))) {
    draft = mapRows(draft, asPercent);
    notices = [...notices, "The rows sum to 100, so they were read as percentages."];
  }
  if (sumsNear(initialRow(draft.states), 100)) {
    draft = setInitial(draft, asPercent(initialRow(draft.states)));
    notices = [...notices, "β sums to 100, so it was read as percentages."];
  }
  return { ...reading, draft, notices };
}

export const withColumnsAsRows = (reading: Reading, notice: string): Reading => ({
  ...reading,
  draft: transposed(reading.draft),
  notices: [...reading.notices, notice],
});

export function withRowsNormalised(reading: Reading): Reading {
  const scaled = (row: Row): Row =>
    sumsToOne(row) || readRow(row).errors.size ? row : (normalise(row) ?? row);
  return {
    ...reading,
    draft: setInitial(mapRows(reading.draft, scaled), scaled(initialRow(reading.draft.states))),
    notices: [...reading.notices, "Normalised: each row was divided by its sum."],
  };
}

const isWhole = (row: Row): boolean => sumsNear(row, 1) || sumsNear(row, 100);

export const rowsAreWhole = (draft: Draft): boolean => filledRows(draft).every(isWhole);
export const columnsAreWhole = (draft: Draft): boolean => rowsAreWhole(transposed(draft));

/** Whether this was meant as a transition matrix, though it may have a slip in it or be transposed. */
export function isNearlyStochastic(draft: Draft): boolean {
  const rows = filledRows(draft);
  return rows.length > 0 && (2 * rows.filter(isWhole).length >= rows.length || columnsAreWhole(draft));
}

/** In a table, a row of zeros means that the action is not available. */
export function withoutEmptyRows(reading: Reading): Reading {
  const isEmpty = ({ next }: DraftAction): boolean => Object.keys(next).length === 0;
  const places = reading.draft.states.flatMap(({ name, actions }) =>
    actions.every(isEmpty)
      ? actions.length
        ? quote(name)
        : []
      : actions.filter(isEmpty).map((action) => `${quote(action.name)} in ${quote(name)}`),
  );
  if (!places.length) return reading;
  const states = reading.draft.states.map((state) => ({
    ...state,
    actions: state.actions.filter((action) => !isEmpty(action)),
  }));
  const notice = `The row is all zero for ${listText(places)}, so there is no going on that way. A state with no other row must stop.`;
  return { ...reading, draft: { ...reading.draft, states }, notices: [...reading.notices, notice] };
}

/** What may be wrong with a matrix whose rows do not sum to 1, and the mend for it. */
export function diagnose(draft: Draft): { mend: MatrixMend; cause?: string } {
  const [rows, columns] = [filledRows(draft), filledRows(transposed(draft))];
  if (rows.every((row) => sumsNear(row, 1))) return { mend: "normalize" };
  if ([1, 100].some((whole) => columns.every((column) => sumsNear(column, whole)))) {
    return {
      mend: "transpose",
      cause:
        "The columns each sum to a whole and the rows do not, so the matrix looks transposed. Each row should hold the moves from one state.",
    };
  }
  const areCounts = rows.every((row) => [...readRow(row).values.values()].every(({ n, d }) => n % d === 0n));
  return {
    mend: "normalize",
    cause: areCounts
      ? "The entries are whole numbers, so they look like counts. Normalise them to get probabilities."
      : undefined,
  };
}
