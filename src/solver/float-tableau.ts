import { type Chain, chainOf, fromStart, largestGain, onward } from "./chain.ts";
import { LONGEST_TIME, type Point } from "./curve.ts";
import { Factored } from "./factored.ts";
import { type ColumnFilter, type Policy, STOP, stopEverywhere } from "./policy.ts";
import { addsValue, isTight, missedGains, NOISE, priceOf, steepestColumn } from "./pricing.ts";
import type { Column, Program } from "./program.ts";
import { type Prospects, prospectsOf, RAREST_VISIT } from "./prospects.ts";
import type { Tableau } from "./tableau.ts";
import { VisitMatrix } from "./visit-matrix.ts";

/** A switch leaks about 1e-16 at each visit to its state. Past this many such visits, all is worked out afresh. */
const MOST_EXPOSURE = 1000;
/** Past this ratio of terms to their sum, fewer than ten digits of V are left. */
const MOST_CANCELLATION = 1e6;
/** The share of V that may be lost to better actions which rounding hides. */
const MOST_LOSS = 1e-9;
/** Up to this mean time, what is hidden at each step cannot add up to that. */
const SHORT_TIME = 1000;

/** Floats could not follow the curve any further. */
export class PrecisionError extends Error {}

export class FloatTableau implements Tableau<number, null> {
  pivots = 0;
  /** V rises no faster than this from here on. */
  slope = Number.POSITIVE_INFINITY;
  private readonly program: Program;
  private readonly chain: Chain;
  private readonly policy: Policy;
  private readonly scratch: Float64Array;
  /** From each state, the expected visits to states that were switched since the last fresh start. */
  private readonly exposure: Float64Array;
  private readonly unit: number;
  private matrix: VisitMatrix;
  private prospects: Prospects;

  constructor(program: Program) {
    this.program = program;
    this.chain = chainOf(program);
    this.policy = stopEverywhere(program.size);
    this.scratch = new Float64Array(program.size);
    this.exposure = new Float64Array(program.size);
    this.unit = largestGain(this.chain);
    this.matrix = new VisitMatrix(this.chain, this.policy);
    this.prospects = prospectsOf(this.chain, this.policy, this.matrix);
  }

  steepest(allowed?: ColumnFilter): { column: Column; slope: number } | null {
    const { chain, prospects, policy } = this;
    const { columns } = this.program;
    const best = steepestColumn(chain, prospects, policy, allowed && ((index) => allowed(columns[index])));
    const price = best < 0 ? null : priceOf(chain, prospects, best);
    const slope = price ? price.gain / price.time : 0;
    if (!price && !allowed) this.checkChoices(this.point(), 0);
    this.slope = slope;
    return price && { column: columns[best], slope };
  }

  signsOf({ index }: Column): { time: number; gain: number } {
    const price = priceOf(this.chain, this.prospects, index);
    return {
      time: Math.abs(price.time) > NOISE * price.timeSize ? Math.sign(price.time) : 0,
      gain: Number(addsValue(price)),
    };
  }

  tightAt(slope: number): ColumnFilter {
    const tight = this.program.columns.map(
      ({ state, index }) =>
        this.policy[state] === index || isTight(priceOf(this.chain, this.prospects, index), slope),
    );
    return (column) => tight[column.index];
  }

  /** In proportion to the visits during one round trip from the column's state. */
  loopShares({ state, index }: Column, loop: ReadonlySet<number>): Float64Array {
    const { first, targets, chances, size } = this.chain;
    const policy = this.policy.slice().fill(STOP, state, state + 1);
    const start = new Float64Array(size);
    for (let k = first[index]; k < first[index + 1]; k++) start[targets[k]] = chances[k];
    const visits = new Factored(this.chain, policy).visits(start).fill(1, state, state + 1);
    const length = visits.reduce((a, b) => a + b);
    return visits.map((share, i) => (loop.has(i) ? Math.max(share / length, RAREST_VISIT) : 0));
  }

  switchTo({ state, index }: Column): number {
    const { chain, exposure } = this;
    const { gains, sizes, steps } = this.prospects;
    const visits = this.matrix.visitsTo(state, this.scratch);
    const ownVisits = visits[state];
    const growth = 1 / (chain.leaving[index] * ownVisits - onward(chain, index, visits));
    const { gain, time } = priceOf(chain, this.prospects, index);
    const extraExposure = Math.max(
      0,
      1 + onward(chain, index, exposure) - chain.leaving[index] * exposure[state],
    );
    const exposed = exposure[state] + growth * ownVisits * extraExposure;
    this.take(state, index);
    if (!(growth > 0 && exposed < MOST_EXPOSURE && growth * ownVisits < MOST_EXPOSURE)) {
      this.refresh();
      return this.matrix.visitsTo(state, this.scratch)[state] / ownVisits;
    }
    const { states, visits: uses } = this.matrix.switchTo(index, visits, growth);
    const size = Math.abs(gain);
    for (let k = 0; k < states.length; k++) {
      const i = states[k];
      gains[i] += uses[k] * gain;
      sizes[i] += uses[k] * size;
      steps[i] += uses[k] * time;
      exposure[i] += uses[k] * extraExposure;
    }
    if (this.matrix.isWorn) this.refresh();
    return growth;
  }

  *switchAll(columns: readonly Column[]): Iterable<null> {
    for (const { state, index } of columns) this.take(state, index);
    this.refresh();
    yield null;
  }

  point(): Point<number> {
    const { chain, prospects } = this;
    const value = chain.baseValue + fromStart(chain, prospects.gains);
    if (!(fromStart(chain, prospects.sizes) <= MOST_CANCELLATION * Math.max(Math.abs(value), this.unit)))
      throw new PrecisionError();
    const point = { time: 1 + fromStart(chain, prospects.steps), value };
    if (this.slope < Number.POSITIVE_INFINITY) this.checkChoices(point, this.slope);
    return point;
  }

  /** Vectors are left out, and found again from the policy for the one piece that is read. */
  visits(): null {
    return null;
  }

  premiumsAt(): null {
    return null;
  }

  /** An action that is better by too little to tell from noise is passed over. On a long run that can add up. */
  private checkChoices({ time, value }: Point<number>, slope: number): void {
    if (time < SHORT_TIME) return;
    const allowance = MOST_LOSS * Math.max(Math.abs(value), Math.abs(value - this.chain.baseValue));
    const losesTooMuch = (): boolean => {
      const missed = missedGains(this.chain, this.prospects, this.policy, slope, this.scratch);
      return (
        missed.some((gain) => gain * time > allowance) &&
        fromStart(this.chain, this.matrix.totals(missed)) > allowance
      );
    };
    if (!losesTooMuch()) return;
    // It may be only the error that the switches have added.
    this.refresh();
    if (losesTooMuch()) throw new PrecisionError();
  }

  private take(state: number, column: number): void {
    // Only rounding could make the walk go round in circles.
    if (++this.pivots > 1000 + 50 * this.program.columns.length) throw new PrecisionError();
    this.policy[state] = column;
  }

  private refresh(): void {
    this.matrix = new VisitMatrix(this.chain, this.policy);
    this.prospects = prospectsOf(this.chain, this.policy, this.matrix);
    this.exposure.fill(0);
    if (!this.prospects.steps.every((steps) => steps < LONGEST_TIME)) throw new PrecisionError();
  }
}
