import { formatDecimal } from "./display.ts";
import { actionNames, type DraftState, indexById, initialRow, type Row } from "./draft.ts";
import { sizeProblem } from "./limits.ts";
import { type Action, cached, type Model, type State } from "./model.ts";
import { parseAmount, quote } from "./number-text.ts";
import { abs, ONE, type Rational, subtract, toNumber, ZERO } from "./rational.ts";
import { readRow, sumsToOne, writtenTransitions } from "./row.ts";

/** A fixed column of the editor, or the id of a target state. */
export type CellField = "name" | "initial" | "reward" | "cost" | number;

export type Place =
  | { readonly kind: "model" }
  | { readonly kind: "initialSum" }
  | { readonly kind: "rowSum"; readonly state: number; readonly action: string }
  | { readonly kind: "cell"; readonly state: number; readonly action?: string; readonly field: CellField };

export interface Problem {
  readonly place: Place;
  readonly message: string;
}

export interface Validation {
  /** Null when there are problems. */
  readonly model: Model | null;
  readonly problems: readonly Problem[];
}

/** "sums to 1.8, which is 0.8 too much" */
function describeSum(total: Rational): string {
  const miss = subtract(total, ONE);
  const size = toNumber(abs(miss));
  const written = size < 1e-12 ? "almost 1" : formatDecimal(toNumber(total), size < 1e-3 ? 12 : 4);
  return `sums to ${written}, which is ${formatDecimal(size)} too ${miss.n > 0n ? "much" : "little"}`;
}

function rowLabel(states: readonly DraftState[], state: DraftState, action: string): string {
  return `Row ${quote(state.name)}${actionNames(states).length > 1 ? ` of action ${quote(action)}` : ""}`;
}

const isOff = (row: Row): boolean => readRow(row).errors.size === 0 && !sumsToOne(row);

function readState(
  states: readonly DraftState[],
  state: DraftState,
  problems: Problem[],
): Omit<State, "initial"> {
  const indices = indexById(states);
  const report = (field: CellField, message: string, action?: string): void => {
    problems.push({ place: { kind: "cell", state: state.id, action, field }, message });
  };
  const reward = parseAmount(state.reward);
  if (reward.error) report("reward", `Reward of ${quote(state.name)}: ${reward.error}`);

  const actions = state.actions.map(({ name, cost: costText, next }): Action => {
    const label = rowLabel(states, state, name);
    if (name === "") report("name", `An action of state ${quote(state.name)} has no name. Give it one.`);
    const cost = parseAmount(costText);
    if (cost.error) report("cost", `${label}, cost: ${cost.error}`, name);
    const row = readRow(next);
    for (const [id, error] of row.errors) {
      report(id, `${label}, column ${quote(states[indices.get(id) ?? 0].name)}: ${error}`, name);
    }
    if (isOff(next)) {
      problems.push({
        place: { kind: "rowSum", state: state.id, action: name },
        message: `${label} ${describeSum(row.sum)}. Each row must sum to 1.`,
      });
    }
    const targets = [...row.values.keys()].map((id) => indices.get(id) ?? 0);
    return { name, cost: cost.value ?? ZERO, targets, probabilities: [...row.values.values()] };
  });
  return { id: state.id, name: state.name, reward: reward.value ?? ZERO, mayStop: true, actions };
}

function nameProblems(states: readonly DraftState[]): Problem[] {
  const seen = new Set<string>();
  return states.flatMap(({ id, name }, index): Problem[] => {
    const place: Place = { kind: "cell", state: id, field: "name" };
    if (name === "") return [{ place, message: `State number ${index + 1} has no name. Give it one.` }];
    if (seen.has(name)) return [{ place, message: `Two states are named ${quote(name)}. Rename one.` }];
    seen.add(name);
    return [];
  });
}

export const validate: (states: readonly DraftState[]) => Validation = cached((states) => {
  const size = states.length
    ? sizeProblem(states.length, writtenTransitions(states))
    : "The model has no states. Add one.";
  if (size) return { model: null, problems: [{ place: { kind: "model" }, message: size }] };

  const problems = nameProblems(states);
  const start = initialRow(states);
  const initial = readRow(start);
  const read = states.map((state): State => {
    const error = initial.errors.get(state.id);
    if (error) {
      problems.push({
        place: { kind: "cell", state: state.id, field: "initial" },
        message: `Initial probability β of ${quote(state.name)}: ${error}`,
      });
    }
    return { ...readState(states, state, problems), initial: initial.values.get(state.id) ?? ZERO };
  });
  if (isOff(start)) {
    problems.push({
      place: { kind: "initialSum" },
      message: `The initial distribution β ${describeSum(initial.sum)}. It must sum to 1.`,
    });
  }
  return { model: problems.length ? null : { states: read, discount: ONE }, problems };
});
