import { add, ONE, overCommonDenominator, type Rational, ZERO } from "../model/rational.ts";
import { STOP, stopEverywhere } from "./policy.ts";
import { type Column, dotIntegers, integerColumns, type Program } from "./program.ts";
import type { Tableau } from "./tableau.ts";
import type { WorkMeter } from "./work-budget.ts";

const sign = (value: bigint): number => Number(value > 0n) - Number(value < 0n);

/**
 * Every entry is an integer over one shared determinant. A pivot divides exactly by the previous
 * determinant (Bareiss), so numbers stay as short as Cramer's rule allows and no gcd is ever taken.
 */
export function createExactTableau(
  program: Program,
  meter: WorkMeter,
): Tableau<Rational, readonly Rational[]> {
  const { size } = program;
  const { columns, gainScale } = integerColumns(program);
  const initial = overCommonDenominator(program.initial);
  const zeros = (): bigint[] => new Array(size).fill(0n);
  const policy = stopEverywhere(size);
  let determinant = 1n;
  /** Rows of N. That of a stopping state is a unit vector and is not stored. */
  const inverse: (bigint[] | null)[] = new Array(size).fill(null);
  const gains = zeros();
  const steps = zeros();
  const visits = [...initial.numerators];

  const extraGain = ({ index }: Column): bigint =>
    columns[index].gain * determinant - dotIntegers(columns[index], gains);
  const extraTime = ({ index }: Column): bigint =>
    columns[index].scale * determinant - dotIntegers(columns[index], steps);

  function direction({ index, state }: Column): { shift: bigint[]; pivot: bigint } {
    const { rows, values, scale } = columns[index];
    const shift = zeros();
    rows.forEach((row, k) => {
      const stored = inverse[row];
      if (!stored) shift[row] -= values[k] * determinant;
      else for (let j = 0; j < size; j++) if (stored[j] !== 0n) shift[j] -= values[k] * stored[j];
    });
    const pivot = -shift[state];
    shift[state] += scale * determinant;
    return { shift, pivot };
  }

  const fromStart = (vector: readonly bigint[], scale: bigint): Rational => ({
    n: program.starts.reduce((sum, state) => sum + initial.numerators[state] * vector[state], 0n),
    d: initial.denominator * determinant * scale,
  });

  function switchTo(column: Column): Rational {
    const { state, index } = column;
    const [gain, time] = [extraGain(column), extraTime(column)];
    const { shift, pivot } = direction(column);
    const growth = { n: columns[index].scale * determinant, d: pivot };
    const oldScale = policy[state] === STOP ? 1n : columns[policy[state]].scale;
    const divisor = oldScale * determinant;
    let [updates, scanned] = [0, 0];
    const update = (row: bigint[]): void => {
      const uses = row[state];
      scanned += size;
      for (let j = 0; j < size; j++) {
        if (row[j] === 0n && (uses === 0n || shift[j] === 0n)) continue;
        row[j] = (pivot * row[j] + uses * shift[j]) / divisor;
        updates++;
      }
    };
    inverse[state] ??= zeros().fill(determinant, state, state + 1);
    inverse.forEach((row, i) => {
      if (!row) return;
      gains[i] = (pivot * gains[i] + row[state] * gain) / divisor;
      steps[i] = (pivot * steps[i] + row[state] * time) / divisor;
      update(row);
    });
    update(visits);
    determinant = pivot / oldScale;
    policy[state] = index;
    meter.countPivot(updates, scanned, determinant);
    return growth;
  }

  return {
    steepest(allowed) {
      let best: Column | null = null;
      let [bestGain, bestTime] = [0n, 1n];
      for (const column of program.columns) {
        if (policy[column.state] === column.index || (allowed && !allowed(column))) continue;
        const gain = extraGain(column);
        const time = gain > 0n ? extraTime(column) : 0n;
        if (time > 0n && gain * bestTime > bestGain * time) [best, bestGain, bestTime] = [column, gain, time];
      }
      return best && { column: best, slope: { n: bestGain, d: bestTime * gainScale } };
    },

    tightAt({ n, d }) {
      const tight = program.columns.map(
        (column) => extraGain(column) * d === n * gainScale * extraTime(column),
      );
      return (column) => tight[column.index];
    },

    premiumsAt({ n, d }) {
      const denominator = gainScale * determinant * d;
      return gains.map((gain, i) =>
        inverse[i] ? { n: gain * d - n * gainScale * steps[i], d: denominator } : ZERO,
      );
    },

    loopShares(column) {
      const length = extraTime(column);
      return direction(column).shift.map((n) => ({ n, d: length }));
    },

    signsOf: (column) => ({ time: sign(extraTime(column)), gain: sign(extraGain(column)) }),

    switchTo,

    *switchAll(chosen) {
      for (const column of chosen) {
        switchTo(column);
        yield null;
      }
    },

    point: () => ({
      time: add(ONE, fromStart(steps, 1n)),
      value: add(program.baseValue, fromStart(gains, gainScale)),
    }),

    visits() {
      const d = initial.denominator * determinant;
      return visits.map((n) => (n === 0n ? ZERO : { n, d }));
    },
  };
}
