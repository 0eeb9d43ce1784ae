import { eliminate, type Factors, type Moves } from "./elimination.ts";
import { type Policy, STOP } from "./policy.ts";

/** Σ weights[k] × vector[states[k]] */
function gather(
  states: Int32Array,
  weights: Float64Array,
  from: number,
  to: number,
  vector: Float64Array,
): number {
  // Two sums, so that one addition need not wait for the last.
  let even = 0;
  let odd = 0;
  let k = from;
  for (; k + 1 < to; k += 2) {
    even += weights[k] * vector[states[k]];
    odd += weights[k + 1] * vector[states[k + 1]];
  }
  return k < to ? even + odd + weights[k] * vector[states[k]] : even + odd;
}

/** vector[states[k]] += factor × weights[k] */
export function scatter(
  states: Int32Array,
  weights: Float64Array,
  from: number,
  to: number,
  factor: number,
  vector: Float64Array,
): void {
  if (factor !== 0) for (let k = from; k < to; k++) vector[states[k]] += factor * weights[k];
}

/** N = (I − P)⁻¹ for one policy, the expected visits from state to state, held as sparse factors. */
export class Factored {
  private readonly factors: Factors;
  /** The moves from a state that goes on to one that stops. */
  private readonly exitFrom: number[] = [];
  private readonly exitTo: number[] = [];
  private readonly exitChance: number[] = [];

  constructor(moves: Moves, policy: Policy) {
    this.factors = eliminate(moves, policy);
    const { first, targets, chances } = moves;
    for (const state of this.factors.order) {
      for (let k = first[policy[state]], end = first[policy[state] + 1]; k < end; k++) {
        if (policy[targets[k]] !== STOP) continue;
        this.exitFrom.push(state);
        this.exitTo.push(targets[k]);
        this.exitChance.push(chances[k]);
      }
    }
  }

  /** Roughly what the factors cost, in multiplications. */
  get work(): number {
    return this.factors.work;
  }

  /** Turns an amount for each visit to a state into the total to come from each state, in place: N b. */
  totals(amounts: Float64Array): Float64Array {
    const { exitFrom, exitTo, exitChance } = this;
    const { order, into, out, leaving } = this.factors;
    for (let k = 0; k < exitFrom.length; k++) amounts[exitFrom[k]] += exitChance[k] * amounts[exitTo[k]];
    for (let k = 0; k < order.length; k++)
      scatter(into.states, into.weights, into.first[k], into.first[k + 1], amounts[order[k]], amounts);
    for (let k = order.length - 1; k >= 0; k--) {
      const later = gather(out.states, out.weights, out.first[k], out.first[k + 1], amounts);
      amounts[order[k]] = (amounts[order[k]] + later) / leaving[k];
    }
    return amounts;
  }

  /** Turns a distribution to start from into the expected visits to each state, in place: β N. */
  visits(start: Float64Array): Float64Array {
    const { exitFrom, exitTo, exitChance } = this;
    const { order, into, out, leaving } = this.factors;
    for (let k = 0; k < order.length; k++) {
      start[order[k]] /= leaving[k];
      scatter(out.states, out.weights, out.first[k], out.first[k + 1], start[order[k]], start);
    }
    for (let k = order.length - 1; k >= 0; k--)
      start[order[k]] += gather(into.states, into.weights, into.first[k], into.first[k + 1], start);
    for (let k = 0; k < exitFrom.length; k++) start[exitTo[k]] += exitChance[k] * start[exitFrom[k]];
    return start;
  }
}
