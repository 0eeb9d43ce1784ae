import type { Vertex } from "./curve.ts";
import type { ColumnFilter } from "./policy.ts";
import type { Column } from "./program.ts";

/**
 * The simplex tableau of MP(II) at a basis with one column for each state: a policy that stops for sure.
 * Its inverse is N = (I − P)⁻¹, the expected visits from state to state. It starts at "stop everywhere".
 */
export interface Tableau<T> {
  /** The column that buys most value for each extra step; the first one on a tie; null if none buys any. */
  steepest(allowed?: ColumnFilter): { column: Column; slope: T } | null;
  /** Tells the columns whose reduced cost is zero at this price of time. */
  tightAt(slope: T): ColumnFilter;
  premiumsAt(slope: T): ArrayLike<T>;
  /** The long-run share of visits in each state of the loop that `column` closes. */
  loopShares(column: Column, loop: ReadonlySet<number>): ArrayLike<T>;
  /** Pivots. The column must not close a loop. */
  switchTo(column: Column): void;
  vertex(): Vertex<T>;
}
