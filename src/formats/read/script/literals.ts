import type { Context } from "./context.ts";
import type { Group } from "./syntax.ts";
import { isList, type List, list, rowsIn, shapeOf, table, type Value } from "./values.ts";

type Rows = readonly (readonly Value[])[];

/** Blocks side by side; undefined if their heights differ. */
export function sideBySide(blocks: readonly Rows[]): Rows | undefined {
  if (blocks.some((block) => block.length !== blocks[0].length)) return undefined;
  return blocks[0]?.map((_, i) => blocks.flatMap((block) => block[i]));
}

/** A vector counts as a row or as a column. */
export function blockOf(value: Value, vectorIs: "row" | "column"): Rows {
  if (!isList(value)) return [[value]];
  return value.items.some(isList) || vectorIs === "column" ? rowsIn(value) : [value.items];
}

/** MATLAB's and Julia's [A b; c d], whose parts may themselves be matrices. */
export function joined(context: Context, rows: Rows, line: number): Value {
  const vectorIs = context.dialect === "julia" ? "column" : "row";
  const bands = rows.map((row) => {
    if (!row.some(isList)) return [row];
    for (const part of row) context.spendOn(part);
    const areFlat = row.every((part) => (shapeOf(part)?.length ?? 3) < 3);
    return areFlat ? sideBySide(row.map((part) => blockOf(part, vectorIs))) : undefined;
  });
  if (!bands.every((band) => band !== undefined))
    return context.lose(rows.flat(), line, "the parts of the matrix do not fit together");
  const all = bands.flat();
  if (vectorIs === "row" && all.length === 1) return list(all[0]);
  return vectorIs === "column" && all.every((row) => row.length === 1) ? list(all.flat()) : table(all);
}

/** What brackets make of the values in them. */
export function literal(context: Context, { bracket, hasCommas, line }: Group, rows: Rows): Value {
  const { dialect } = context;
  const items = rows.length === 1 ? rows[0] : rows.flat();
  if (bracket === "(" && !hasCommas && items.length === 1) return items[0];
  const joins = dialect === "matlab" || (dialect === "julia" && (!hasCommas || rows.length > 1));
  if (bracket === "[" && joins && items.length) return joined(context, rows, line);
  if (rows.length > 1 && bracket !== "{") return items.every(isList) ? list(items) : table(rows);
  if (dialect !== "python") return { ...list(items), isBlank: items.length === 0 };
  if (bracket !== "{") return { ...list(items), plain: bracket === "(" ? "tuple" : "list" };
  if (items.length === 0) return { ...list([]), keys: [], isBlank: true };
  return items.some(({ kind }) => kind === "string")
    ? context.lose([], line, "a set has no order")
    : list(items);
}

/** A dict in which a key is written twice keeps the later value. */
export function dictionary(
  context: Context,
  entries: readonly (readonly [key: Value, value: Value])[],
): List {
  const last = new Map(entries.map((entry, k) => [context.constants.label(entry[0]) ?? k, entry]));
  const kept = [...last.values()];
  return {
    ...list(kept.map(([, value]) => value)),
    keys: kept.map(([key]) => key),
    isBlank: kept.length === 0,
  };
}
