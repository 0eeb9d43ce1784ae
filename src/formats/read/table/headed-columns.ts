import type { Frame, Region } from "./frame.ts";
import {
  type Grid,
  type GridRow,
  isBlank,
  isCounting,
  isNumeric,
  isText,
  isWholeNumber,
  usedColumns,
} from "./grid.ts";
import { isColumnField, type Layout } from "./layout.ts";
import { folded, headingOf, keyOf, nameIn } from "./names.ts";

// What the columns under a header are, before their names are matched with the rows'.

export interface HeadedColumns {
  readonly nameColumn: number | null;
  readonly fields: Layout["fields"];
  /** Those that may be states. */
  readonly free: readonly number[];
  /** Those that hold only words. */
  readonly remarks: readonly number[];
}

const cellsAt = (rows: Grid, column: number): string[] => rows.map(({ cells }) => cells[column] ?? "");
const isMostlyText = (cells: readonly string[]): boolean =>
  2 * cells.filter(isText).length > cells.filter((cell) => !isBlank(cell)).length;

function nameColumnOf(
  header: GridRow,
  body: Grid,
  used: readonly number[],
  found: number | undefined,
): number | null {
  const holdsChances = (k: number): boolean =>
    k !== found && cellsAt(body, k).some((cell) => /^\s*(?:0?[.,]\d|-\s*$)/.test(cell));
  const headed = used.find((k) => headingOf(header.cells[k]) === "from" && !holdsChances(k));
  if (
    headed !== undefined &&
    (headed === used[0] ||
      headed === found ||
      (found === undefined && (isMostlyText(cellsAt(body, headed)) || !isMostlyText(cellsAt(body, used[0])))))
  ) {
    // “From” may be a label in the margin, beside the names.
    const isMargin = found !== undefined && found > headed && isBlank(header.cells[found]);
    if (!isMargin) return headed;
  }
  if (found !== undefined) return found;
  const first = used.find((k) => headingOf(header.cells[k]) !== "action") ?? used[0];
  const next = used[used.indexOf(first) + 1];
  const firsts = cellsAt(body, first);
  if (isBlank(header.cells[first])) {
    const isMargin = isBlank(header.cells[next]) && isMostlyText(cellsAt(body, next));
    return isMargin ? next : first;
  }
  const isOneWider =
    used.length === body.length + 1 &&
    firsts.every(isWholeNumber) &&
    !isColumnField(headingOf(header.cells[first]));
  return isMostlyText(firsts) || (isOneWider && new Set(firsts).size === firsts.length && firsts.length > 1)
    ? first
    : null;
}

/** A heading that also names a row is that state's column, unless it appears again for the purpose. */
function fieldsOf(
  heads: readonly string[],
  columns: readonly number[],
  named: ReadonlySet<string>,
): Layout["fields"] {
  const keys = heads.map(folded);
  const hasSymbols = ["r", "c"].every(
    (symbol) =>
      keys.includes(symbol) &&
      ![...named].some((name) => name === symbol || (name.startsWith(symbol) && !keys.includes(name))),
  );
  const fields: Layout["fields"] = {};
  for (const index of columns) {
    const key = keys[index] ?? "";
    const heading =
      hasSymbols && key === "r" ? "reward" : hasSymbols && key === "c" ? "cost" : headingOf(heads[index]);
    if (isColumnField(heading) && (!named.has(key) || keys.includes(key, index + 1)))
      fields[heading] ??= index;
  }
  return fields;
}

export function headedColumns(
  header: GridRow,
  body: Grid,
  frame: Frame,
  { columnRoles }: Region,
): HeadedColumns {
  const used = usedColumns([header, ...body]);
  const open = used.filter((k) => !columnRoles.has(k));
  const chosen = [...columnRoles].find(([, role]) => role === "names")?.[0];
  const isOverruled = columnRoles.has(frame.nameColumn ?? used[0]);
  const nameColumn =
    chosen ??
    (open.length && !(isOverruled && !isMostlyText(cellsAt(body, open[0])))
      ? nameColumnOf(header, body, open, isOverruled ? undefined : frame.nameColumn)
      : null);
  const labels = nameColumn === null ? [] : cellsAt(body, nameColumn).map((cell) => nameIn(cell));
  const named = new Set(labels.map(folded));
  const heads = header.cells.map((cell) => nameIn(cell));
  const others = open.filter((k) => k !== nameColumn);
  const states = new Set(labels);
  const fields = fieldsOf(heads, others, named);
  for (const [index, role] of columnRoles) if (isColumnField(role)) fields[role] = index;

  const keys = new Set(labels.map(keyOf));
  const rest = others.filter((k) => !Object.values(fields).includes(k));
  const isRemark = (k: number): boolean => {
    if (!isBlank(heads[k]) && keys.has(keyOf(heads[k]))) return false;
    const cells = cellsAt(body, k);
    if (cells.some(isNumeric)) return isBlank(heads[k]) && k === used[0] && isCounting(cells);
    return nameColumn !== null && (cells.some(isText) || /^(?:notes?|comments?|remarks?)$/i.test(heads[k]));
  };
  const remarks = rest.filter(isRemark);
  // Words beside names that repeat tell the actions apart.
  const repeats = labels.length > states.size || labels.includes("");
  const beside = remarks.find(
    (k) => Math.abs(k - (nameColumn ?? 0)) === 1 && new Set(cellsAt(body, k).filter(isText)).size > 1,
  );
  const lettered = rest.find(
    (k) => /^(?:a|u|act)$/.test(heads[k]) && !keys.has(heads[k]) && k === (nameColumn ?? 0) + 1,
  );
  if (repeats && fields.action === undefined && (beside ?? lettered) !== undefined)
    fields.action = beside ?? lettered;
  return {
    nameColumn,
    fields,
    free: used.filter(
      (k) =>
        columnRoles.get(k) === "probabilities" ||
        (rest.includes(k) && !remarks.includes(k) && k !== fields.action),
    ),
    remarks: remarks.filter((k) => k !== fields.action),
  };
}
