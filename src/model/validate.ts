import { formatDecimal } from "./display.ts";
import { actionNames, type DraftState, indexById, initialRow, type Row } from "./draft.ts";
import { sizeProblem } from "./limits.ts";
import type { Action, Model, State } from "./model.ts";
import { type Parsed, parseAmount, parseNumber, quote } from "./number-text.ts";
import { abs, ONE, type Rational, subtract, toNumber, ZERO } from "./rational.ts";
import { type RowReading, readRow, writtenTransitions } from "./row.ts";

/** A fixed column of the editor, or the id of a target state. */
export type CellField = "name" | "initial" | "reward" | "mayStop" | "cost" | number;

export type Place =
  | { readonly kind: "model" }
  | { readonly kind: "initialSum" }
  /** A field of the formulas, or the discount. `reason` is the message without the field's name. */
  | { readonly kind: "formula"; readonly path: string; readonly reason: string }
  | { readonly kind: "rowSum"; readonly state: number; readonly action: string }
  | { readonly kind: "cell"; readonly state: number; readonly action?: string; readonly field: CellField };

export interface Problem {
  readonly place: Place;
  readonly message: string;
}

export interface Validation {
  /** Null when there are problems. */
  readonly model: Model | null;
  /** As much of the model as could be read, to be drawn while it is mended. */
  readonly drawn: Model | null;
  readonly problems: readonly Problem[];
}

/** Turns the text of cells into numbers. */
export interface CellReader {
  value(text: string): Parsed;
  amount(text: string): Parsed;
  row(cells: Row): RowReading;
}

const NUMBERS: CellReader = { value: parseNumber, amount: parseAmount, row: readRow };

/** "1.8, which is 0.8 too much" */
export function describeSum(total: Rational): string {
  const miss = subtract(total, ONE);
  const size = toNumber(abs(miss));
  const written = size < 1e-12 ? "almost 1" : formatDecimal(toNumber(total), size < 1e-3 ? 12 : 4);
  return `${written}, which is ${formatDecimal(size)} too ${miss.n > 0n ? "much" : "little"}`;
}

function rowLabel(states: readonly DraftState[], state: DraftState, action: string): string {
  return `Row ${quote(state.name)}${actionNames(states).length > 1 ? ` of action ${quote(action)}` : ""}`;
}

const isOff = ({ errors, sum }: RowReading): boolean => errors.size === 0 && sum.n !== sum.d;

function readState(
  states: readonly DraftState[],
  state: DraftState,
  cells: CellReader,
  problems: Problem[],
): Omit<State, "initial"> {
  const indices = indexById(states);
  const report = (field: CellField, message: string, action?: string): void => {
    problems.push({ place: { kind: "cell", state: state.id, action, field }, message });
  };
  const allowed = cells.value(state.mayStop?.trim() || "1");
  if (allowed.error) report("mayStop", `Condition for stopping in ${quote(state.name)}: ${allowed.error}`);
  const mayStop = allowed.value?.n !== 0n;
  const reward = cells.amount(mayStop ? state.reward : "");
  if (reward.error) report("reward", `Reward of ${quote(state.name)}: ${reward.error}`);

  const actions = state.actions.map(({ name, cost: costText, next }): Action => {
    const label = rowLabel(states, state, name);
    if (name === "") report("name", `An action of state ${quote(state.name)} has no name. Give it one.`);
    const cost = cells.amount(costText);
    if (cost.error) report("cost", `${label}, cost: ${cost.error}`, name);
    const row = cells.row(next);
    for (const [id, error] of row.errors) {
      report(id, `${label}, column ${quote(states[indices.get(id) ?? 0].name)}: ${error}`, name);
    }
    if (isOff(row)) {
      problems.push({
        place: { kind: "rowSum", state: state.id, action: name },
        message: `${label} sums to ${describeSum(row.sum)}. Each row must sum to 1.`,
      });
    }
    const targets = [...row.values.keys()].map((id) => indices.get(id) ?? 0);
    return { name, cost: cost.value ?? ZERO, targets, probabilities: [...row.values.values()] };
  });
  return { id: state.id, name: state.name, reward: reward.value ?? ZERO, point: null, mayStop, actions };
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

/** Adds what is wrong to `problems`. A cell with a fault counts as zero. Null if the model's size is out of bounds. */
export function readStates(
  states: readonly DraftState[],
  cells: CellReader,
  problems: Problem[],
): State[] | null {
  const size = states.length
    ? sizeProblem(states.length, writtenTransitions(states))
    : "The model has no states. Add one.";
  if (size) {
    problems.push({ place: { kind: "model" }, message: size });
    return null;
  }
  problems.push(...nameProblems(states));
  const initial = cells.row(initialRow(states));
  const read = states.map((state): State => {
    const error = initial.errors.get(state.id);
    if (error) {
      problems.push({
        place: { kind: "cell", state: state.id, field: "initial" },
        message: `Initial probability β of ${quote(state.name)}: ${error}`,
      });
    }
    return { ...readState(states, state, cells, problems), initial: initial.values.get(state.id) ?? ZERO };
  });
  if (isOff(initial)) {
    problems.push({
      place: { kind: "initialSum" },
      message: `The initial distribution β sums to ${describeSum(initial.sum)}. It must sum to 1.`,
    });
  }
  return read;
}

/** For states whose cells are all plain numbers. */
export function validate(states: readonly DraftState[]): Validation {
  const problems: Problem[] = [];
  const read = readStates(states, NUMBERS, problems);
  const drawn = read && { states: read, discount: ONE, variables: [], rounded: false };
  return { model: problems.length ? null : drawn, drawn, problems };
}
