import { toNumber } from "../model/rational.ts";
import { type Policy, STOP, switched, visitedUnder } from "./policy.ts";
import { type Column, floatColumns, type Program, pack } from "./program.ts";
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
  const packed = pack(columns);
  let policy: Policy = new Int32Array(size).fill(STOP);
  const inverse = new VisitMatrix(size);
  const gains = new Float64Array(size);
  const steps = new Float64Array(size);
  const visits = Float64Array.from(program.initial, toNumber);
  let time = 1;
  let gained = 0;
  let pivotsLeft = 1000 + 50 * columns.length;
  const baseValue = toNumber(program.baseValue);

  // One object is reused, because every pivot prices every column.
  const advantage = { gain: 0, time: 0, gainSize: 0, timeSize: 0 };
  function price(index: number): typeof advantage {
    const first = packed.starts[index];
    const gain = packed.gains[index];
    let gainSum = 0;
    let timeSum = 0;
    for (let k = first + 1, end = packed.starts[index + 1]; k < end; k++) {
      gainSum -= packed.values[k] * gains[packed.rows[k]];
      timeSum -= packed.values[k] * steps[packed.rows[k]];
    }
    const ownGain = packed.values[first] * gains[packed.rows[first]];
    const ownTime = packed.values[first] * steps[packed.rows[first]];
    advantage.gain = gain + gainSum - ownGain;
    advantage.time = 1 + timeSum - ownTime;
    advantage.gainSize = Math.abs(gain) + Math.abs(gainSum) + Math.abs(ownGain);
    advantage.timeSize = 1 + timeSum + ownTime;
    return advantage;
  }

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
      let best: Column | null = null;
      let slope = 0;
      for (let index = 0; index < columns.length; index++) {
        const column = program.columns[index];
        if (policy[column.state] === column.action || (allowed && !allowed(column))) continue;
        const { gain, time, gainSize, timeSize } = price(index);
        if (time > NOISE * timeSize && gain > NOISE * gainSize && gain > slope * time * (1 + NOISE)) {
          best = column;
          slope = gain / time;
        }
      }
      return best && { column: best, slope };
    },

    tightAt(slope) {
      const tight = program.columns.map(({ index, state, action }) => {
        const { gain, time, gainSize, timeSize } = price(index);
        return (
          policy[state] === action || Math.abs(gain - slope * time) <= TIE * (gainSize + slope * timeSize)
        );
      });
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
      const { gain: extraGain, time: extraTime } = price(column.index);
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
      const visited = visitedUnder(program, policy);
      for (let i = 0; i < size; i++) {
        visits[i] = visited[i] ? Math.max(visits[i] + uses * shift[i], RAREST_VISIT) : 0;
      }
    },

    vertex: () => ({ policy, visits: visits.slice(), time, value: baseValue + gained }),
  };
}
