import { briefText } from "../../model/display.ts";
import type { DraftState, Row } from "../../model/draft.ts";
import { chancesIn } from "../../model/lookup.ts";
import { cached, type Model } from "../../model/model.ts";

/** The states that formulas made, as text to be read. A row is written out only when it comes into view. */
export const statesToRead: (model: Model) => DraftState[] = cached((model) =>
  model.states.map(({ id, name, initial, reward, mayStop, actions }) => ({
    id,
    name,
    initial: briefText(initial),
    reward: briefText(reward),
    mayStop: mayStop ? undefined : "0",
    actions: actions.map((action) => {
      let next: Row | undefined;
      return {
        name: action.name,
        cost: briefText(action.cost),
        get next() {
          next ??= Object.fromEntries(
            [...chancesIn(model, id, action.name)].map(([to, chance]) => [to, briefText(chance)]),
          );
          return next;
        },
      };
    }),
  })),
);
