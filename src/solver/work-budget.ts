import { bitLength } from "../model/rational.ts";
import { integerColumns, type Program } from "./program.ts";

export const ALWAYS_EXACT_STATES = 40;

/** Two or three seconds. It counts operations, not time, so that every machine proves the same things. */
const BUDGET = 2.5e8;
const UPDATE_OVERHEAD = 60;

/** Whether so many multiply-and-divide updates are worth starting, on a basis with these columns. */
export function fitsBudget(program: Program, basic: readonly number[], updates: number): boolean {
  if (updates * UPDATE_OVERHEAD > BUDGET) return false;
  const { columns } = integerColumns(program);
  // The integers grow about as long as the product of the columns' scales.
  const words = bitLength(basic.reduce((product, index) => product * columns[index].scale, 1n)) / 64;
  return updates * (UPDATE_OVERHEAD + words ** 2) <= BUDGET;
}
