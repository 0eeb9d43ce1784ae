import type { Model } from "../model/model.ts";
import type { FloatPiece } from "../solver/curve.ts";
import { floatSolutionAt, placeOn, type RoundedCurve } from "../solver/curves.ts";
import { policyOf, STOP, visitedUnder } from "../solver/policy.ts";

/** The rule at one α, as much of it as a picture needs. */
export interface RuleSketch {
  /** δ by state; NaN where the state is never visited. */
  readonly stops: Float64Array;
  readonly coins: readonly number[];
}

/** δ inside a piece, in every state but the one that tosses the coin. */
function settledStops({ chain }: RoundedCurve, { start, course }: FloatPiece): Float64Array {
  const policy = policyOf(start.policy);
  const visited = visitedUnder(chain, policy);
  const later = course.kind === "mix" ? visitedUnder(chain, policyOf(course.end.policy)) : visited;
  const stops = new Float64Array(chain.size);
  for (let i = 0; i < stops.length; i++)
    stops[i] = visited[i] || later[i] ? Number(policy[i] === STOP) : Number.NaN;
  return stops;
}

/**
 * The rule at each α in turn, without finding the occupation measures; null off the curve.
 * On a corner it is the limit from the right, so that a picture's coin has no gaps.
 */
export function* ruleAlong(
  model: Model,
  curves: RoundedCurve,
  alphas: Iterable<number>,
): Generator<RuleSketch | null> {
  let known: { piece: FloatPiece; stops: Float64Array } | undefined;
  for (const alpha of alphas) {
    const place = placeOn(curves.rounded, alpha);
    if (!place) {
      yield null;
      continue;
    }
    const { piece, at } = place;
    const { start, course } = piece;
    if (course.kind === "loop" || course.kind === "unfed") {
      const states = floatSolutionAt(model, curves, Math.max(alpha, start.time * (1 + 1e-9)))?.states ?? [];
      yield {
        stops: Float64Array.from(states, (state) => state.stopProbability ?? Number.NaN),
        coins: states.flatMap((state, i) => (state.randomises ? [i] : [])),
      };
      continue;
    }
    if (known?.piece !== piece) known = { piece, stops: settledStops(curves, piece) };
    if (course.kind === "rest") {
      yield { stops: known.stops, coins: [] };
      continue;
    }
    const stops = known.stops.slice();
    // δ = y ÷ (x + y). The start stops there, and the end goes on from there `growth` times as often.
    const odds = (course.growth * (at - start.time)) / (course.end.time - at);
    if (stops[course.state] === 1) stops[course.state] = 1 / (1 + (odds || 0));
    yield { stops, coins: [course.state] };
  }
}

/** One line of pixels, standing for the states near it. */
export interface Band {
  /** The mean δ of those that are visited; NaN if none is. */
  readonly stop: number;
  /** The share of them that are visited. */
  readonly visited: number;
}

/**
 * Combines more states than there are lines. Weights fall off over a line's height, and over two states at least:
 * plain bins would hold now one state and now two, and so turn states that alternate into bands.
 */
export function combineStates(stops: Float64Array, lines: number): Band[] {
  const perLine = stops.length / lines;
  const spread = Math.max(2, perLine);
  return Array.from({ length: lines }, (_, line) => {
    const centre = (line + 0.5) * perLine - 0.5;
    let [all, visited, stopped] = [0, 0, 0];
    const last = Math.min(stops.length - 1, centre + spread);
    for (let state = Math.max(0, Math.ceil(centre - spread)); state <= last; state++) {
      const weight = spread - Math.abs(state - centre);
      all += weight;
      if (Number.isNaN(stops[state])) continue;
      visited += weight;
      stopped += weight * stops[state];
    }
    return { stop: stopped / visited, visited: visited / all };
  });
}
