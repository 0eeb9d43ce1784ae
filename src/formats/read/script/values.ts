/** A number, as text in the formula language. Constants appear in it under the codes that `Constants` gives them. */
export interface Amount {
  readonly kind: "number";
  readonly text: string;
  readonly isTruth?: boolean;
}

export interface Unknown {
  readonly kind: "unknown";
  readonly line: number;
  /** Completes “Line 3: …”. */
  readonly cause: string;
}

export type Labels = readonly string[] | undefined;

/** A vector, a tuple, a dict, or a matrix as a list of its rows. */
export interface List {
  readonly kind: "list";
  readonly items: readonly Value[];
  /** For a dict, or a vector with names. */
  readonly keys?: readonly Value[];
  /** For a matrix: the names along each dimension. */
  readonly labels?: readonly Labels[];
  /** Python's own lists and tuples, which + joins and * repeats. */
  readonly plain?: "list" | "tuple";
  /** Made by zeros, eye or the like, and so perhaps there to be filled in. */
  readonly isBlank?: boolean;
  /** A three-way array in a language whose last index counts the matrices. */
  readonly slicesLast?: boolean;
  /** The script says that each column holds the moves from a state. */
  readonly byColumns?: boolean;
}

export type Value =
  Amount | Unknown | List | { readonly kind: "string"; readonly text: string } | { readonly kind: "nothing" };

export const NOTHING: Value = { kind: "nothing" };
export const amount = (text: string | number): Amount => ({ kind: "number", text: String(text) });
export const [NOUGHT, UNIT] = [amount(0), amount(1)];
export const unknown = (line: number, cause: string): Unknown => ({ kind: "unknown", line, cause });
export const list = (items: readonly Value[]): List => ({ kind: "list", items });
export const isList = (value: Value | undefined): value is List => value?.kind === "list";
export const table = (rows: readonly (readonly Value[])[]): List => list(rows.map(list));

/** The lengths along an early item at each depth. Nothing that is read has more than four. */
export function extentOf(value: Value): number[] {
  const extent: number[] = [];
  for (
    let at: Value | undefined = value;
    isList(at) && extent.length < 5;
    at = at.items.slice(0, 50).find(isList)
  )
    extent.push(at.items.length);
  return extent;
}

function fits(value: Value, extent: readonly number[], depth: number): boolean {
  if (!isList(value)) return depth === extent.length;
  return value.items.length === extent[depth] && value.items.every((item) => fits(item, extent, depth + 1));
}

/** The extent of an array; undefined if it is ragged. */
export function shapeOf(value: Value): number[] | undefined {
  const extent = extentOf(value);
  return fits(value, extent, 0) ? extent : undefined;
}

/** The rows of a value that is a list of lists. */
export const rowsIn = ({ items }: List): (readonly Value[])[] =>
  items.map((row) => (isList(row) ? row.items : [row]));

/** Row by row. */
export function cellsOf(value: Value, cells: Value[] = [], depth = 0): Value[] {
  if (isList(value) && depth < 5) for (const item of value.items) cellsOf(item, cells, depth + 1);
  else cells.push(value);
  return cells;
}

export const mapCells = (value: Value, change: (cell: Value) => Value): Value =>
  isList(value) ? { ...value, items: value.items.map((item) => mapCells(item, change)) } : change(value);

export function arrayOf(
  shape: readonly number[],
  cellAt: (index: readonly number[]) => Value,
  index: number[] = [],
): Value {
  const depth = index.length;
  if (depth === shape.length) return cellAt(index);
  const items = Array.from({ length: shape[depth] }, (_, k) => {
    index[depth] = k;
    index.length = depth + 1;
    return arrayOf(shape, cellAt, index);
  });
  return list(items);
}

export const cellAt = (value: Value, index: readonly number[]): Value =>
  index.reduce<Value>((at, k) => (isList(at) ? (at.items[k] ?? NOTHING) : at), value);

export function transposed(matrix: List): List {
  const rows = rowsIn(matrix);
  const columns = (rows[0] ?? []).map((_, j) => rows.map((row) => row[j] ?? NOTHING));
  return {
    ...table(columns),
    labels: matrix.labels && [matrix.labels[1], matrix.labels[0]],
    isBlank: matrix.isBlank,
  };
}

/** A list, a single row or a single column, as a list. */
export function vectorOf(value: Value | undefined): List | undefined {
  if (!isList(value)) return undefined;
  if (!value.items.some(isList)) return value;
  const shape = shapeOf(value);
  if (shape?.length !== 2 || !shape.includes(1)) return undefined;
  const keys = value.labels?.[shape[0] === 1 ? 1 : 0]?.map((text): Value => ({ kind: "string", text }));
  return { ...list(cellsOf(value)), keys };
}
