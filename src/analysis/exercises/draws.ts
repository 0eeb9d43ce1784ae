import type { Draft } from "../../model/draft.ts";
import { setCell } from "../../model/edits.ts";
import { cellText } from "../../model/number-text.ts";
import { setParameter } from "../../model/parameters.ts";
import { seededRandom } from "../../model/random.ts";
import { add, type Rational } from "../../model/rational.ts";
import { cellsOf, type Dial } from "./dials.ts";
import { valuesIn } from "./range.ts";

/** One number that differs between variants. */
export interface Axis {
  readonly values: readonly Rational[];
  readonly set: (draft: Draft, text: string) => Draft;
}

/** A reward or a cost keeps its sign, so that a cost in the story is still a cost. */
export function axesOf(base: Draft, dials: readonly Dial[]): Axis[] {
  return dials.flatMap(({ kind, name, range }): Axis[] => {
    const values = valuesIn(range);
    if (kind === "alpha") return [{ values, set: (draft, alpha) => ({ ...draft, alpha }) }];
    if (kind === "parameter")
      return [{ values, set: (draft, value) => setParameter(draft, name, { value }) }];
    return cellsOf(base, kind).map((cell) => {
      const moved = values.map((shift) => add(cell.value, shift)).filter(({ n }) => n * cell.value.n > 0n);
      const { id, actions } = base.states[cell.state];
      const [action, field] =
        cell.action === null ? ["", "reward" as const] : [actions[cell.action].name, "cost" as const];
      return {
        values: moved.length ? moved : [cell.value],
        set: (draft, text) => setCell(draft, id, action, field, text),
      };
    });
  });
}

export const combinations = (axes: readonly Axis[]): number =>
  axes.reduce((product, { values }) => product * values.length, 1);

/** The last of n combinations takes about n draws to turn up. */
const REPEATS_FOR_EACH = 30;

/**
 * Every combination once, in an order that the seed alone decides. A draw is a 32-bit integer over 2³², and an axis is
 * short, so the product is exact on any machine.
 */
export function* draws(base: Draft, axes: readonly Axis[], seed: number): Generator<Draft, void> {
  const random = seededRandom(seed);
  const total = combinations(axes);
  const seen = new Set<string>();
  for (let repeats = 0; seen.size < total && repeats < REPEATS_FOR_EACH * total; repeats++) {
    const picks = axes.map(({ values }) => Math.floor(random() * values.length));
    if (seen.has(picks.join())) continue;
    seen.add(picks.join());
    repeats = 0;
    yield axes.reduce((draft, { values, set }, k) => set(draft, cellText(values[picks[k]])), base);
  }
}
