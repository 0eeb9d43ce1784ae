import { listText } from "../../../model/display.ts";
import { DEFAULT_ACTION } from "../../../model/draft.ts";
import { parseNumber, quote } from "../../../model/number-text.ts";
import { compare, ZERO } from "../../../model/rational.ts";
import { InputError, type Reading } from "../reading.ts";
import { DraftBuilder } from "./builder.ts";
import { columnsOf } from "./columns.ts";
import { type Grid, isBlank, refuseRagged } from "./grid.ts";
import { headingOf, nameIn } from "./names.ts";
import { isZeroText, numberReaderFor } from "./numbers.ts";
import { shapeOf } from "./shape.ts";

const VECTORS = ["initial", "reward", "cost"] as const;
type Vector = (typeof VECTORS)[number];

const DEFAULTS: Record<Vector, string> = {
  initial: "β is uniform",
  reward: "the rewards r are 0",
  cost: "the costs c are 0",
};

const isSameNumber = (a: string, b: string): boolean =>
  compare(parseNumber(a).value ?? ZERO, parseNumber(b).value ?? ZERO) === 0;

/** A bare matrix, a labelled one, or a sheet. Rows that are all zero are left in, as actions with no transitions. */
export function readMatrix(grid: Grid): Reading {
  const notices: string[] = [];
  const shape = shapeOf(grid, notices);
  const { fields, targets, rows: allRows } = columnsOf(shape, notices);
  const named = new Set(targets.map(({ name }) => name));
  const vectorIn = ({ name }: { name: string }): Vector | undefined =>
    named.has(name)
      ? undefined
      : VECTORS.find((field) => field === headingOf(name) && fields[field] === undefined);
  const rows = allRows.filter((row) => !vectorIn(row));
  if (/^to\W+from$/i.test(shape.header?.cells[0].trim() ?? "")) {
    notices.push(
      "The corner says “to” before “from”, yet each row was read as the moves from its state. If the columns hold those, transpose.",
    );
  }
  const bare = shape.header === null && shape.labelColumn === null;
  const readNumber = numberReaderFor(shape.body, [
    fields.initial,
    fields.reward,
    fields.cost,
    ...targets.map(({ index }) => index),
  ]);
  const builder = new DraftBuilder();
  for (const { name } of rows) builder.state(name);
  const withRows = builder.states.length;
  const columns = targets.map(({ index, name }) => ({
    index,
    state: builder.state(name),
    place: bare ? name : quote(name),
  }));

  for (const { row, name } of rows) {
    const state = builder.state(name);
    for (const field of ["initial", "reward"] as const) {
      const text = readNumber(row, fields[field] ?? -1, quote(field));
      if (text && state[field] && !isSameNumber(text, state[field])) {
        throw new InputError(
          `Row ${row.number}, column ${quote(field)}: ${quote(name)} has ${text} here and ${state[field]} above. A state has one ${field} value.`,
        );
      }
      state[field] ||= text;
    }
    const actionName = nameIn(row.cells[fields.action ?? -1]);
    const isEmpty = columns.every(
      ({ index }) => isBlank(row.cells[index]) || isZeroText(row.cells[index].trim()),
    );
    // A short row of numbers may have lost a cell anywhere, which would shift the rest.
    if (!isEmpty && shape.header && row.cells.length < shape.header.cells.length)
      refuseRagged(row, shape.header.cells.length);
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
      const text = row.cells[index] === "0" ? "" : readNumber(row, index, place);
      if (text && !isZeroText(text)) builder.setProbability(action, target, text);
    }
  }

  const given = new Set<string>(Object.keys(fields));
  for (const entry of allRows) {
    const field = vectorIn(entry);
    if (!field) continue;
    given.add(field);
    notices.push(
      `The row ${quote(entry.name)} was read as each state’s ${field === "initial" ? "β" : field}, and not as a state.`,
    );
    for (const { index, state, place } of columns) {
      const text = readNumber(entry.row, index, place);
      if (field === "cost") for (const action of state.actions.values()) action.cost = text;
      else state[field] = text;
    }
  }

  const rowless = builder.states.slice(withRows).map(({ name }) => quote(name));
  if (rowless.length)
    notices.push(`There is a column but no row for ${listText(rowless)}, so the chain must stop there.`);
  const columnless = builder.states.filter(({ name }) => !named.has(name)).map(({ name }) => quote(name));
  if (columnless.length)
    notices.push(`There is a row but no column for ${listText(columnless)}, so nothing leads there.`);
  const hasInitial = builder.states.some((state) => state.initial !== "");
  const missing = VECTORS.filter((field) => (field === "initial" ? !hasInitial : !given.has(field)));
  if (missing.length) {
    const defaults = listText(missing.map((field) => DEFAULTS[field]));
    notices.unshift(
      bare
        ? `Read as a bare matrix: the states are numbered 1 to ${withRows}, there is one action, ${defaults}.`
        : `Filled in what the table does not give: ${defaults}.`,
    );
  }
  const onlyTransitions = given.size === 0;
  return {
    draft: builder.finish(),
    notices,
    matrix: onlyTransitions ? (bare ? "bare" : "labelled") : undefined,
  };
}
