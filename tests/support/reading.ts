import { fractionText } from "../../src/model/number-text.ts";
import { toNumber } from "../../src/model/rational.ts";
import { modelOf } from "./models.ts";

/** By state name, the row of each action, in floats. */
export function rowsOf(draft) {
  const { states } = modelOf(draft);
  const row = ({ targets, probabilities }) =>
    Object.fromEntries(targets.map((j, k) => [states[j].name, toNumber(probabilities[k])]));
  return Object.fromEntries(states.map(({ name, actions }) => [name, actions.map(row)]));
}

/** Everything that the solver sees, exactly. */
export const meaningOf = (draft) =>
  modelOf(draft).states.map(({ name, initial, reward, actions }) => [
    name,
    fractionText(initial),
    fractionText(reward),
    actions.map(({ name, cost, targets, probabilities }) => [
      name,
      fractionText(cost),
      targets,
      probabilities.map(fractionText),
    ]),
  ]);
