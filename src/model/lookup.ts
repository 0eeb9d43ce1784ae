import { indexById } from "./draft.ts";
import { type Action, cached, type Model } from "./model.ts";
import { type Rational, ZERO } from "./rational.ts";
import type { CellField } from "./validate.ts";

const actionIn = (model: Model, id: number, name: string): Action | undefined =>
  model.states[indexById(model.states).get(id) ?? -1]?.actions.find((action) => action.name === name);

const NO_CHANCES: ReadonlyMap<number, Rational> = new Map();
const chancesById = cached((model: Model) =>
  cached(
    ({ targets, probabilities }: Action) =>
      new Map(targets.map((to, k) => [model.states[to].id, probabilities[k]])),
  ),
);

/** What the cells of one row come to, by the id of their column's state. */
export function chancesIn(model: Model | null, id: number, name: string): ReadonlyMap<number, Rational> {
  const action = model && actionIn(model, id, name);
  return action ? chancesById(model)(action) : NO_CHANCES;
}

/** What a cell comes to. It counts as zero while it has a fault. */
export function valueIn(model: Model | null, id: number, action: string, field: CellField): Rational {
  if (typeof field === "number") return chancesIn(model, id, action).get(field) ?? ZERO;
  if (field === "cost") return (model && actionIn(model, id, action)?.cost) ?? ZERO;
  const state = model?.states[indexById(model.states).get(id) ?? -1];
  return (field === "initial" ? state?.initial : state?.reward) ?? ZERO;
}
