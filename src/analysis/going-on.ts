import { type Field, isPositive, total } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { STOP } from "../solver/policy.ts";
import { programOf } from "../solver/program.ts";

/** λ, and v − r by state. A solution is one. */
export interface DualPoint<T> {
  readonly multiplier: T;
  readonly states: readonly { readonly premium: T }[];
}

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
export function goingOn<T>(field: Field<T>, model: Model, dual: DualPoint<T>, state: number): GoingOn<T>[] {
  return programOf(model)
    .columnsOf[state].map(({ action, gain, targets, probabilities }) => {
      const later = total(
        field,
        targets.map((target, k) => field.multiply(field.of(probabilities[k]), dual.states[target].premium)),
      );
      const bill = field.subtract(dual.multiplier, field.of(gain));
      const edge = field.subtract(later, bill);
      const ties = field.same(later, bill) || field.same(field.add(later, field.of(gain)), dual.multiplier);
      return {
        action,
        edge,
        ties,
        worth: field.add(field.of(model.states[state].reward), ties ? field.zero : edge),
      };
    })
    .sort((a, b) => field.compare(b.edge, a.edge));
}

/** The choices that are best in a state: STOP, actions, or several in a tie. `options` are from `goingOn`. */
export function bestChoices<T>(field: Field<T>, mayStop: boolean, options: readonly GoingOn<T>[]): number[] {
  const [best] = options;
  if (!best) return mayStop ? [STOP] : [];
  if (mayStop && !best.ties && !isPositive(field, best.edge)) return [STOP];
  const actions = options
    .filter(({ edge, ties }) => (ties && best.ties) || field.same(edge, best.edge))
    .map(({ action }) => action)
    .sort((a, b) => a - b);
  return mayStop && best.ties ? [STOP, ...actions] : actions;
}
