/** One line of pixels, standing for the states near it. */
export interface Band {
  /** The mean δ of those that are visited; NaN if none is. */
  readonly stop: number;
  /** The share of them that are visited. */
  readonly visited: number;
}

/**
 * Combines more states than there are lines. Weights fall off over a line's height, made an even number of states:
 * plain bins would hold now one state and now two, and so turn states that alternate into bands.
 */
export function combineStates(stops: Float64Array, lines: number): Band[] {
  const perLine = stops.length / lines;
  const spread = 2 * Math.ceil(perLine / 2);
  return Array.from({ length: lines }, (_, line) => {
    const centre = (line + 0.5) * perLine - 0.5;
    let [all, visited, stopped] = [0, 0, 0];
    const last = Math.min(stops.length - 1, centre + spread);
    for (let state = Math.max(0, Math.ceil(centre - spread)); state <= last; state++) {
      const weight = spread - Math.abs(state - centre);
      all += weight;
      if (!(stops[state] >= 0)) continue;
      visited += weight;
      stopped += weight * stops[state];
    }
    return { stop: stopped / visited, visited: visited / all };
  });
}
