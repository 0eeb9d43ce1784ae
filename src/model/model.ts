import { type Rational, toNumber } from "./rational.ts";

/** A valid model. States and actions are addressed by index, and only positive probabilities are kept. */
export interface Model<T = Rational> {
  readonly states: readonly State<T>[];
  /** γ: at each move the process ends, with nothing, with chance 1 − γ. The probabilities leave that out. */
  readonly discount: T;
  /** The names of the numbers that make up a state, if formulas made them. */
  readonly variables: readonly string[];
  /** Whether a formula was rounded on the way, so that a proof is for the rounded model. */
  readonly rounded: boolean;
}

export interface State<T = Rational> {
  /** The id of the draft state that it came from, or one made from its name. */
  readonly id: number;
  readonly name: string;
  /** The value of each variable; null for a state that has none. */
  readonly point: readonly number[] | null;
  readonly initial: T;
  /** Zero where stopping is not allowed. */
  readonly reward: T;
  readonly mayStop: boolean;
  readonly actions: readonly Action<T>[];
}

export interface Action<T = Rational> {
  readonly name: string;
  readonly cost: T;
  readonly targets: readonly number[];
  readonly probabilities: readonly T[];
}

/** Remembers a result for as long as its immutable argument lives. */
export function cached<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as V;
  };
}

export const inFloats: (model: Model) => Model<number> = cached((model) => ({
  ...model,
  discount: toNumber(model.discount),
  states: model.states.map((state) => ({
    ...state,
    initial: toNumber(state.initial),
    reward: toNumber(state.reward),
    actions: state.actions.map((action) => ({
      ...action,
      cost: toNumber(action.cost),
      probabilities: action.probabilities.map(toNumber),
    })),
  })),
}));

/** The states that `successors` leads to from `starts`, the starts included, nearest first. */
export function reach(
  starts: Iterable<number>,
  successors: (state: number) => Iterable<number>,
): Set<number> {
  const seen = new Set(starts);
  for (const state of seen) for (const next of successors(state)) seen.add(next);
  return seen;
}

export function indicesWhere<T>(items: readonly T[], test: (item: T, index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < items.length; index++) if (test(items[index], index)) indices.push(index);
  return indices;
}

export const transitionCount = <T>(model: Model<T>): number =>
  model.states.flatMap((state) => state.actions).reduce((count, action) => count + action.targets.length, 0);

export const isDiscounted = ({ discount }: Model): boolean => discount.n < discount.d;
export const hasBans = <T>({ states }: Model<T>): boolean => states.some((state) => !state.mayStop);
