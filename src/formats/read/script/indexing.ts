import { made } from "./array-builtins.ts";
import type { Context } from "./context.ts";
import { firstIndex } from "./dialect.ts";
import {
  cellAt,
  cellsOf,
  extentOf,
  isList,
  type List,
  list,
  mapCells,
  NOUGHT,
  shapeOf,
  type Value,
} from "./values.ts";

/** One subscript: a value, or the whole dimension. */
export type Subscript = Value | "all";

function placeIn(
  context: Context,
  owner: List,
  labels: readonly string[] | undefined,
  subscript: Value,
): number | undefined {
  const { constants, dialect } = context;
  const byKey = owner.keys && (subscript.kind === "string" || dialect !== "r");
  if (byKey || subscript.kind === "string") {
    context.spend(owner.items.length);
    const wanted = constants.label(subscript);
    const at =
      labels?.indexOf(wanted ?? "\n") ??
      owner.keys?.findIndex((key) => constants.label(key) === wanted) ??
      -1;
    return at < 0 ? undefined : at;
  }
  const written = subscript.kind === "number" && subscript.isTruth ? undefined : constants.whole(subscript);
  if (written === undefined) return undefined;
  const at =
    written < 0 && dialect === "python" ? owner.items.length + written : written - firstIndex(dialect);
  return at >= 0 && at < owner.items.length ? at : undefined;
}

/** Outside Python, one subscript on a matrix counts its cells. In a data frame it names a column. */
function isPlainIndex({ dialect }: Context, value: List, subscripts: readonly Subscript[]): boolean {
  if (dialect === "python") return !value.labels;
  return (
    dialect === "mathematica" || value.keys !== undefined || subscripts.length === extentOf(value).length
  );
}

/** Undefined if it is not followed. */
export function partOf(context: Context, value: List, subscripts: readonly Subscript[]): Value | undefined {
  const pick = (at: Value, depth: number): Value | undefined => {
    const subscript = subscripts[depth];
    if (subscript === undefined) {
      context.spendOn(at);
      return mapCells(at, (cell) => cell);
    }
    if (!isList(at)) return undefined;
    if (subscript !== "all") {
      const k = placeIn(context, at, value.labels?.[depth], subscript);
      return k === undefined ? undefined : pick(at.items[k], depth + 1);
    }
    context.spend(at.items.length);
    const items = at.items.map((item) => pick(item, depth + 1));
    return items.every((item) => item !== undefined) ? list(items) : undefined;
  };
  const part = isPlainIndex(context, value, subscripts) ? pick(value, 0) : undefined;
  const isColumn =
    context.dialect === "matlab" &&
    subscripts.length === 2 &&
    subscripts[0] === "all" &&
    subscripts[1] !== "all";
  return isColumn && isList(part) ? list(part.items.map((item) => list([item]))) : part;
}

/** MATLAB makes room for whatever is set, as in P(:, :, 2) = …. Undefined if there is room already, or it cannot be told. */
export function withRoomFor(
  context: Context,
  value: List,
  subscripts: readonly Subscript[],
  part: Value,
): List | undefined {
  const old = value.items.length ? extentOf(value) : subscripts.map(() => 0);
  if (context.dialect !== "matlab" || value.keys || old.length !== subscripts.length) return undefined;
  const lengths = extentOf(part).filter((length) => length > 1);
  const shape = subscripts.map((subscript, k) =>
    subscript === "all"
      ? old[k] || (lengths.shift() ?? 0)
      : Math.max(old[k], context.constants.whole(subscript) ?? 0),
  );
  if (shape.length > 3 || shape.join() === old.join()) return undefined;
  return made(context, shape, (index) =>
    index.every((at, k) => at < old[k]) ? cellAt(value, index) : NOUGHT,
  );
}

/** Sets a cell, a row, a matrix or a key in place, and says whether it could. */
export function fill(context: Context, value: List, subscripts: readonly Subscript[], part: Value): boolean {
  const places: [Value[], number][] = [];
  const span: number[] = [];
  const visit = (at: Value, depth: number, rank: number): boolean => {
    if (!isList(at)) return false;
    const items = at.items as Value[];
    const subscript = subscripts[depth] ?? "all";
    const k = subscript === "all" ? undefined : placeIn(context, at, value.labels?.[depth], subscript);
    if (subscript !== "all" && at.keys && depth === subscripts.length - 1) {
      if (context.constants.label(subscript) === undefined) return false;
      if (k === undefined) (at.keys as Value[]).push(subscript);
      items[k ?? items.length] = part;
      return true;
    }
    if (subscript === "all") span[rank] = items.length;
    else if (k === undefined) return false;
    context.spend(k === undefined ? items.length * 5 : 1);
    return (k === undefined ? [...items.keys()] : [k]).every((j) =>
      isList(items[j]) || depth + 1 < subscripts.length
        ? visit(items[j], depth + 1, k === undefined ? rank + 1 : rank)
        : places.push([items, j]),
    );
  };
  if (!isPlainIndex(context, value, subscripts) || !visit(value, 0, 0)) return false;
  if (places.length === 0) return true;
  context.spendOn(part);
  const squeezed = (shape?: readonly number[]): string | undefined =>
    shape?.filter((length) => length !== 1).join();
  if (isList(part) && squeezed(shapeOf(part)) !== squeezed(span)) return false;
  const cells = cellsOf(part);
  for (const [k, [items, j]] of places.entries()) items[j] = cells[isList(part) ? k : 0];
  return true;
}

/** A copy that can be filled without changing the original. */
export const copyOf = (value: Value): Value =>
  isList(value) ? { ...value, items: value.items.map(copyOf), keys: value.keys && [...value.keys] } : value;
