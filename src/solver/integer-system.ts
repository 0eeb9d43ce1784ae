import { overCommonDenominator, type Rational, ratio } from "../model/rational.ts";

/** Solves a square integer system by fraction-free elimination; null if it is singular. Yields between pivots. */
export function* solveIntegerSystem(
  matrix: readonly (readonly bigint[])[],
  rightSide: readonly Rational[],
): Generator<null, Rational[] | null> {
  const size = matrix.length;
  const { numerators, denominator } = overCommonDenominator(rightSide);
  const rows = matrix.map((row, i) => [...row, numerators[i]]);
  let determinant = 1n;
  for (let k = 0; k < size; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return null;
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivot = rows[k];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j <= size; j++) {
        if (row[j] !== 0n || pivot[j] !== 0n) row[j] = (pivot[k] * row[j] - row[k] * pivot[j]) / determinant;
      }
    }
    determinant = pivot[k];
    yield null;
  }
  const solution: bigint[] = new Array(size).fill(0n);
  for (let k = size - 1; k >= 0; k--) {
    let rest = determinant * rows[k][size];
    for (let j = k + 1; j < size; j++) rest -= rows[k][j] * solution[j];
    solution[k] = rest / rows[k][k];
  }
  return solution.map((n) => ratio(n, determinant * denominator));
}
