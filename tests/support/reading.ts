import { caught, InputError } from "../../src/formats/read/reading.ts";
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

/** The rows of one small chain, which is not symmetric and has a zero, under any three names. */
export const weather = ([a, b, c]) => ({
  [a]: [{ [a]: 0.7, [b]: 0.2, [c]: 0.1 }],
  [b]: [{ [a]: 0.3, [b]: 0.4, [c]: 0.3 }],
  [c]: [{ [b]: 0.5, [c]: 0.5 }],
});

export function refusalOf(read) {
  const outcome = caught(read);
  if (outcome instanceof InputError) return outcome;
  throw new Error("The input was not refused.");
}
