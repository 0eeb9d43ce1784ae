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

/** Where each name stands. A dict only ever gains keys, so `count` says how many are known. */
const PLACES = new WeakMap<object, { byName: Map<string | undefined, number>; count: number }>();

function placeIn(
  context: Context,
  owner: List,
  labels: readonly string[] | undefined,
  subscript: Value,
): number | undefined {
  const { constants, dialect } = context;
  const byKey = owner.keys && (subscript.kind === "string" || dialect !== "r");
  if (byKey || subscript.kind === "string") {
    const names = labels ?? owner.keys ?? [];
    const places = PLACES.get(names) ?? { byName: new Map<string | undefined, number>(), count: 0 };
    context.spend(10 * (names.length - places.count));
    for (; places.count < names.length; places.count++) {
      const name = names[places.count];
      places.byName.set(typeof name === "string" ? name : constants.label(name), places.count);
    }
    PLACES.set(names, places);
    return places.byName.get(constants.label(subscript) ?? "\n");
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
  const visit = (at: Value, depth: number, rank: number, isKeyed = false): boolean => {
    // Inside a dict, what was written out is as fixed as it is anywhere else.
    if (!isList(at) || (depth > 0 && isKeyed && !at.isBlank)) return false;
    const items = at.items as Value[];
    const subscript = subscripts[depth] ?? "all";
    const k = subscript === "all" ? undefined : placeIn(context, at, value.labels?.[depth], subscript);
    if (subscript !== "all" && at.keys && depth === subscripts.length - 1) {
      if (context.constants.label(subscript) === undefined) return false;
      if (k === undefined) (at.keys as Value[]).push(subscript);

      context.spendOn(part);
      items[k ?? items.length] = isList(part) && part.isBlank ? copyOf(part) : part;
      return true;
    }
    if (subscript === "all") span[rank] = items.length;
    else if (k === undefined) return false;
    context.spend(k === undefined ? items.length * 5 : 1);
    return (k === undefined ? [...items.keys()] : [k]).every((j) =>
      isList(items[j]) || depth + 1 < subscripts.length
        ? visit(items[j], depth + 1, k === undefined ? rank + 1 : rank, at.keys !== undefined)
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
