import { listText } from "../../../model/display.ts";
import { DEFAULT_ACTION } from "../../../model/draft.ts";
import { parseNumber, quote } from "../../../model/number-text.ts";
import { compare } from "../../../model/rational.ts";
import { DraftBuilder } from "../builder.ts";
import { FIELD_NAMES } from "../fields.ts";
import { progress } from "../progress.ts";
import type { Account, Unchecked } from "../proposal.ts";
import { InputError, type Role } from "../reading.ts";
import { type GridRow, isBlank, refuseRagged } from "./grid.ts";
import { isField, type Layout } from "./layout.ts";
import { nameIn } from "./names.ts";
import { isZeroText, numberReaderFor } from "./numbers.ts";
import { skippedNotice } from "./prose.ts";

const TRUTHS: Partial<Record<string, string>> = { true: "1", yes: "1", false: "0", no: "0" };

function isSame(a: string, b: string): boolean {
  const [first, second] = [parseNumber(a).value, parseNumber(b).value];
  return first && second ? compare(first, second) === 0 : a === b;
}

function accountOf({ header, nameColumn, fields, targets, rows, vectors }: Layout): Account {
  const columns = new Map<number, Role>(targets.map(({ index }) => [index, "probabilities"]));
  if (nameColumn !== null) columns.set(nameColumn, "names");
  for (const [field, index] of Object.entries(fields))
    columns.set(index, field === "discount" ? "setting" : (field as Role));
  const roles = new Map<number, Role>(rows.map(({ row }) => [row.number, "probabilities"]));
  if (header) roles.set(header.number, "names");
  for (const { row, field } of vectors) roles.set(row.number, field);
  return { rows: roles, columns };
}

/** A bare matrix, a labelled one, or a sheet. Rows that are all zero are left in, as actions with no transitions. */
export function readMatrix(layout: Layout): Unchecked {
  const { header, nameColumn, fields, targets, rows, vectors } = layout;
  const notices = [...layout.notices];
  const bare = header === null && nameColumn === null;
  const readNumber = numberReaderFor(
    [...rows, ...vectors].map(({ row }) => row),
    [fields.initial, fields.reward, fields.cost, ...targets.map(({ index }) => index)],
  );

  const builder = new DraftBuilder();
  for (const { name } of rows) builder.state(name);
  const withRows = builder.states.length;
  const columns = targets.map(({ index, name }) => ({
    index,
    state: builder.state(name),
    place: bare ? `${index + 1}` : quote(name),
  }));
  /** For a value that every row of a state, or of the sheet, repeats. */
  function agreed(
    row: GridRow,
    field: keyof Layout["fields"],
    earlier: string | undefined,
    owner: string,
  ): string {
    const index = fields[field] ?? -1;
    const truth = field === "mayStop" && TRUTHS[row.cells[index]?.trim().toLowerCase()];
    const text = truth || readNumber(row, index, quote(field));
    if (text && earlier && !isSame(text, earlier))
      throw new InputError(
        `Row ${row.number}, column ${quote(field)}: ${owner} has ${text} here and ${earlier} above. It can have only one ${field} value.`,
      );
    return earlier || text;
  }

  let discount = "";
  let lastAction = "";
  /** As last spelt, since a large matrix is mostly zeros. */
  let zero = "0";
  for (const [k, { row, name }] of rows.entries()) {
    progress("reading", k / rows.length);
    const state = builder.state(name);
    for (const field of ["initial", "reward", "mayStop"] as const)
      state[field] = agreed(row, field, state[field], quote(name));
    discount = agreed(row, "discount", discount, "the model");
    const isEmpty = columns.every(
      ({ index }) =>
        row.cells[index] === zero || isBlank(row.cells[index]) || isZeroText(row.cells[index].trim()),
    );
    // An action before the states may be one merged cell over all its rows.
    const spans = !isEmpty && (fields.action ?? Number.POSITIVE_INFINITY) < (nameColumn ?? 0);
    const actionName = nameIn(row.cells[fields.action ?? -1]) || (spans ? lastAction : "");
    lastAction = actionName;
    // A short row of numbers may have lost a cell anywhere, which would shift the rest.
    const width = header?.cells.findLastIndex((cell) => !isBlank(cell)) ?? -1;
    const hasCells = columns.some(({ index }) => !isBlank(row.cells[index]));
    if (hasCells && row.cells.length <= Math.min(width, columns[columns.length - 1].index + 1))
      refuseRagged(row, width + 1);
    if (isEmpty && fields.action !== undefined && !actionName) continue;
    if (state.actions.has(actionName || DEFAULT_ACTION)) {
      const fix =
        fields.action === undefined
          ? "Add a column “action” to give a state several rows."
          : "Rename or remove one.";
      throw new InputError(
        `Row ${row.number} repeats the state ${quote(name)}${actionName && ` with the action ${quote(actionName)}`}. ${fix}`,
      );
    }
    const action = builder.action(state, actionName || DEFAULT_ACTION);
    action.cost = readNumber(row, fields.cost ?? -1, quote("cost"));
    for (const { index, state: target, place } of columns) {
      const cell = row.cells[index];
      if (!cell || cell === zero) continue;
      const text = readNumber(row, index, place);
      if (isZeroText(text)) zero = cell;
      else builder.setProbability(action, target, text);
    }
  }

  for (const { row, field } of vectors) {
    notices.push(`Row ${row.number} was read as ${FIELD_NAMES[field]}, and not as a state.`);
    for (const { index, state, place } of columns) {
      const text = readNumber(row, index, place);
      if (field === "cost") for (const action of state.actions.values()) action.cost = text;
      else state[field] = text;
    }
  }

  const named = new Set(targets.map(({ name }) => name));
  const rowless = builder.states.slice(withRows).map(({ name }) => quote(name));
  if (rowless.length)
    notices.push(`There is a column but no row for ${listText(rowless)}, so the chain must stop there.`);
  const columnless = builder.states.filter(({ name }) => !named.has(name)).map(({ name }) => quote(name));
  if (columnless.length)
    notices.push(`There is a row but no column for ${listText(columnless)}, so nothing leads there.`);
  const hasInitial = builder.states.some((state) => state.initial !== "");
  const given = [...Object.keys(fields), ...vectors.map(({ field }) => field)].filter(isField);
  return {
    draft: {
      ...builder.finish(),
      ...(discount && { discount }),
    },
    notices: [...notices, ...skippedNotice(layout.skipped)],
    matrix: fields.action === undefined ? (bare ? "bare" : "labelled") : undefined,
    given: given.filter((field) => field !== "initial" || hasInitial),
    account: accountOf(layout),
    byColumns: layout.byColumns,
    doubtful: layout.doubtful,
  };
}
