import type { Chain } from "./chain.ts";
import { CostQueue } from "./cost-queue.ts";
import { type Policy, STOP } from "./policy.ts";

export type Moves = Pick<Chain, "size" | "first" | "targets" | "chances" | "ending">;

/** Sparse rows end to end: those of the k-th state removed are at `first[k]` up to `first[k + 1]`. */
interface Rows {
  readonly first: Int32Array;
  readonly states: Int32Array;
  readonly weights: Float64Array;
}

/** The LU factors of I − P over the states that go on. */
export interface Factors {
  /** The states in the order of their removal. */
  readonly order: Int32Array;
  /** The chance of leaving each for a later one or for good. */
  readonly leaving: Float64Array;
  /** Its moves to later states. */
  readonly out: Rows;
  /** The later states that move to it, with the visits that each such move brings it. */
  readonly into: Rows;
  /** Roughly what finding them cost, in multiplications. */
  readonly work: number;
}

class RowWriter {
  private readonly first: Int32Array;
  private states = new Int32Array(1024);
  private weights = new Float64Array(1024);
  private rows = 0;
  private count = 0;

  constructor(rows: number) {
    this.first = new Int32Array(rows + 1);
  }

  push(state: number, weight: number): void {
    if (this.count === this.states.length) {
      const { states, weights } = this;
      this.states = new Int32Array(4 * this.count);
      this.weights = new Float64Array(4 * this.count);
      this.states.set(states);
      this.weights.set(weights);
    }
    this.states[this.count] = state;
    this.weights[this.count++] = weight;
  }

  endRow(): void {
    this.first[++this.rows] = this.count;
  }

  done(): Rows {
    return { first: this.first, states: this.states, weights: this.weights };
  }
}

/** Bookkeeping for one state, and one sparse update, each in dense multiplications. */
const STATE_WORK = 400;
const SPARSE_WORK = 8;
/** Once removing the cheapest state would touch this share of what is left, a dense block is quicker. */
const DENSE_SHARE = 0.03;
const SMALLEST_BLOCK = 24;

/**
 * Removes the states that go on one at a time, and reroutes their moves (Grassmann, Taksar and Heyman).
 * A pivot is the sum of the ways out, never 1 less the way back, so nothing is subtracted and every result keeps its
 * digits however long the chain takes to stop. The cheapest state goes first (Markowitz), which keeps it sparse.
 */
class Elimination {
  private readonly targets: number[][];
  private readonly chances: number[][];
  private readonly sources: number[][];
  private readonly sourceCount: Int32Array;
  /** The chance of moving to a state that stops, or of ending. */
  private readonly exit: Float64Array;
  private readonly remaining: Uint8Array;
  /** Scratch: one more than a state's place in the row being removed, and which of those a source has already. */
  private readonly place: Int32Array;
  private readonly merged: Uint8Array;
  private readonly order: Int32Array;
  private readonly leaving: Float64Array;
  private readonly out: RowWriter;
  private readonly into: RowWriter;
  private readonly going: number[] = [];
  private removed = 0;
  private work = 0;

  constructor(chain: Moves, policy: Policy) {
    const { size, first, targets, chances } = chain;
    this.targets = new Array(size);
    this.chances = new Array(size);
    this.sources = new Array(size);
    this.sourceCount = new Int32Array(size);
    this.exit = new Float64Array(size).fill(chain.ending);
    this.remaining = new Uint8Array(size);
    this.place = new Int32Array(size);
    this.merged = new Uint8Array(size);
    for (let state = 0; state < size; state++) {
      if (policy[state] === STOP) continue;
      this.going.push(state);
      this.remaining[state] = 1;
      this.sources[state] = [];
    }
    for (const state of this.going) {
      const ownTargets: number[] = [];
      const ownChances: number[] = [];
      for (let k = first[policy[state]], end = first[policy[state] + 1]; k < end; k++) {
        const target = targets[k];
        if (policy[target] === STOP) this.exit[state] += chances[k];
        else {
          ownTargets.push(target);
          ownChances.push(chances[k]);
          this.sources[target].push(state);
          this.sourceCount[target]++;
        }
      }
      this.targets[state] = ownTargets;
      this.chances[state] = ownChances;
    }
    const count = this.going.length;
    this.order = new Int32Array(count);
    this.leaving = new Float64Array(count);
    this.out = new RowWriter(count);
    this.into = new RowWriter(count);
  }

