import { type Builtin, builtins, type Invocation, keyword, matched, positional } from "./arguments.ts";
import { rangeOf, transpose } from "./arithmetic.ts";
import type { Context } from "./context.ts";
import { isColumnMajor } from "./dialect.ts";
import { blockOf, joined, sideBySide } from "./literals.ts";
import {
  arrayOf,
  cellAt,
  cellsOf,
  isList,
  type List,
  list,
  NOUGHT,
  rowsIn,
  shapeOf,
  table,
  transposed,
  UNIT,
  type Value,
  vectorOf,
} from "./values.ts";

/** The lengths in zeros(2, 3) or zeros((2, 3)). A type among them, as in Julia, is passed over. */
export function lengthsIn({ constants }: Context, values: readonly Value[]): number[] | undefined {
  const lengths = values
    .flatMap((value) => (isList(value) ? value.items.slice(0, 5) : value))
    .map((value) => constants.whole(value));
  return lengths.length > 0 && lengths.length < 4 && lengths.every((length) => length !== undefined)
    ? lengths
    : undefined;
}

export function made(
  context: Context,
  shape: readonly number[] | undefined,
  at: (index: readonly number[]) => Value,
): List | undefined {
  // A long trace of a simulation is no matrix, and not worth its room.
  if (!shape || shape.some((length) => length < 1 || length > 2100)) return undefined;
  context.spend(shape.reduce((count, length) => count * length, 1));
  return {
    ...(arrayOf(shape, at) as List),
    isBlank: true,
    slicesLast: shape.length === 3 && isColumnMajor(context.dialect),
  };
}

export function reshaped(
  context: Context,
  cells: readonly Value[],
  lengths: readonly number[],
  byColumns: boolean,
): List | undefined {
  const known = lengths.reduce((count, length) => count * Math.abs(length), 1);
  const shape = lengths.map((length) => (length === -1 ? cells.length / known : length));
  if (shape.reduce((count, length) => count * length, 1) !== cells.length || !shape.every(Number.isInteger))
    return undefined;
  const order = byColumns ? [...shape.keys()].reverse() : [...shape.keys()];
  const array = made(context, shape, (index) => cells[order.reduce((at, k) => at * shape[k] + index[k], 0)]);
  return array && { ...array, isBlank: false };
}

/** The cells in the order in which the language stores them. */
export function stored(value: Value, byColumns: boolean): Value[] | undefined {
  const shape = shapeOf(value);
  if (!shape || (byColumns && shape.length > 2)) return undefined;
  return cellsOf(byColumns && shape.length === 2 ? transposed(value as List) : value);
}

function filled(call: Invocation, sizes: readonly Value[], cell: Value | undefined): Value | undefined {
  const { context } = call;
  const lengths = lengthsIn(context, sizes);
  if (!cell || isList(cell) || !lengths) return undefined;
  const isSquare = lengths.length === 1 && context.dialect === "matlab";
  const isRow = lengths.length === 2 && lengths[0] === 1 && context.dialect === "matlab";
  return made(context, isSquare ? [lengths[0], lengths[0]] : lengths.slice(isRow ? 1 : 0), () => cell);
}

/** In R, a second argument is a size. Elsewhere it is how far above the main diagonal the entries lie. */
function diagonal(call: Invocation, sizeMakesIdentity: boolean): Value | undefined {
  const { constants, dialect } = call.context;
  const [first, second] = matched(call, "v", "k") ?? [];
  const entries = vectorOf(first)?.items;
  const length = entries?.length ?? (sizeMakesIdentity ? constants.whole(first) : undefined);
  const offset = !second ? 0 : entries && dialect !== "r" ? constants.whole(second) : undefined;
  if (length === undefined || offset === undefined) return undefined;
  const size = length + Math.abs(offset);
  return made(call.context, [size, size], ([i, j]) =>
    j - i === offset ? (entries?.[Math.min(i, j)] ?? UNIT) : NOUGHT,
  );
}

const partsOf = (call: Invocation): readonly Value[] => {
  const [first] = call.values;
  return call.context.dialect === "python" && isList(first) ? first.items : call.values;
};

function stacked(call: Invocation, axis: number | undefined, parts: readonly Value[]): Value | undefined {
  const shape = shapeOf(list(parts));
  if (shape && axis === 0) return list(parts);
  if (shape?.length !== 3 || (axis !== 1 && axis !== 2 && axis !== -1)) return undefined;
  const [count, rows, columns] = shape;
  const array =
    axis === 1
      ? made(call.context, [rows, count, columns], ([i, a, j]) => cellAt(parts[a], [i, j]))
      : made(call.context, [rows, columns, count], ([i, j, a]) => cellAt(parts[a], [i, j]));
  return array && { ...array, isBlank: false };
}

