import type { Variables } from "../../analysis/variables.ts";

/** The states of one slice, by column and then by row from the bottom. A place with no state is −1. */
export interface MapGrid {
  readonly across: readonly number[];
  readonly up: readonly number[];
  readonly columns: readonly Int32Array[];
}

export const valuesOf = ({ points }: Variables, variable: number): number[] =>
  [...new Set(points.flatMap((point) => point?.[variable] ?? []))].sort((a, b) => a - b);

/** `slice` has a value for each variable. Those of the two axes are ignored. */
export function mapGrid(variables: Variables, [x, y]: readonly number[], slice: readonly number[]): MapGrid {
  const [across, up] = [valuesOf(variables, x), valuesOf(variables, y)];
  const [columnOf, rowOf] = [across, up].map((values) => new Map(values.map((value, k) => [value, k])));
  const columns = across.map(() => new Int32Array(up.length).fill(-1));
  variables.points.forEach((point, state) => {
    if (point?.every((value, k) => k === x || k === y || value === slice[k]))
      columns[columnOf.get(point[x]) ?? 0][rowOf.get(point[y]) ?? 0] = state;
  });
  return { across, up, columns };
}

/** A side of a cell, from a corner of the grid, going right or else up. */
export type Side = readonly [column: number, row: number, right: boolean];

/** The sides at which a state that stops meets one that does not. */
export function boundaryOf({ columns }: MapGrid, stops: (state: number) => boolean): Side[] {
  const sides: Side[] = [];
  const differs = (state: number, other: number | undefined = -1): boolean =>
    other >= 0 && stops(state) !== stops(other);
  columns.forEach((states, column) => {
    for (let row = 0; row < states.length; row++) {
      if (states[row] < 0) continue;
      if (differs(states[row], states[row + 1])) sides.push([column, row + 1, true]);
      if (differs(states[row], columns[column + 1]?.[row])) sides.push([column + 1, row, false]);
    }
  });
  return sides;
}
