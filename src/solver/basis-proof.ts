import { multiply, ONE, type Rational, ratio, subtract, ZERO } from "../model/rational.ts";
import { allEqual, dualBound, primalValue } from "./certificate.ts";
import type { HighsBasis } from "./highs.ts";
import { solveIntegerSystem } from "./integer-system.ts";
import { integerColumns, type Program } from "./program.ts";
import { fitsBudget } from "./work-budget.ts";

/**
 * Re-solves HiGHS's basis in rationals and returns the optimal value if it is primal and dual feasible.
 * Null if it is not, or if the work would pass the budget.
 */
export function* proveBasis(
  program: Program,
  basis: HighsBasis,
  alpha: Rational,
): Generator<null, Rational | null> {
  // Two eliminations take ⅔k³ updates, but most are on zeros or on integers that are still short.
  const updates = basis.columns.length ** 3 / 7;
  if (basis.columns.length !== basis.rows.length || !fitsBudget(program, basis.columns, updates)) return null;
  const { columns, gainScale } = integerColumns(program);
  const basic = basis.columns.map((index) => columns[index]);

  const budgetRow = program.size;
  const byColumn = basic.map(({ rows, values, scale }) => {
    const entries = new Map(rows.map((row, k) => [row, values[k]])).set(budgetRow, scale);
    return basis.rows.map((row) => entries.get(row) ?? 0n);
  });
  const primal = yield* solveIntegerSystem(
    basis.rows.map((_, k) => byColumn.map((column) => column[k])),
    basis.rows.map((row) => (row === budgetRow ? subtract(alpha, ONE) : program.initial[row])),
  );
  const dual = yield* solveIntegerSystem(
    byColumn,
    basic.map(({ gain }) => ratio(gain, gainScale)),
  );
  if (!primal || !dual) return null;

  const running = columns.map(() => ZERO);
  for (const [k, index] of basis.columns.entries())
    running[index] = multiply(primal[k], ratio(basic[k].scale));
  const prices: Rational[] = new Array(budgetRow + 1).fill(ZERO);
  for (const [k, row] of basis.rows.entries()) prices[row] = dual[k];
  const value = primalValue(program, alpha, running);
  const bound = dualBound(program, prices.slice(0, budgetRow), prices[budgetRow]);
  return value && allEqual(value, bound?.(alpha)) ? value : null;
}
