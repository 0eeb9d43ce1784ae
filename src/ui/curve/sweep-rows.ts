import type { Sample } from "../../analysis/sample.ts";
import type { Outline } from "../../solver/outline.ts";
import { ABSENT } from "./paint-strips.ts";

type Row = Sample["states"][number];

function inOrder({ point: a }: Row, { point: b }: Row): number {
  if (!a || !b) return Number(!a) - Number(!b);
  const differs = a.findIndex((value, k) => value !== b[k]);
  return a[differs] - b[differs];
}

/** A parameter may add states and actions. This lists all that any sample has, and restates each rule in their terms. */
export function commonRows(samples: readonly (Sample | null)[]): {
  states: Row[];
  rules: (Outline | null)[];
} {
  const found = new Map<number, Row & { names: string[] }>();
  for (const state of samples.flatMap((sample) => sample?.states ?? [])) {
    const row = found.get(state.id) ?? { ...state, names: [] };
    found.set(state.id, row);
    for (const { name } of state.actions) if (!row.names.includes(name)) row.names.push(name);
  }
  const rows = [...found.values()].sort(inOrder);
  const rowOf = new Map(rows.map(({ id }, row) => [id, row]));
  const rules = samples.map((sample): Outline | null => {
    if (!sample) return null;
    const { states, outline } = sample;
    const row = (state: number): number => rowOf.get(states[state].id) ?? 0;
    const action = (state: number, own: number): number =>
      rows[row(state)].names.indexOf(states[state].actions[own]?.name);
    const [stops, choices] = [
      new Float64Array(rows.length).fill(ABSENT),
      new Int32Array(rows.length).fill(-1),
    ];
    for (const state of states.keys()) {
      stops[row(state)] = outline.stops[state];
      choices[row(state)] = action(state, outline.choices[state]);
    }
    const coins = outline.coins.map(({ state, stop, go }) => ({
      state: row(state),
      stop,
      go: go.map((move) => ({ ...move, action: action(state, move.action) })),
    }));
    return { stops, choices, coins };
  });
  return {
    states: rows.map(({ names, ...state }) => ({ ...state, actions: names.map((name) => ({ name })) })),
    rules,
  };
}
