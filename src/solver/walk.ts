import { type Field, isPositive } from "../model/field.ts";
import type { Course, Flow, Piece } from "./curve.ts";
import { type ColumnFilter, loopClosedBy, pathInto, reachableWith, switched } from "./policy.ts";
import type { Column, Program } from "./program.ts";
import type { Tableau } from "./tableau.ts";

/** A piece, or null after a pivot that made none, so that the caller can pause at every pivot. */
type Steps<T> = Generator<Piece<T> | null, void>;

/**
 * Walks V from α = 1, basis by basis, lowering the price of time until nothing more is worth buying.
 * Each pivot changes the policy in one state, so at most that state randomises in between.
 * No step depends on the α on screen or on a step size. docs/solver.md has the argument.
 */
export function* walkCurve<T>(
  field: Field<T>,
  program: Program,
  createTableau: (program: Program) => Tableau<T>,
): Steps<T> {
  const tableau = createTableau(program);
  let vertex = tableau.vertex();
  let covered = vertex.time;

  const isVisited = (column: Column): boolean => isPositive(field, vertex.visits[column.state]);

  const loopFlow = (column: Column, loop: ReadonlySet<number>): Flow<T> => ({
    policy: switched(vertex.policy, column),
    visits: tableau.loopShares(column, loop),
  });

  const lastPiece = (slope: T, course: Course<T>): Piece<T> => ({
    from: covered,
    to: null,
    slope,
    premiums: tableau.premiumsAt(slope),
    start: vertex,
    course,
  });

  function pivot(column: Column, slope: T): Piece<T> | null {
    const [start, from] = [vertex, covered];
    tableau.switchTo(column);
    vertex = tableau.vertex();
    if (field.compare(vertex.time, covered) <= 0) return null;
    covered = vertex.time;
    const premiums = tableau.premiumsAt(slope);
    return { from, to: covered, slope, premiums, start, course: { kind: "mix", end: vertex } };
  }

  /** Takes the columns in turn, each in a state that is visited by then, until one closes a loop. */
  function* enterLoop(path: readonly Column[], slope: T): Steps<T> {
    for (const column of path) {
      if (vertex.policy[column.state] === column.action) continue;
      const loop = loopClosedBy(program, vertex.policy, column);
      if (loop) return yield lastPiece(slope, { kind: "loop", loop: loopFlow(column, loop) });
      yield pivot(column, slope);
    }
  }

  function feederOf(loop: ReadonlySet<number>): Tableau<T> {
    const feeder = createTableau(program);
    for (const column of pathInto(program, loop, () => true) ?? []) feeder.switchTo(column);
    return feeder;
  }

  /** Set once a paying loop turns up that no optimal rule enters. The slope is final from then on. */
  let unfed: { slope: T; course: Course<T>; allowed: ColumnFilter } | undefined;

  for (let next = tableau.steepest(); next; next = tableau.steepest(unfed?.allowed)) {
    const { column } = next;
    const slope: T = unfed?.slope ?? next.slope;
    const loop = loopClosedBy(program, vertex.policy, column);
    if (!loop) {
      yield pivot(column, slope);
      continue;
    }
    // Optimal rules use tight columns only, so the loop can be fed just when those lead to it.
    const tight: ColumnFilter = unfed?.allowed ?? tableau.tightAt(slope);
    const path = isVisited(column) ? [] : pathInto(program, loop, tight);
    if (path) return yield* enterLoop([...path, column], slope);

    // Other tight columns may still spend more time for real, or reach another loop.
    const reached = reachableWith(program, tight);
    unfed = {
      slope,
      course: { kind: "unfed", loop: loopFlow(column, loop), feeder: feederOf(loop).vertex() },
      allowed: (other) => reached.has(other.state) && tight(other),
    };
  }
  yield unfed ? lastPiece(unfed.slope, unfed.course) : lastPiece(field.zero, { kind: "rest" });
}
