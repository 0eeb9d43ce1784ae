import { isNear } from "../table/numbers.ts";
import type { Context } from "./context.ts";
import { keysOf } from "./r-builtins.ts";
import { extentOf, isList, type Labels, type List, NOUGHT, type Value } from "./values.ts";

/** One way to see an array as a matrix for each action. */
export interface Layout {
  /** Blank for a single matrix. */
  readonly order:
    | ""
    | "actions × states × states"
    | "states × actions × states"
    | "states × states × actions";
  readonly states: number;
  readonly actions: number;
  readonly at: (action: number, from: number, to: number) => Value;
  readonly labels: { readonly rows?: Labels; readonly columns?: Labels; readonly actions?: Labels };
}

/** Whether its rows are mostly distributions, only its columns are, or its unknown cells could make the rows so. */
export type Likeness = "rows" | "columns" | "perhaps" | "none";

/** None stands for the row of an action that is not available. */
const child = (value: Value, k: number): Value => (isList(value) ? value.items[k] : NOUGHT);

function isRegular(value: Value, extent: readonly number[], depth: number): boolean {
  if (depth === extent.length) return value.kind === "number" || value.kind === "unknown";
  if (!isList(value)) return value.kind === "nothing" && depth === 2;
  const mayHaveKeys = depth === 0 && extent.length === 3;
  return (
    (mayHaveKeys || !value.keys) &&
    value.items.length === extent[depth] &&
    value.items.every((item) => isRegular(item, extent, depth + 1))
  );
}

export function layoutsOf(context: Context, array: List): Layout[] {
  const extent = extentOf(array);
  if (!isRegular(array, extent, 0)) return [];
  const [x, y, z] = extent;
  const [first = keysOf(context, array), second, third] = array.labels ?? [];
  const cell = (i: number, j: number, k: number): Value => child(child(array.items[i], j), k);
  if (extent.length === 2) {
    const at: Layout["at"] = (_, i, j) => child(array.items[i], j);
    return x === y && x > 0
      ? [{ order: "", states: x, actions: 1, at, labels: { rows: first, columns: second } }]
      : [];
  }
  if (extent.length !== 3 || Math.min(x, y, z) === 0) return [];
  const inner = array.items.map((matrix) => (isList(matrix) ? matrix.labels : undefined));
  // Matrices whose names are in different orders cannot be laid on one another.
  if (new Set(inner.filter(Boolean).map((labels) => JSON.stringify(labels))).size > 1) return [];
  const [rows = second, columns = third] = inner.find(Boolean) ?? [];
  const layouts: Layout[] = [];
  if (y === z && !array.slicesLast)
    layouts.push({
      order: "actions × states × states",
      states: y,
      actions: x,
      at: cell,
      labels: { actions: first, rows, columns },
    });
  const isListOfMatrices =
    layouts.length > 0 &&
    (array.keys ||
      array.items.some((matrix) => context.findOf(matrix)) ||
      /^(?:r|matlab)$/.test(context.dialect));
  if (isListOfMatrices) return layouts;
  if (x === y && (array.slicesLast || y !== z))
    layouts.push({
      order: "states × states × actions",
      states: x,
      actions: z,
      at: (a, i, j) => cell(i, j, a),
      labels: { rows: first, columns: second, actions: third },
    });
  if (x === z)
    layouts.push({
      order: "states × actions × states",
      states: x,
      actions: y,
      at: (a, i, j) => cell(i, a, j),
      labels: { rows: first, actions: second, columns: third },
    });
  return layouts;
}

const isWhole = (sum: number): boolean => isNear(sum, 1) || isNear(sum, 100);

export function likenessOf({ constants }: Context, { states, actions, at }: Layout): Likeness {
  const [rows, columns] = [new Float64Array(states * actions), new Float64Array(states * actions)];
  let [chances, others] = [0, 0];
  for (let a = 0; a < actions; a++)
    for (let i = 0; i < states; i++)
      for (let j = 0; j < states; j++) {
        const value = constants.roughly(at(a, i, j));
        // By size, since −1 and 2 are no distribution.
        rows[a * states + i] += Math.abs(value);
        columns[a * states + j] += Math.abs(value);
        if (value >= 0 && value <= 1) chances++;
        else if (!Number.isNaN(value)) others++;
      }
  if (rows.some(Number.isNaN)) return chances > 0 && others === 0 ? "perhaps" : "none";
  const filled = rows.filter((sum) => sum !== 0);
  if (filled.length && filled.every(isWhole)) return "rows";
  if (columns.every(isWhole)) return "columns";
  return filled.length && 2 * filled.filter(isWhole).length >= filled.length ? "rows" : "none";
}