const reshape: Builtin = (call) => {
  const [value, ...sizes] = positional(call);
  const order = keyword(call, /^order$/);
  if (!value || call.keywords.some((word) => word && word !== "order") || (order && order.kind !== "string"))
    return undefined;
  const byColumns = order ? order.text === "F" : isColumnMajor(call.context.dialect);
  const [cells, lengths] = [stored(value, byColumns), lengthsIn(call.context, sizes)];
  return cells && lengths && reshaped(call.context, cells, lengths, byColumns);
};

/** Conversions, which keep the cells. SymPy's Matrix(2, 2, […]) and NumPy's matrix("1 0; 0 1") also come here. */
const converted: Builtin = (call) => {
  const values = positional(call);
  const [first, , third] = values;
  if (call.name === "Matrix" && isList(third))
    return reshape({ ...call, values: [third, ...values.slice(0, 2)], keywords: [] });
  if (first?.kind === "string" && /^[-\d\s.,;e]+;[-\d\s.,;e]+$/.test(first.text))
    return table(
      first.text.split(";").map((row) =>
        row
          .trim()
          .split(/[\s,]+/)
          .map((text): Value => ({ kind: "number", text })),
      ),
    );
  if (!isList(first) || values.slice(1).some(isList) || keyword(call, /^shape$/)) return undefined;
  return { ...first, plain: /list$/.test(call.name) ? "list" : undefined };
};

export const ARRAY_BUILTINS = builtins({
  "array asarray asmatrix mat matrix Matrix ImmutableMatrix tensor Tensor csr_matrix csc_matrix toarray todense tolist list tuple copy deepcopy to_numpy collect sparse MatrixForm TableForm Normal":
    converted,
  "zeros empty": (call) => filled(call, positional(call), NOUGHT),
  ones: (call) => filled(call, positional(call), UNIT),
  full: (call) =>
    call.values.length === 1 ? converted(call) : filled(call, call.values.slice(0, 1), call.values[1]),
  fill: (call) =>
    call.context.dialect === "julia" ? filled(call, call.values.slice(1), call.values[0]) : undefined,
  ConstantArray: (call) => filled(call, call.values.slice(1), call.values[0]),
  "eye identity IdentityMatrix": (call) => diagonal(call, true),
  "diag diagm Diagonal DiagonalMatrix": (call) => diagonal(call, call.context.dialect === "r"),
  "transpose Transpose t permutedims": ({ context, values }) =>
    values.length === 1 ? transpose(context, values[0]) : undefined,
  reshape,
  Partition: (call) =>
    call.values.length === 2
      ? reshape({ ...call, values: [call.values[0], { kind: "number", text: "-1" }, call.values[1]] })
      : undefined,
  "vstack row_stack vertcat vcat": (call) =>
    table(
      partsOf(call).flatMap((part) => blockOf(part, call.context.dialect === "julia" ? "column" : "row")),
    ),
  "column_stack hcat": (call) => {
    const rows = sideBySide(partsOf(call).map((part) => blockOf(part, "column")));
    return rows && table(rows);
  },
  stack: (call) => {
    const [, axis = NOUGHT] = matched(call, "arrays", "axis") ?? [];
    return call.context.dialect === "python"
      ? stacked(call, call.context.constants.whole(axis), partsOf(call))
      : undefined;
  },
  "block bmat": ({ context, values: [blocks], line }) =>
    isList(blocks) && blocks.items.every(isList) ? joined(context, rowsIn(blocks), line) : undefined,
  dstack: (call) => stacked(call, 2, partsOf(call)),
  cat: (call) => {
    const dims = keyword(call, /^dims$/);
    const isThird =
      call.context.dialect !== "r" && call.context.constants.whole(dims ?? call.values[0]) === 3;
    return isThird ? stacked(call, 2, positional(call).slice(dims ? 0 : 1)) : undefined;
  },
  "range arange": ({ context, values }) => {
    const ends = context.dialect === "python" && values.length < 3 ? lengthsIn(context, values) : undefined;
    const [first, end] = ends?.length === 1 ? [0, ends[0]] : (ends ?? []);
    return end - first <= 5000 ? rangeOf(context, first, end - 1) : undefined;
  },
});
