import type { Chain } from "./chain.ts";
import type { FloatPiece } from "./curve.ts";
import { policyOf, STOP, visitedUnder } from "./policy.ts";
import type { StateSolution } from "./solution.ts";

export interface Coin {
  readonly state: number;
  readonly stop: number;
  /** The actions that it may take, each with its chance. */
  readonly go: readonly { readonly action: number; readonly chance: number }[];
}

/** A rule without its occupation measures: all that the words and pictures need, and far quicker to find. */
export interface Outline {
  /** δ by state; NaN where the state is never visited. */
  readonly stops: Float64Array;
  /** By state, the action taken, or STOP. Where the rule never goes, it is what would be best at the present λ. */
  readonly choices: Int32Array;
  readonly coins: readonly Coin[];
}

export function outlineOf(states: readonly StateSolution<number>[]): Outline {
  return {
    stops: Float64Array.from(states, (state) => state.stopProbability ?? Number.NaN),
    choices: Int32Array.from(states, (state) => state.choice),
    coins: states.flatMap(({ randomises, stopped, running }, state) => {
      if (!randomises) return [];
      const arrivals = running.reduce((a, b) => a + b, stopped);
      const go = running.flatMap((x, action) => (x > 0 ? { action, chance: x / arrivals } : []));
      return { state, stop: stopped / arrivals, go };
    }),
  };
}

/** The rule at α on a piece that runs no loop. With `inside`, an α at its start gives the limit from the right. */
export function outlineOn(
  chain: Chain,
  { start, course }: FloatPiece,
  alpha: number,
  inside: boolean,
): Outline {
  const mix = course.kind === "mix" && (inside || alpha > start.time) ? course : null;
  const policy = policyOf(start.policy);
  const later = mix ? policyOf(mix.end.policy) : policy;
  const visited = visitedUnder(chain, policy);
  const visitedLater = mix ? visitedUnder(chain, later) : visited;
  const stops = new Float64Array(chain.size);
  const choices = new Int32Array(chain.size);
  for (let i = 0; i < stops.length; i++) {
    choices[i] = policy[i] === STOP ? STOP : chain.actions[policy[i]];
    stops[i] = visited[i] || visitedLater[i] ? Number(policy[i] === STOP) : Number.NaN;
  }
  if (!mix) return { stops, choices, coins: [] };

  // The two rules mix by time, and the later one visits the coin's state `growth` times as often.
  const { state, growth, end } = mix;
  const odds = (growth * (alpha - start.time)) / (end.time - alpha) || 0;
  const [stay, change] = [1 / (1 + odds), 1 / (1 + 1 / odds)];
  const go = [{ action: chain.actions[later[state]], chance: change }];
  if (choices[state] === STOP) stops[state] = stay;
  else go.push({ action: choices[state], chance: stay });
  return {
    stops,
    choices,
    coins: [{ state, stop: stops[state], go: go.sort((a, b) => a.action - b.action) }],
  };
}
