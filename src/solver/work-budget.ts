import { bitLength } from "../model/rational.ts";
import { chainOf } from "./chain.ts";
import { integerColumns, type Program } from "./program.ts";

export const ALWAYS_EXACT_STATES = 40;

/** Two or three seconds. It counts operations, not time, so that every machine proves the same things. */
export const BUDGET = 2.5e8;
const UPDATE_OVERHEAD = 30;
const MOVE_OVERHEAD = 80;
const SETTLED_PIVOTS = 24;

const updateCost = (words: number): number => UPDATE_OVERHEAD + words ** 2;

/** Adds up the exact walk's work as it runs. */
export class WorkMeter {
  spent = 0;
  pivots = 0;
  /** What every pivot costs, however short the integers: pricing each column, and proving the piece. */
  private readonly fixed: number;
  /** The rest of the latest pivot's work. */
  private growing = 0;
  private readonly program: Program;

  constructor(program: Program) {
    this.program = program;
    this.fixed = MOVE_OVERHEAD * (chainOf(program).targets.length + program.columns.length + program.size);
  }

  countPivot(updates: number, entriesScanned: number, determinant: bigint): void {
    const words = bitLength(determinant) / 64;
    const { size, columns } = this.program;
    this.growing = updates * updateCost(words) + entriesScanned + (size + columns.length) * words ** 2;
    this.spent += this.fixed + this.growing;
    this.pivots++;
  }

  /** The work in all by the time of so many pivots. The inverse and its integers grow, roughly with the square. */
  forecast(pivots: number): number {
    const done = this.pivots;
    if (pivots <= done) return this.spent;
    const squares = done < SETTLED_PIVOTS ? pivots - done : (pivots ** 3 - done ** 3) / (3 * done ** 2);
    return this.spent + (pivots - done) * this.fixed + squares * this.growing;
  }
}

/** Whether so many multiply-and-divide updates are worth starting, on a basis with these columns. */
export function fitsBudget(program: Program, basic: readonly number[], updates: number): boolean {
  if (2 * updates * UPDATE_OVERHEAD > BUDGET) return false;
  const { columns } = integerColumns(program);
  // The integers grow about as long as the product of the columns' scales.
  const words = bitLength(basic.reduce((product, index) => product * columns[index].scale, 1n)) / 64;
  return updates * (UPDATE_OVERHEAD + updateCost(words)) <= BUDGET;
}
