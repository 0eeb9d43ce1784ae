import { type Field, total } from "../model/field.ts";
import { chainOf } from "./chain.ts";
import type { Feeder, Flow, Vertex } from "./curve.ts";
import { pathInto, policyOf, Route, STOP, switched } from "./policy.ts";
import type { Column, Program } from "./program.ts";
import type { Tableau } from "./tableau.ts";

/** A policy that ends for sure, as a graph and as a tableau, kept in step. */
export class Basis<T, Vector> {
  readonly tableau: Tableau<T, Vector>;
  readonly route: Route;
  private readonly program: Program;

  constructor(program: Program, tableau: Tableau<T, Vector>) {
    this.program = program;
    this.tableau = tableau;
    this.route = new Route(chainOf(program));
  }

  switchTo(column: Column): T {
    this.route.switchTo(column);
    return this.tableau.switchTo(column);
  }

  vertex(): Vertex<T, Vector> {
    return { ...this.tableau.point(), policy: this.route.trail, visits: this.tableau.visits() };
  }

  loopFlow(column: Column, loop: ReadonlySet<number>): Flow<ArrayLike<T>> {
    return { policy: switched(this.route.trail, column), visits: this.tableau.loopShares(column, loop) };
  }

  /** What a loop pays for each step. Rewards have no part in it, so in floats they cannot blur it. */
  payOf(field: Field<T>, { policy, visits }: Flow<ArrayLike<T>>): T {
    const costs = Array.from(policyOf(policy), (column, state) =>
      column === STOP
        ? field.zero
        : field.multiply(visits[state], field.of(this.program.columns[column].cost)),
    );
    return field.subtract(field.zero, total(field, costs));
  }

  /** Goes from "stop everywhere" to the best of the quickest rules that keep to the bans, by policy iteration. */
  *hurry(): Generator<null, void> {
    for (let columns = this.program.waysOut; columns.length > 0; columns = this.improvements()) {
      for (const column of columns) this.route.switchTo(column);
      yield* this.tableau.switchAll(columns);
    }
  }

  /**
   * Becomes a rule that reaches `goal`, along a shortest path and from its far end. Where stopping is banned, a step
   * of the path may close a loop. That loop then takes in the rest of the path, and is run as a detour.
   */
  *feed(field: Field<T>, goal: ReadonlySet<number>): Generator<null, Feeder<T, Vector>> {
    const { program, route } = this;
    yield* this.hurry();
    const detours: Flow<ArrayLike<T>>[] = [];
    for (const column of (pathInto(program, goal, () => true) ?? []).toReversed()) {
      if (route.takes(column)) continue;
      const loop = route.loopClosedBy(column);
      if (loop) detours.push(this.loopFlow(column, loop));
      else this.switchTo(column);
      yield null;
    }
    const vertex = this.vertex();
    return {
      ...vertex,
      time: total(field, [vertex.time, ...detours.map(() => field.one)]),
      value: total(field, [vertex.value, ...detours.map((loop) => this.payOf(field, loop))]),
      detours,
    };
  }

  /** At most one for each banned state: columns that save time, or failing any, that add value for no time. */
  private improvements(): Column[] {
    const options = this.program.waysOut.map(({ state }) =>
      this.program.columnsOf[state].flatMap((column) =>
        this.route.takes(column) ? [] : { column, ...this.tableau.signsOf(column) },
      ),
    );
    const firstWhere = (test: (signs: { time: number; gain: number }) => boolean): Column[] =>
      options.flatMap((own) => own.find(test)?.column ?? []);
    const quicker = firstWhere(({ time }) => time < 0);
    return quicker.length ? quicker : firstWhere(({ time, gain }) => time === 0 && gain > 0);
  }
}
