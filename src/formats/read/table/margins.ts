import type { Region } from "./frame.ts";
import { type Grid, type GridRow, isBlank } from "./grid.ts";
import type { Layout } from "./layout.ts";
import { isTotal, nameIn } from "./names.ts";
import { isNear, roughly, roughSum } from "./numbers.ts";

// Rows and columns beside a matrix that are no states: sums, and whatever the rows add up without.

type Named = Layout["rows"];
type Targets = Layout["targets"];

const MOST_EXTRA_COLUMNS = 20;

export function allWhole(rows: Grid, columns: readonly number[]): boolean {
  const sums = rows.map((row) => roughSum(row, columns)).filter((sum) => sum !== 0);
  return sums.length > 0 && [1, 100].some((whole) => sums.every((sum) => isNear(sum, whole)));
}

/** A column headed as a total, whose cells are the sums of those before it. */
export function sumColumnOf(header: GridRow, rows: Grid, columns: readonly number[]): number | undefined {
  return columns.find((index, k) => {
    if (k === 0 || !isTotal(nameIn(header.cells[index])) || allWhole(rows, columns)) return false;
    const before = columns.slice(0, k);
    const summed = rows.filter(({ cells }) => !isBlank(cells[index]));
    return (
      summed.length > 0 && summed.every((row) => isNear(roughSum(row, before), roughly(row.cells[index])))
    );
  });
}

export const isSumRow = (row: GridRow, above: Grid, columns: readonly number[]): boolean =>
  above.length > 1 &&
  columns.every(
    (k) =>
      isBlank(row.cells[k]) ||
      isNear(
        above.reduce((sum, { cells }) => sum + roughly(cells[k]), 0),
        roughly(row.cells[k]),
      ),
  );

/** Columns with no row are states as far as the rows need them to sum to 1, and extra columns after that. */
export function extraColumns(named: Named, targets: Targets, { columnRoles }: Region): Targets {
  const names = new Set(named.map(({ name }) => name));
  const rows = named.map(({ row }) => row);
  const spare = targets.filter(({ name, index }) => !names.has(name) && !columnRoles.has(index));
  if (spare.length === 0 || spare.length > MOST_EXTRA_COLUMNS || spare.length === targets.length) return [];
  const without = (extra: Targets): number[] =>
    targets.filter((own) => !extra.includes(own)).map(({ index }) => index);
  // A small rate would pass for rounding, so the best sums decide. A row that loses all it had misses by that much.
  function miss(extra: Targets): number {
    const [kept, all] = [without(extra), without([])];
    return rows.reduce((total, row) => {
      const sum = roughSum(row, kept);
      if (sum !== 0) return total + Math.min(Math.abs(sum - 1), Math.abs(sum / 100 - 1));
      return total + (roughSum(row, all) <= 1 ? roughSum(row, all) : 0);
    }, 0);
  }
  const cuts = [
    [],
    ...spare.map((_, k) => spare.slice(-1 - k)),
    ...spare.map((_, k) => spare.slice(0, k + 1)),
  ];
  const fitting = cuts.filter((extra) => allWhole(rows, without(extra)));
  return fitting.reduce((best, extra) => (miss(extra) < miss(best) - 1e-9 ? extra : best), fitting[0] ?? []);
}
