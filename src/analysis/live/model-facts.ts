import { FormulaError } from "../../formulas/error.ts";
import { numberIn, quote } from "../../model/number-text.ts";
import { ZERO } from "../../model/rational.ts";
import { actionNamed, exactly, type Fact, fact, indexNamed, stateNamed } from "./subject.ts";

/** The model's own numbers. */
export const MODEL_FACTS: readonly Fact[] = [
  fact("beta[state]", "chance β of starting there", (subject, name) =>
    exactly(subject.model.states[stateNamed(subject, name)].initial),
  ),
  fact("r[state]", "reward r", (subject, name) => {
    const state = subject.model.states[stateNamed(subject, name)];
    if (!state.mayStop) throw new FormulaError(`Stopping is not allowed in ${quote(state.name)}.`);
    return exactly(state.reward);
  }),
  fact("c[state; action]", "cost c", (subject, name, action) => {
    const state = stateNamed(subject, name);
    return exactly(subject.model.states[state].actions[actionNamed(subject, state, action)].cost);
  }),
  fact("p[state; state; action]", "chance p of a move", (subject, from, to, action) => {
    const state = stateNamed(subject, from);
    const { targets, probabilities } =
      subject.model.states[state].actions[actionNamed(subject, state, action)];
    return exactly(probabilities[targets.indexOf(stateNamed(subject, to))] ?? ZERO);
  }),
  fact("parameter[name]", "a parameter; its name alone will usually do", ({ parameters = [] }, name) =>
    exactly(numberIn(parameters[indexNamed(parameters, "parameter", name)].value)),
  ),
];
