import type { Context } from "./context.ts";
import { otherOrder } from "./name-lists.ts";
import { keysOf } from "./r-builtins.ts";
import { isList, type List, type Value } from "./values.ts";

/** One entry of a nested dict or of a list of edges. */
export interface Move {
  readonly from: string;
  readonly action?: string;
  readonly to: string;
  readonly chance: Value;
  readonly reward?: Value;
  /** Gymnasium's “terminated”. */
  readonly ends?: Value;
}

export interface MoveList {
  /** How the keys are nested, where more than one way may fit. */
  readonly order: string;
  readonly states: readonly string[];
  readonly moves: readonly Move[];
}

type Outcome = Omit<Move, "from" | "action">;

const isChance = (value: Value | undefined): boolean => value?.kind === "number" || value?.kind === "unknown";

/** (chance, to, reward, ends) as Gymnasium has it, or (to, chance). */
function outcomesIn(
  { constants }: Context,
  tuples: readonly List[],
  targetFirst: boolean,
): Outcome[] | undefined {
  const outcomes: Outcome[] = [];
  for (const { items } of tuples) {
    const [chance, target] = targetFirst ? [items[1], items[0]] : items;
    const to = items.length > 1 && items.length < 5 && isChance(chance) ? constants.label(target) : undefined;
    if (to === undefined) return undefined;
    outcomes.push({ to, chance, reward: items[2], ends: items[3] });
  }
  return outcomes;
}

/** What may follow one state, or one state and action. */
function distributionOf(
  context: Context,
  value: Value,
  targetFirst: boolean,
  order: readonly string[],
): Outcome[] | undefined {
  if (value.kind === "unknown") return [{ to: order[0], chance: value }];
  if (!isList(value)) return undefined;
  const { items } = value;
  if (!value.keys && items.every(isList)) return outcomesIn(context, items, targetFirst);
  const targets = value.keys ? keysOf(context, value) : items.length === order.length ? order : undefined;
  return targets && items.every(isChance) ? targets.map((to, k) => ({ to, chance: items[k] })) : undefined;
}

/** The keys that lead to a value, and the value. */
type Entry = readonly [keys: readonly string[], value: Value];

function entriesOf(context: Context, entries: readonly Entry[], splitsTuples: boolean): Entry[] | undefined {
  const deeper: Entry[] = [];
  for (const [path, value] of entries) {
    if (!isList(value) || !value.keys) return undefined;
    // A state with no actions.
    if (value.keys.length === 0) deeper.push([[...path, ""], value]);
    for (const [k, key] of value.keys.entries()) {
      const parts = (splitsTuples && isList(key) ? key.items : [key]).map((part) =>
        context.constants.label(part),
      );
      if (!parts.every((part) => part !== undefined)) return undefined;
      deeper.push([[...path, ...parts], value.items[k]]);
    }
  }
  return deeper;
}

/** Most moves must lead to states that have an entry, or the keys were something else. */
function listed(order: string, states: readonly string[], moves: readonly Move[]): MoveList[] {
  const known = new Set(states);
  const targets = new Set(moves.map(({ to }) => to));
  const inside = [...targets].filter((to) => known.has(to)).length;
  return inside > 0 && 2 * inside >= targets.size ? [{ order, states: [...known], moves }] : [];
}

function nestedLists(context: Context, entries: readonly Entry[] | undefined): MoveList[] {
  const depth = entries?.[0]?.[0].length ?? 0;
  if (!entries || depth === 0 || depth > 3 || entries.some(([keys]) => keys.length !== depth)) return [];
  if (depth > 1 && entries.every(([, value]) => isChance(value))) {
    const moves = entries.map(([keys, chance]) => ({
      from: keys[0],
      action: depth === 3 ? keys[1] : undefined,
      to: keys[depth - 1],
      chance,
    }));
    return listed(
      "",
      moves.map(({ from }) => from),
      moves,
    );
  }
  return (depth === 1 ? [0] : depth === 2 ? [0, 1] : []).flatMap((stateAt) => {
    const states = [...new Set(entries.map(([keys]) => keys[stateAt]))];
    const order =
      otherOrder(context, states) ??
      (states.every((name) => /^\d+$/.test(name))
        ? states.toSorted((a, b) => Number(a) - Number(b))
        : states);
    const tuples = entries.flatMap(([, value]) =>
      isList(value) && !value.keys ? value.items.filter(isList).slice(0, 1) : [],
    );
    const isGymnasium = tuples.some(({ items }) => items.length === 4);
    if (isGymnasium && stateAt > 0) return [];
    return (tuples.length && !isGymnasium ? [false, true] : [false]).flatMap((targetFirst) => {
      const moves: Move[] = [];
      for (const [keys, value] of entries) {
        const outcomes = distributionOf(context, value, targetFirst, order);
        if (!outcomes) return [];
        for (const outcome of outcomes)
          moves.push({ from: keys[stateAt], action: keys[1 - stateAt], ...outcome });
      }
      const nesting = depth === 1 ? [] : stateAt ? "action, then state" : "state, then action";
      return listed([nesting, targetFirst ? "target before chance" : []].flat().join(", "), states, moves);
    });
  });
}

/** [("sun", "rain", 0.1), …], with the action second if there is one. */
function edgeLists({ constants }: Context, { items }: List): MoveList[] {
  const moves: Move[] = [];
  for (const edge of items) {
    const parts = isList(edge) && !edge.keys ? edge.items : [];
    const names = parts
      .slice(0, -1)
      .flatMap((part) => (part.kind === "string" ? (constants.label(part) ?? []) : []));
    const chance = parts[parts.length - 1];
    if (names.length !== parts.length - 1 || names.length < 2 || names.length > 3 || !isChance(chance))
      return [];
    moves.push({
      from: names[0],
      action: names.length === 3 ? names[1] : undefined,
      to: names[names.length - 1],
      chance,
    });
  }
  return listed(
    "",
    moves.map(({ from }) => from),
    moves,
  );
}

/** Every way to see a dict, or a list of tuples, as moves. */
export function moveListsOf(context: Context, value: List): MoveList[] {
  if (!value.keys) return edgeLists(context, value);
  const hasTuples = value.keys.some(isList);
  return (hasTuples ? [false, true] : [false]).flatMap((splitsTuples) => {
    const outer = entriesOf(context, [[[], value]], splitsTuples);
    const shallow = nestedLists(context, outer);
    return shallow.length || !outer ? shallow : nestedLists(context, entriesOf(context, outer, false));
  });
}
