import type { Draft, DraftState, Position } from "../model/draft.ts";
import type { Model } from "../model/model.ts";
import { exactText, fractionText } from "../model/number-text.ts";
import type { Rational } from "../model/rational.ts";

/** A value too long for a number is written as a fraction, which a cell reads as a formula. */
const written = (value: Rational): string => exactText(value) ?? fractionText(value);

export const plainStates = ({ states }: Model, write: (value: Rational) => string = written): DraftState[] =>
  states.map(({ name, initial, reward, mayStop, actions }, id) => ({
    id,
    name,
    initial: write(initial),
    reward: write(reward),
    ...(mayStop ? {} : { mayStop: "0" }),
    actions: actions.map(({ name, cost, targets, probabilities }) => ({
      name,
      cost: write(cost),
      next: Object.fromEntries(targets.map((target, k) => [target, write(probabilities[k])])),
    })),
  }));

/** The same model in plain cells, exactly, with no formulas or parameters. `positions` are by the model's ids. */
export function expanded(draft: Draft, model: Model, positions: Readonly<Record<number, Position>>): Draft {
  const { name, description, notice, alpha, lesson } = draft;
  const { discount } = model;
  return {
    name,
    description,
    notice,
    alpha,
    ...(lesson && { lesson }),
    discount: discount.n === discount.d ? undefined : written(discount),
    states: plainStates(model),
    positions: Object.fromEntries(
      model.states.flatMap(({ id }, index) => (positions[id] ? [[index, positions[id]]] : [])),
    ),
  };
}
