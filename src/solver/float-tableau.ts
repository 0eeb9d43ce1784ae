import { toNumber } from "../model/rational.ts";
import { type Policy, STOP, switched, visitedUnder } from "./policy.ts";
import { createPricer } from "./pricing.ts";
import { type Column, floatColumns, type Program } from "./program.ts";
import type { Tableau } from "./tableau.ts";
import { VisitMatrix } from "./visit-matrix.ts";

/** Relative to the terms that a difference came from, so that no unit of reward is special. */
const NOISE = 1e-12;
const TIE = 1e-10;
/** Keeps a state that is visited very rarely apart from one that is never visited. */
const RAREST_VISIT = 1e-300;

/** Floats could not follow the curve any further. */
export class PrecisionError extends Error {}

export function createFloatTableau(program: Program): Tableau<number> {
  const { size } = program;
  const columns = floatColumns(program);
  let policy: Policy = new Int32Array(size).fill(STOP);
  const inverse = new VisitMatrix(size);
  const gains = new Float64Array(size);
  const steps = new Float64Array(size);
  const visits = Float64Array.from(program.initial, toNumber);
  let time = 1;
  let gained = 0;
  let pivotsLeft = 1000 + 50 * columns.length;
  const baseValue = toNumber(program.baseValue);

  const price = createPricer(columns);
  let prices = price(gains, steps);

  /** How the visits shift for each use of the column, and the chance that such a use is the last. */
  function direction({ index, state }: Column): { shift: Float64Array; pivot: number } {
    const { rows, values } = columns[index];
    const shift = inverse.combineRows(
      rows,
      values.map((value) => -value),
    );
    let pivot = -shift[state];
    if (policy[state] === STOP) {
      // The same number as a sum of positive terms, which keeps its digits when the way out is narrow.
      pivot = 0;
      for (let j = 0; j < size; j++) if (j !== state && policy[j] === STOP) pivot += shift[j];
    }
    shift[state] += 1;
    return { shift, pivot };
  }

  return {
    steepest(allowed) {
      const { gain, time, gainSize, timeSize } = prices;
      let best: Column | null = null;
      let slope = 0;
      for (let k = 0; k < gain.length; k++) {
        if (
          gain[k] <= slope * time[k] * (1 + NOISE) ||
          time[k] <= NOISE * timeSize[k] ||
          gain[k] <= NOISE * gainSize[k]
        )
          continue;
        const column = program.columns[k];
        if (policy[column.state] === column.action || (allowed && !allowed(column))) continue;
        best = column;
        slope = gain[k] / time[k];
      }
      return best && { column: best, slope };
    },

    tightAt(slope) {
      const { gain, time, gainSize, timeSize } = prices;
      const tight = program.columns.map(
        ({ state, action }, k) =>
          policy[state] === action ||
          Math.abs(gain[k] - slope * time[k]) <= TIE * (gainSize[k] + slope * timeSize[k]),
      );
      return (column) => tight[column.index];
    },

    premiumsAt(slope) {
      const premiums = new Float64Array(size);
      for (let i = 0; i < size; i++) premiums[i] = Math.max(0, gains[i] - slope * steps[i]);
      return premiums;
    },

    loopShares(column, loop) {
      const shares = direction(column).shift.map((shift, i) =>
        loop.has(i) ? Math.max(shift, RAREST_VISIT) : 0,
      );
      const length = shares.reduce((a, b) => a + b);
      return shares.map((share) => share / length);
    },

    switchTo(column) {
      const { state } = column;
      const extraGain = prices.gain[column.index];
      const extraTime = prices.time[column.index];
      const { shift, pivot } = direction(column);
      if (!(pivot > 1e-200) || pivotsLeft-- === 0) throw new PrecisionError();
      const usesFrom = inverse.update(state, pivot, shift);
      for (let i = 0; i < size; i++) {
        gains[i] += usesFrom[i] * extraGain;
        steps[i] += usesFrom[i] * extraTime;
      }
      const uses = visits[state] / pivot;
      gained += uses * extraGain;
      time += uses * extraTime;
      if (!Number.isFinite(time + gained)) throw new PrecisionError();
      policy = switched(policy, column);
      prices = price(gains, steps);
      const visited = visitedUnder(program, policy);
      for (let i = 0; i < size; i++) {
        visits[i] = visited[i] ? Math.max(visits[i] + uses * shift[i], RAREST_VISIT) : 0;
      }
    },

    vertex: () => ({ policy, visits: visits.slice(), time, value: baseValue + gained }),
  };
}
