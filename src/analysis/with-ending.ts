import { cached, isDiscounted, type Model, type State } from "../model/model.ts";
import { multiply, ONE, subtract, ZERO } from "../model/rational.ts";
import type { Rule } from "./rule.ts";

const ENDED: State = {
  id: -2,
  name: "(ended)",
  point: null,
  initial: ZERO,
  reward: ZERO,
  mayStop: true,
  actions: [],
};

/** The same problem with no discount, and one more state in which the process ends with nothing. Runs are drawn from it. */
export const withEnding: (model: Model) => Model = cached((model) => {
  if (!isDiscounted(model)) return model;
  const { states, discount } = model;
  const leaking = states.map((state) => ({
    ...state,
    actions: state.actions.map((action) => ({
      ...action,
      targets: [...action.targets, states.length],
      probabilities: [
        ...action.probabilities.map((chance) => multiply(discount, chance)),
        subtract(ONE, discount),
      ],
    })),
  }));
  return { ...model, discount: ONE, states: [...leaking, ENDED] };
});

export const ruleWithEnding = (model: Model, rule: Rule): Rule =>
  isDiscounted(model) ? [...rule, { stop: 1, go: [] }] : rule;
