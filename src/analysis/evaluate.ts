import { type Field, isPositive, total } from "../model/field.ts";
import { indicesWhere, type Model, reach } from "../model/model.ts";
import type { Occupation, Rule } from "./rule.ts";

export interface Evaluation<T = number> {
  readonly value: T;
  readonly expectedTime: T;
  /** Σ r y and Σ c x: the value is their difference (Lemma 3.3). */
  readonly reward: T;
  readonly cost: T;
  readonly states: readonly Occupation<T>[];
}

/** Lemma 3.3 and Lemma 3.1 (ii): everything follows from the occupation measures. */
export function evaluateOccupation<T>(
  field: Field<T>,
  model: Model<T>,
  states: readonly Occupation<T>[],
): Evaluation<T> {
  const reward = total(
    field,
    states.map(({ stopped }, i) => field.multiply(stopped, model.states[i].reward)),
  );
  const cost = total(
    field,
    states.flatMap(({ running }, i) =>
      running.map((x, a) => field.multiply(x, model.states[i].actions[a].cost)),
    ),
  );
  const expectedTime = field.add(
    field.one,
    total(
      field,
      states.flatMap((state) => state.running),
    ),
  );
  return { value: field.subtract(reward, cost), expectedTime, reward, cost, states };
}

/** Calls `visit` for each transition that the rule may take from a state, with its discounted probability. */
export function forEachMove<T>(
  field: Field<T>,
  model: Model<T>,
  rule: Rule<T>,
  state: number,
  visit: (target: number, probability: T) => void,
): void {
  for (const [a, go] of rule[state].go.entries()) {
    if (!isPositive(field, go)) continue;
    const { targets, probabilities } = model.states[state].actions[a];
    const survives = field.multiply(go, model.discount);
    for (let k = 0; k < targets.length; k++) visit(targets[k], field.multiply(survives, probabilities[k]));
  }
}

/** Where the mass that goes on from `present` is one step later. */
export function afterOneStep<T>(field: Field<T>, model: Model<T>, rule: Rule<T>, present: readonly T[]): T[] {
  const next = present.map(() => field.zero);
  present.forEach((mass, state) => {
    if (!isPositive(field, mass)) return;
    forEachMove(field, model, rule, state, (target, probability) => {
      next[target] = field.add(next[target], field.multiply(mass, probability));
    });
  });
  return next;
}

/** Expected arrivals in the states `going`. Null if some loop has no way out. */
export type FindArrivals<T> = (
  field: Field<T>,
  model: Model<T>,
  rule: Rule<T>,
  going: number[],
  start: readonly T[],
) => T[] | null;

/**
 * Finds arrivals in any arithmetic, by removing states one at a time (Grassmann, Taksar and Heyman).
 * Nothing is ever subtracted, so tiny probabilities keep their digits.
 */
function arrivalsIn<T>(
  field: Field<T>,
  model: Model<T>,
  rule: Rule<T>,
  going: number[],
  start: readonly T[],
): T[] | null {
  const { add, multiply, divide, zero } = field;
  const ending = field.subtract(field.one, model.discount);
  const size = going.length;
  const slots = new Map(going.map((state, slot) => [state, slot]));
  // One more column holds the chance of leaving these states, and one more row the start.
  const moves = going.map((state) => {
    const row: T[] = new Array(size + 1).fill(zero);
    row[size] = add(rule[state].stop, multiply(ending, total(field, rule[state].go)));
    forEachMove(field, model, rule, state, (target, probability) => {
      const slot = slots.get(target) ?? size;
      row[slot] = add(row[slot], probability);
    });
    return row;
  });
  moves.push([...going.map((state) => start[state]), zero]);

  for (let k = 0; k < size; k++) {
    const removed = moves[k];
    const onward: number[] = [];
    for (let j = k + 1; j <= size; j++) if (isPositive(field, removed[j])) onward.push(j);
    if (onward.length === 0) return null;
    const leaving = total(
      field,
      onward.map((j) => removed[j]),
    );
    for (let i = k + 1; i <= size; i++) {
      const row = moves[i];
      if (!isPositive(field, row[k])) continue;
      row[k] = divide(row[k], leaving);
      field.addMultiple(row, row[k], removed, onward);
    }
  }
  const arrivals: T[] = new Array(size + 1).fill(field.one);
  for (let k = size - 1; k >= 0; k--) {
    arrivals[k] = zero;
    for (let i = k + 1; i <= size; i++) arrivals[k] = add(arrivals[k], multiply(arrivals[i], moves[i][k]));
  }
  return arrivals;
}

/** Solves the linear system of Lemma 3.2, with no LP. Null if the rule may never stop. */
export function evaluateRule<T>(
  field: Field<T>,
  model: Model<T>,
  rule: Rule<T>,
  start: readonly T[] = model.states.map((state) => state.initial),
  findArrivals: FindArrivals<T> = arrivalsIn,
): Evaluation<T> | null {
  const positive = (value: T): boolean => isPositive(field, value);
  const visited = reach(indicesWhere(start, positive), (state) =>
    model.states[state].actions.flatMap((action, a) => (positive(rule[state].go[a]) ? action.targets : [])),
  );
  const going = [...visited].filter((state) => rule[state].go.some(positive));
  const solved = findArrivals(field, model, rule, going, start);
  if (!solved) return null;
  const arrivals = [...start];
  going.forEach((state, slot) => {
    forEachMove(field, model, rule, state, (target, probability) => {
      arrivals[target] = field.add(arrivals[target], field.multiply(solved[slot], probability));
    });
  });
  return evaluateOccupation(
    field,
    model,
    rule.map(({ stop, go }, i) => ({
      stopped: field.multiply(arrivals[i], stop),
      running: go.map((probability) => field.multiply(arrivals[i], probability)),
    })),
  );
}
