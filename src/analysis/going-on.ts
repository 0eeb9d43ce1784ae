import { type Field, total } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";

export interface GoingOn<T> {
  readonly action: number;
  /** −c(i,a) − λ + Σ p(i,j|a) v(j) */
  readonly worth: T;
  /** The worth less r(i), worked out without r so that a large offset cannot blur it. */
  readonly edge: T;
  /** The edge is zero, as far as the arithmetic can tell. */
  readonly ties: boolean;
}

/** What each action is worth in a state when a step costs λ, best first. None if the state is out of reach. */
export function goingOn<T>(
  field: Field<T>,
  model: Model,
  solution: Solution<T>,
  state: number,
): GoingOn<T>[] {
  return programOf(model)
    .columnsOf[state].map(({ action, gain, targets, probabilities }) => {
      const later = total(
        field,
        targets.map((target, k) =>
          field.multiply(field.of(probabilities[k]), solution.states[target].premium),
        ),
      );
      const bill = field.subtract(solution.multiplier, field.of(gain));
      const edge = field.subtract(later, bill);
      const ties =
        field.same(later, bill) || field.same(field.add(later, field.of(gain)), solution.multiplier);
      return {
        action,
        edge,
        ties,
        worth: field.add(field.of(model.states[state].reward), ties ? field.zero : edge),
      };
    })
    .sort((a, b) => field.compare(b.edge, a.edge));
}
