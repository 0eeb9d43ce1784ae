import { exampleById } from "../../formats/examples.ts";
import { withSettings } from "../../formats/settings.ts";
import { validateSource } from "../../formulas/build.ts";
import { expanded } from "../../formulas/expand.ts";
import { positionsOf } from "../../layout/positions.ts";
import type { Draft } from "../../model/draft.ts";
import type { Model } from "../../model/model.ts";

/** An example in plain cells: a lesson's text is about one model, so it has no sliders. */
const fixed =
  (id: string, ...settings: string[]): (() => Draft) =>
  () => {
    const draft = withSettings(exampleById(id) as Draft, settings);
    const model = validateSource(draft).model as Model;
    return expanded(draft, model, positionsOf(draft, model));
  };

export const paper = fixed("paper");
export const house = fixed("house");
export const search = fixed("search");
export const garden = fixed("not-attained");
export const freeGarden = fixed("not-attained", "fee=-1");

export function paperWithCostAdded(): Draft {
  const draft = paper();
  const states = draft.states.map((state) => ({
    ...state,
    actions: state.actions.map((action) => ({ ...action, cost: `-${action.cost}` })),
  }));
  return { ...draft, states };
}
