import { briefText } from "../../model/display.ts";
import { actionNames } from "../../model/draft.ts";
import { type Action, cached, type Model, transitionCount } from "../../model/model.ts";
import { compare, type Rational, toNumber } from "../../model/rational.ts";

export interface Transition {
  readonly action: string;
  readonly probability: number;
  readonly exact: Rational;
}

/** An arrow between two states, by id. In a busy graph one arrow stands for every action between them. */
export interface Edge {
  readonly key: string;
  readonly from: number;
  readonly to: number;
  /** Counts the arrows before it between the same two states. */
  readonly lane: number;
  readonly transitions: Transition[];
}

export interface Network {
  readonly edgesFrom: ReadonlyMap<number, readonly Edge[]>;
  /** Few enough arrows for each to be drawn and labelled at all times. */
  readonly sparse: boolean;
  /** Set if every move draws the next state in one way: the chance of each, by id. Arrows would then say nothing. */
  readonly draws: ReadonlyMap<number, string> | null;
}

const MOST_SPARSE_EDGES = 48;
/** Labels that name actions too are longer, and fit only among fewer arrows or fewer states. */
const MOST_ARROWS_WITH_ACTIONS = 24;
const FEW_STATES = 6;
const FEWEST_ALIKE = 3;

function edgesOf({ states }: Model, state: number, merged: boolean): Edge[] {
  const from = states[state].id;
  const byTarget = new Map<number, Edge[]>();
  for (const { name, targets, probabilities } of states[state].actions) {
    targets.forEach((target, k) => {
      const to = states[target].id;
      const lanes = byTarget.get(to) ?? [];
      byTarget.set(to, lanes);
      const transition = { action: name, probability: toNumber(probabilities[k]), exact: probabilities[k] };
      const lane = lanes.length;
      if (merged && lane) lanes[0].transitions.push(transition);
      else lanes.push({ key: `${from} ${to} ${lane}`, from, to, lane, transitions: [transition] });
    });
  }
  return [...byTarget.values()].flat();
}

const isSameRow = (a: Action, b: Action): boolean =>
  a.probabilities === b.probabilities ||
  (a.targets.length === b.targets.length &&
    a.targets.every(
      (target, k) => target === b.targets[k] && compare(a.probabilities[k], b.probabilities[k]) === 0,
    ));

function commonRow({ states }: Model): Network["draws"] {
  const rows = states.flatMap((state) => state.actions);
  const [first] = rows;
  if (rows.length < FEWEST_ALIKE || first.targets.length < FEWEST_ALIKE) return null;
  if (!rows.every((row) => isSameRow(first, row))) return null;
  return new Map(first.targets.map((target, k) => [states[target].id, briefText(first.probabilities[k])]));
}

export const networkOf: (model: Model) => Network = cached((model) => {
  const draws = commonRow(model);
  const sparse =
    !draws &&
    transitionCount(model) <= MOST_SPARSE_EDGES &&
    (model.states.length <= FEW_STATES ||
      transitionCount(model) <= MOST_ARROWS_WITH_ACTIONS ||
      actionNames(model.states).length < 2);
  const edgesFrom = new Map(model.states.map(({ id }, state) => [id, edgesOf(model, state, !sparse)]));
  return { edgesFrom, sparse, draws };
});
