import { formatDecimal, listText } from "../model/display.ts";
import type { Draft } from "../model/draft.ts";
import { endingOf } from "../model/ending.ts";
import { finish } from "../model/finish.ts";
import type { Formulas } from "../model/formulas.ts";
import { type Model, reach } from "../model/model.ts";
import { parseNumber, quote } from "../model/number-text.ts";
import { ONE, type Rational, toNumber } from "../model/rational.ts";
import { isFormula } from "../model/row.ts";
import { type Problem, readStates, type Validation } from "../model/validate.ts";
import { cellReader } from "./cells.ts";
import { checkFormulas, nameFault } from "./check-formulas.ts";
import { meanProblem } from "./check-means.ts";
import { CONSTANTS, type Scope } from "./evaluate.ts";
import { makeStates, StateFault } from "./make-states.ts";
import { Work } from "./work.ts";

/** The parts of a draft that its model depends on. */
export type Source = Pick<Draft, "states" | "formulas" | "parameters" | "discount">;

export const sourceOf = ({ states, formulas, parameters, discount }: Source): Source => ({
  states,
  formulas,
  parameters,
  discount,
});

export const isSameSource = (a: Source, b: Source): boolean =>
  a.states === b.states &&
  a.formulas === b.formulas &&
  a.parameters === b.parameters &&
  a.discount === b.discount;

/** The parameters' values. One with a fault is reported, and left out. */
function scopeOf(parameters: Source["parameters"] = [], problems: Problem[] = []): Scope {
  const scope = new Map(CONSTANTS);
  const names: string[] = [];
  for (const { name, value: text } of parameters) {
    const { value, error } = parseNumber(text);
    const fault = nameFault(name, names) ?? error;
    names.push(name);
    if (fault) problems.push({ place: { kind: "model" }, message: `Parameter ${quote(name)}: ${fault}` });
    else if (value) scope.set(name, value);
  }
  return scope;
}

function discountOf(text: string | undefined, scope: Scope, work: Work, problems: Problem[]): Rational {
  if (!text?.trim()) return ONE;
  const { value, error } = cellReader(scope, work).value(text);
  if (value && value.n > 0n && value.n <= value.d) return value;
  const reason = value
    ? `It is ${formatDecimal(toNumber(value))}, and must be above 0 and at most 1.`
    : error;
  problems.push({ place: { kind: "formula", path: "discount", reason }, message: `Discount: ${reason}` });
  return ONE;
}

/** Names the states at fault if, from the start, no rule is sure to end. */
function endlessProblem(model: Model): Problem | null {
  const { states } = model;
  if (states.every((state) => state.mayStop)) return null;
  const { doomed } = endingOf(model);
  const starts = [...doomed].filter((state) => states[state].initial.n > 0n);
  if (starts.length === 0) return null;
  const caught = reach(starts, (state) =>
    states[state].actions.flatMap(({ targets }) => targets.filter((target) => doomed.has(target))),
  );
  // Those furthest from the start are the traps themselves.
  const names = [...caught].reverse().map((state) => quote(states[state].name));
  return {
    place: { kind: "model" },
    message: `No rule is sure to end. Stopping is not allowed in ${listText(names)}, and no action there is sure to lead to a state where it is. Allow stopping somewhere, or add a way out.`,
  };
}

function* fromFormulas(
  formulas: Formulas,
  scope: Scope,
  work: Work,
  problems: Problem[],
): Generator<null, Model["states"] | null> {
  problems.push(...checkFormulas(formulas, scope, work));
  if (problems.length) return null;
  try {
    return yield* makeStates(formulas, scope, work);
  } catch (error) {
    if (!(error instanceof StateFault)) throw error;
    problems.push(error.problem);
    return null;
  }
}

/** From typed text to a valid model. It throws TakesLonger once the formulas have taken `patience` operations. */
export function* buildModel(source: Source, patience?: number): Generator<null, Validation> {
  const work = new Work(patience);
  const problems: Problem[] = [];
  const scope = scopeOf(source.parameters, problems);
  const discount = discountOf(source.discount, scope, work, problems);
  const states = source.formulas
    ? yield* fromFormulas(source.formulas, scope, work, problems)
    : readStates(source.states, cellReader(scope, work), problems);
  const drawn = states && {
    states,
    discount,
    variables: source.formulas?.variables ?? [],
    rounded: work.rounded,
  };
  if (drawn && problems.length === 0) {
    const computesRewards = source.formulas || source.states.some(({ reward }) => isFormula(reward));
    const problem = endlessProblem(drawn) ?? (computesRewards && meanProblem(drawn.states));
    if (problem) problems.push(problem);
  }
  return { model: problems.length ? null : drawn, drawn, problems };
}

export const validateSource = (source: Source): Validation => finish(buildModel(source));