  run(): Factors {
    const { going, remaining, order, leaving } = this;
    const queue = new CostQueue(remaining.length);
    for (const state of going) queue.set(state, this.costOf(state));
    while (this.removed < going.length) {
      const state = queue.pop();
      const left = going.length - this.removed;
      if (left >= SMALLEST_BLOCK && this.costOf(state) > DENSE_SHARE * left * left) {
        this.removeBlock(going.filter((other) => remaining[other]));
        break;
      }
      this.removeOne(state);
      for (const other of this.targets[state]) queue.set(other, this.costOf(other));
      for (const other of this.sources[state]) if (remaining[other]) queue.set(other, this.costOf(other));
    }
    const work = this.work + STATE_WORK * going.length;
    return { order, leaving, out: this.out.done(), into: this.into.done(), work };
  }

  private costOf(state: number): number {
    return this.sourceCount[state] * this.targets[state].length;
  }

  private record(state: number, leaving: number): void {
    this.order[this.removed] = state;
    this.leaving[this.removed++] = leaving;
    this.out.endRow();
    this.into.endRow();
  }

  private removeOne(state: number): void {
    const { place, merged, exit, remaining, sourceCount } = this;
    const [targets, chances] = [this.targets[state], this.chances[state]];
    let leaving = exit[state];
    for (let k = 0; k < targets.length; k++) {
      leaving += chances[k];
      place[targets[k]] = k + 1;
      sourceCount[targets[k]]--;
      this.out.push(targets[k], chances[k]);
    }
    remaining[state] = 0;
    for (const source of this.sources[state]) {
      if (!remaining[source]) continue;
      const theirTargets = this.targets[source];
      const theirChances = this.chances[source];
      const at = theirTargets.indexOf(state);
      const last = theirTargets.length - 1;
      const visits = theirChances[at] / leaving;
      theirTargets[at] = theirTargets[last];
      theirChances[at] = theirChances[last];
      theirTargets.pop();
      theirChances.pop();
      this.into.push(source, visits);
      exit[source] += visits * exit[state];
      for (let j = 0; j < last; j++) {
        const k = place[theirTargets[j]] - 1;
        if (k < 0) continue;
        theirChances[j] += visits * chances[k];
        merged[k] = 1;
      }
      for (let k = 0; k < targets.length; k++) {
        if (merged[k]) merged[k] = 0;
        else if (targets[k] !== source) {
          theirTargets.push(targets[k]);
          theirChances.push(visits * chances[k]);
          this.sources[targets[k]].push(source);
          sourceCount[targets[k]]++;
        }
      }
      this.work += SPARSE_WORK * (last + targets.length);
    }
    for (const target of targets) place[target] = 0;
    this.record(state, leaving);
  }

  private removeBlock(states: readonly number[]): void {
    const count = states.length;
    for (const [slot, state] of states.entries()) this.place[state] = slot;
    // The last column is the exit.
    const rows = states.map((state) => {
      const row = new Float64Array(count + 1);
      for (const [k, target] of this.targets[state].entries())
        row[this.place[target]] = this.chances[state][k];
      row[count] = this.exit[state];
      return row;
    });
    const leaving = new Float64Array(count);
    for (let k = 0; k < count; k++) leaving[k] = reroute(rows, leaving, k);
    for (let k = 0; k < count; k++) {
      for (let j = k + 1; j < count; j++) {
        if (rows[k][j] > 0) this.out.push(states[j], rows[k][j]);
        if (rows[j][k] > 0) this.into.push(states[j], rows[j][k]);
      }
      this.record(states[k], leaving[k]);
    }
    this.work += count ** 3 / 4;
  }
}

/** Reroutes dense row `k` round the rows before it, and returns its pivot. Four at a time, to read the row less often. */
function reroute(rows: readonly Float64Array[], leaving: Float64Array, k: number): number {
  const row = rows[k];
  const width = row.length;
  for (let from = 0; from < k; from += 4) {
    const to = Math.min(from + 4, k);
    const reach = to === from + 4 ? to : width;
    for (let i = from; i < to; i++) {
      row[i] /= leaving[i];
      for (let j = i + 1; j < reach; j++) row[j] += row[i] * rows[i][j];
    }
    if (reach === width) continue;
    const [a, b, c, d] = [row[from], row[from + 1], row[from + 2], row[from + 3]];
    const [first, second, third, fourth] = [rows[from], rows[from + 1], rows[from + 2], rows[from + 3]];
    for (let j = to; j < width; j++) row[j] += a * first[j] + b * second[j] + (c * third[j] + d * fourth[j]);
  }
  let sum = 0;
  for (let j = k + 1; j < width; j++) sum += row[j];
  return sum;
}

export const eliminate = (chain: Moves, policy: Policy): Factors => new Elimination(chain, policy).run();
