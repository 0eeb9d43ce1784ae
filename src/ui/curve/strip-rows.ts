import { indicesWhere } from "../../model/model.ts";
import type { Outline } from "../../solver/outline.ts";
import { shorten } from "../shared/text.ts";

export interface StripState {
  readonly id: number;
  readonly name: string;
  readonly actions: readonly { readonly name: string }[];
}

type Rules = readonly (Outline | null)[];

const FEWEST_TO_THIN = 60;
const MOST_VISITED_SHARE = 0.25;

/** In a long chain of which only a few states are ever visited, those get the room. */
export function withoutIdleRows(
  states: readonly StripState[],
  rules: Rules,
): { states: readonly StripState[]; rules: Rules } {
  if (states.length < FEWEST_TO_THIN) return { states, rules };
  const rows = indicesWhere(states, (_, row) => rules.some((rule) => rule && rule.stops[row] >= 0));
  if (rows.length === 0 || rows.length > MOST_VISITED_SHARE * states.length) return { states, rules };
  const thinned = ({ stops, choices, coins }: Outline): Outline => ({
    stops: Float64Array.from(rows, (row) => stops[row]),
    choices: Int32Array.from(rows, (row) => choices[row]),
    coins: coins.map((coin) => ({ ...coin, state: rows.indexOf(coin.state) })),
  });
  return { states: rows.map((row) => states[row]), rules: rules.map((rule) => rule && thinned(rule)) };
}

/** Where a state has several actions: the stretches of columns on which it takes one, or tosses a coin between two. */
export function actionRuns(
  { actions }: StripState,
  row: number,
  rules: Rules,
): { from: number; to: number; names: string[] }[] {
  const runs: ReturnType<typeof actionRuns> = [];
  if (actions.length < 2) return runs;
  for (const [column, rule] of rules.entries()) {
    if (rule?.stops[row] !== 0) continue;
    const taken = rule.coins.find(({ state }) => state === row)?.go.map(({ action }) => action) ?? [
      rule.choices[row],
    ];
    const names = taken.map((action) => shorten(actions[action].name, 12));
    const last = runs.at(-1);
    if (last?.to === column && last.names.join() === names.join()) last.to++;
    else runs.push({ from: column, to: column + 1, names });
  }
  return runs;
}
