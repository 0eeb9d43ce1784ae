import type { Point } from "./curve.ts";
import type { ColumnFilter } from "./policy.ts";
import type { Column } from "./program.ts";

/**
 * The simplex tableau of MP(II) at a basis with one column for each state: a policy that ends for sure.
 * Its inverse is N = (I − P)⁻¹, the expected visits from state to state. It starts at "stop everywhere".
 * `Vector` is null for a tableau that leaves vectors out.
 */
export interface Tableau<T, Vector> {
  /** The column that buys most value for each extra step; the first one on a tie; null if none buys any. */
  steepest(allowed?: ColumnFilter): { column: Column; slope: T } | null;
  /** The signs of a column's extra time and extra value. */
  signsOf(column: Column): { time: number; gain: number };
  /** Tells the columns whose reduced cost is zero at this price of time. */
  tightAt(slope: T): ColumnFilter;
  /** The long-run share of visits in each state of the loop that `column` closes. */
  loopShares(column: Column, loop: ReadonlySet<number>): ArrayLike<T>;
  /** Pivots, and returns the factor by which the visits to the column's state grow. It must not close a loop. */
  switchTo(column: Column): T;
  /** Makes several switches, none of which closes a loop. */
  switchAll(columns: readonly Column[]): Iterable<null>;
  point(): Point<T>;
  visits(): Vector;
  premiumsAt(slope: T): Vector;
}
