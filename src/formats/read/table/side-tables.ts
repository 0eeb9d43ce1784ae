import { actionNames, type Draft } from "../../../model/draft.ts";
import { quote } from "../../../model/number-text.ts";
import { FIELD_NAMES, fieldNamed, withField } from "../fields.ts";
import { noting, type Unchecked } from "../proposal.ts";
import { type Field, InputError, type Role } from "../reading.ts";
import type { Region } from "./frame.ts";
import { filledCells, type Grid, type GridRow, isBlank, isText, textOf, usedColumns } from "./grid.ts";
import { isField } from "./layout.ts";
import { keyOf } from "./names.ts";
import { numberReaderFor } from "./numbers.ts";
import { holdsData } from "./prose.ts";

// The smaller tables around a matrix, which may give β, r or c.

type ValueAt = (state: number, action: string) => string | undefined;
interface Vector {
  readonly field: Field;
  readonly rows: Grid;
  readonly valueAt: ValueAt;
}

function vectorsIn(block: Grid, { states }: Draft, { rowRoles }: Region): Vector[] {
  const keys = states.map(({ name }) => keyOf(name));
  const body = block.filter(holdsData);
  const titles = block.slice(0, block.indexOf(body[0]));
  const columns = usedColumns(body);
  const readNumber = numberReaderFor(body, columns);
  const read = (row: GridRow, k: number): string => readNumber(row, k, `${k + 1}`);
  const titled = titles.map((row) => fieldNamed(textOf(row).replace(/^>+ /, ""))).findLast(Boolean);
  const header = titles.findLast((row) => filledCells(row).length > 1 || !fieldNamed(textOf(row)));
  const byName = (names: readonly string[]): number[] | null => {
    const places = new Map(names.map((name, k) => [keyOf(name), k]));
    return names.length === keys.length && keys.every((key) => places.has(key))
      ? keys.map((key) => places.get(key) ?? 0)
      : null;
  };

  const down = columns.length > 1 && byName(body.map(({ cells }) => cells[columns[0]] ?? ""));
  if (down) {
    const shift = header && header.cells.length === columns.length - 1 ? 1 : 0;
    const headOf = (k: number): string => header?.cells[k - shift] ?? "";
    const byAction = new Map(columns.slice(1).map((k) => [keyOf(headOf(k)), k]));
    const actions = actionNames(states);
    if (
      (titled ?? fieldNamed(headOf(columns[0]))) === "cost" &&
      actions.every((name) => byAction.has(keyOf(name)))
    )
      return [
        {
          field: "cost",
          rows: body,
          valueAt: (i, action) => read(body[down[i]], byAction.get(keyOf(action)) ?? -1),
        },
      ];
    return columns.slice(1).flatMap((k) => {
      const field = fieldNamed(headOf(k)) ?? (columns.length === 2 ? titled : undefined);
      return field ? [{ field, rows: body, valueAt: (i: number) => read(body[down[i]], k) }] : [];
    });
  }
  if (titled && columns.length === 1 && body.length === keys.length)
    return [{ field: titled, rows: body, valueAt: (i) => read(body[i], columns[0]) }];
  return body.flatMap((row) => {
    const own = columns.filter((k) => !isBlank(row.cells[k]));
    const label = isText(row.cells[own[0]]) ? row.cells[own.shift() ?? 0] : "";
    const role = rowRoles[row.number];
    const field = isField(role) ? role : label ? fieldNamed(label) : body.length === 1 ? titled : undefined;
    const heads = header ? filledCells(header).slice(-keys.length) : [];
    const across = byName(heads);
    const isNamedOtherwise =
      !across && heads.length === keys.length && heads.some((head) => keys.includes(keyOf(head)));
    return field && own.length === keys.length && !isNamedOtherwise
      ? [{ field, rows: [row], valueAt: (i: number) => read(row, own[across?.[i] ?? i]) }]
      : [];
  });
}

/** Takes what a table beside the matrix plainly gives. Other numbers are passed over only if words say that they are something else. */
export function withSideTable(reading: Unchecked, block: Grid, region: Region): Unchecked {
  const vectors = vectorsIn(block, reading.draft, region);
  const roles = new Map<number, Role>(reading.account?.rows);
  let { draft, given = [] } = reading;
  const notices: string[] = [];
  for (const { field, rows, valueAt } of vectors) {
    if (given.includes(field))
      throw new InputError(
        `Row ${rows[0].number} gives ${FIELD_NAMES[field]} a second time. Remove it or ignore it.`,
        { question: "roles" },
      );
    draft = withField(draft, field, valueAt);
    given = [...given, field];
    for (const { number } of rows) if (!roles.has(number)) roles.set(number, field);
    notices.push(`Took ${FIELD_NAMES[field]} from the table at row ${rows[0].number}.`);
  }
  const left = block.find((row) => holdsData(row) && !vectors.some(({ rows }) => rows.includes(row)));
  if (left) {
    const title = block.find((row) => isText(filledCells(row)[0]));
    const isState = (row: GridRow): boolean =>
      holdsData(row) && draft.states.some(({ name }) => keyOf(name) === keyOf(filledCells(row)[0]));
    if (!title || isState(title))
      throw new InputError(
        `Row ${left.number} holds numbers that are not part of the matrix. Say what it is, or ignore it.`,
        { question: "roles" },
      );
    notices.push(
      `Ignored the numbers at row ${left.number}, ${quote(textOf(title))}, which are no part of the matrix.`,
    );
  }
  return noting({ ...reading, draft, given, account: { ...reading.account, rows: roles } }, ...notices);
}
