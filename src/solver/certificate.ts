import {
  add,
  compare,
  multiply,
  ONE,
  overCommonDenominator,
  type Rational,
  subtract,
  sum,
} from "../model/rational.ts";
import { dotIntegers, integerColumns, type Program } from "./program.ts";

/** The objective at x, given by column, if x satisfies every constraint; else null. */
export function primalValue(
  program: Program,
  alpha: Rational,
  running: readonly Rational[],
): Rational | null {
  const { columns, gainScale } = integerColumns(program);
  const { numerators, denominator } = overCommonDenominator(running);
  const used = columns.flatMap((column, index) =>
    numerators[index] === 0n ? [] : [{ column, x: numerators[index] }],
  );
  const scales = overCommonDenominator(used.map(({ column }) => ({ n: 1n, d: column.scale })));
  const outflow: bigint[] = new Array(program.size).fill(0n);
  let [gained, steps] = [0n, 0n];
  for (const [k, { column, x }] of used.entries()) {
    if (x < 0n) return null;
    const scaled = x * scales.numerators[k];
    for (const [entry, row] of column.rows.entries()) outflow[row] += scaled * column.values[entry];
    gained += scaled * column.gain;
    steps += x;
  }
  const d = denominator * scales.denominator;
  // y(i) = β(i) − outflow(i) must not be negative, nor positive where stopping is not allowed.
  const misfits = (n: bigint, state: number): boolean => {
    const stopped = compare(program.initial[state], { n, d });
    return stopped < 0 || (stopped > 0 && !program.mayStop[state]);
  };
  if (outflow.some(misfits)) return null;
  if (compare({ n: steps, d: denominator }, subtract(alpha, ONE)) > 0) return null;
  return add(program.baseValue, { n: gained, d: d * gainScale });
}

/** If (v, λ) satisfies the dual constraints, the bound β·v + λ(α − 1) that no rule can beat; else null. */
export function dualBound(
  program: Program,
  premiums: readonly Rational[],
  multiplier: Rational,
): ((alpha: Rational) => Rational) | null {
  const { columns, gainScale } = integerColumns(program);
  const { numerators, denominator } = overCommonDenominator([...premiums, multiplier]);
  const price = numerators[program.size];
  const feasible =
    numerators.every((n, row) => n >= 0n || program.mayStop[row] === false) &&
    columns.every(
      (column) =>
        (dotIntegers(column, numerators) + column.scale * price) * gainScale >= column.gain * denominator,
    );
  if (!feasible) return null;
  const weighted = sum(
    program.starts.map((state) => multiply(program.initial[state], { n: numerators[state], d: 1n })),
  );
  const intercept = add(program.baseValue, multiply(weighted, { n: 1n, d: denominator }));
  return (alpha) => add(intercept, multiply(multiplier, subtract(alpha, ONE)));
}

export const allEqual = (first: Rational, ...others: (Rational | null | undefined)[]): boolean =>
  others.every((other) => other && compare(first, other) === 0);
