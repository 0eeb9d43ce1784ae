import { cached } from "../../model/model.ts";
import { add, multiply, ONE, type Rational, subtract, sum, ZERO } from "../../model/rational.ts";
import { chainOf } from "../../solver/chain.ts";
import { createExactTableau } from "../../solver/exact-tableau.ts";
import { Factored } from "../../solver/factored.ts";
import { type Policy, policyOf, STOP, type Trail } from "../../solver/policy.ts";
import { NOISE, priceOf } from "../../solver/pricing.ts";
import type { Column, Program } from "../../solver/program.ts";
import { prospectsOf } from "../../solver/prospects.ts";
import { WorkMeter } from "../../solver/work-budget.ts";
import { type Amount, amounts, signOf } from "./amount.ts";
import { isQuickInFractions } from "./trace.ts";

/** A switch that could be made, and what using it once would add. */
export interface Candidate {
  readonly column: Column;
  readonly value: Amount;
  readonly time: Amount;
  /** Null unless it adds both. */
  readonly ratio: Amount | null;
}

/** The solver's tableau at one rule, in the working's terms. */
export interface Prices {
  /** By state. */
  readonly worths: readonly Amount[];
  readonly moves: readonly Amount[];
  readonly candidates: readonly Candidate[];
}

const candidate = (column: Column, value: Amount, time: Amount): Candidate => ({
  column,
  value,
  time,
  ratio: signOf(value) > 0 && signOf(time) > 0 ? amounts.divide(value, time) : null,
});

const unused = ({ columns }: Program, policy: Policy): Column[] =>
  columns.filter(({ state, index }) => policy[state] !== index);

function exactPrices(program: Program, policy: Policy): Prices {
  const tableau = createExactTableau(program, new WorkMeter(program));
  for (const column of policy) if (column !== STOP) tableau.switchTo(program.columns[column]);
  // A premium is the gain to come, less the price of the moves to come.
  const gains = tableau.premiumsAt(ZERO);
  const moves = tableau.premiumsAt(ONE).map((premium, state) => subtract(gains[state], premium));
  const extra = (
    first: Rational,
    { state, targets, probabilities }: Column,
    toCome: readonly Rational[],
  ): Rational =>
    subtract(
      add(first, sum(targets.map((target, k) => multiply(probabilities[k], toCome[target])))),
      toCome[state],
    );
  return {
    worths: gains.map((gain, state) => add(gain, program.rewards[state])),
    moves,
    candidates: unused(program, policy).map((column) =>
      candidate(column, extra(column.gain, column, gains), extra(ONE, column, moves)),
    ),
  };
}

function floatPrices(program: Program, policy: Policy): Prices {
  const chain = chainOf(program);
  const prospects = prospectsOf(chain, policy, new Factored(chain, policy));
  const beyondNoise = (amount: number, size: number): number =>
    Math.abs(amount) > NOISE * size ? amount : 0;
  return {
    worths: program.rewards.map((reward, state) =>
      policy[state] === STOP ? reward : amounts.add(reward, prospects.gains[state]),
    ),
    moves: Array.from(prospects.steps, (steps, state) => (policy[state] === STOP ? ZERO : steps)),
    candidates: unused(program, policy).map((column) => {
      const { gain, time, gainSize, timeSize } = priceOf(chain, prospects, column.index);
      return candidate(column, beyondNoise(gain, gainSize), beyondNoise(time, timeSize));
    }),
  };
}

/** A drag of α comes back to the same few rules. Those of a large model are too many to keep. */
const keptPrices: (program: Program) => (trail: Trail) => Prices = cached((program) =>
  cached((trail) => exactPrices(program, policyOf(trail))),
);

export const pricesAt = (program: Program, trail: Trail): Prices =>
  isQuickInFractions(program) ? keptPrices(program)(trail) : floatPrices(program, policyOf(trail));

/** The best ratio first, and the model's order on a tie. Those with none follow, by their extra value. */
export const byRatio = (a: Candidate, b: Candidate): number =>
  a.ratio !== null && b.ratio !== null
    ? amounts.compare(b.ratio, a.ratio)
    : Number(a.ratio === null) - Number(b.ratio === null) || amounts.compare(b.value, a.value);

export const ties = (a: Candidate, b: Candidate): boolean =>
  a.ratio !== null && b.ratio !== null && amounts.same(a.ratio, b.ratio);
