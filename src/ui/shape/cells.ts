import type { Model } from "../../model/model.ts";
import type { Outline } from "../../solver/outline.ts";
import { STOP } from "../../solver/policy.ts";

/** How one state is drawn. Neighbours that are drawn alike share one object, and so can be merged. */
export interface Look {
  /** δ, or where the rule never goes, 1 or 0 for what would be best there. Null while there is no rule to show. */
  readonly stop: number | null;
  readonly visited: boolean;
  readonly banned: boolean;
  readonly coin: boolean;
  /** The action, or the two that a coin picks from, where the model has several. */
  readonly action: string | null;
}

export function looksOf(
  { states }: Model,
  outline: Outline | null,
  namesActions: boolean,
): (state: number) => Look {
  const known = new Map<string | null, Look[]>();
  return (state) => {
    const { mayStop, actions } = states[state];
    const coin = outline?.coins.find((own) => own.state === state);
    if (coin) {
      const action = namesActions ? coin.go.map(({ action }) => actions[action].name).join(" or ") : null;
      return { stop: coin.stop, visited: true, banned: !mayStop, coin: true, action };
    }
    const choice = outline?.choices[state] ?? STOP;
    const visited = !Number.isNaN(outline?.stops[state]);
    const stops = mayStop && choice === STOP;
    const action = namesActions && choice !== STOP ? actions[choice].name : null;
    const looks = known.get(action) ?? [];
    known.set(action, looks);
    const slot = Number(stops) + 2 * Number(visited) + 4 * Number(mayStop);
    looks[slot] ??= { stop: outline && Number(stops), visited, banned: !mayStop, coin: false, action };
    return looks[slot];
  };
}

export interface Run {
  readonly look: Look;
  readonly from: number;
  /** One past its last place. */
  readonly to: number;
}

/** Merges neighbours that look alike. A place with no state is −1. */
export function runsOf(states: ArrayLike<number>, lookOf: (state: number) => Look): Run[] {
  const runs: { look: Look; from: number; to: number }[] = [];
  for (let place = 0; place < states.length; place++) {
    if (states[place] < 0) continue;
    const [look, last] = [lookOf(states[place]), runs[runs.length - 1]];
    if (last?.look === look && last.to === place) last.to++;
    else runs.push({ look, from: place, to: place + 1 });
  }
  return runs;
}

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Where a state is drawn, for the pointer and the keyboard. */
export interface Spot extends Rectangle {
  readonly state: number;
}

export const rectanglePath = ({ x, y, width, height }: Rectangle): string =>
  `M${x.toFixed(1)} ${y.toFixed(1)}H${(x + width).toFixed(1)}V${(y + height).toFixed(1)}H${x.toFixed(1)}z`;
