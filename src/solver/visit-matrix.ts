import { type Chain, onward } from "./chain.ts";
import { Factored, scatter } from "./factored.ts";
import type { Policy } from "./policy.ts";

/** A switch made since the factors were found, with the visits to its state from each state that has any. */
interface Switch {
  readonly column: number;
  readonly states: Int32Array;
  readonly visits: Float64Array;
}

const SWITCHES_PER_BLOCK = 16;

/** N = (I − P)⁻¹ for a policy that keeps changing: the factors for an earlier one, and the switches since. */
export class VisitMatrix {
  private readonly factored: Factored;
  private readonly chain: Chain;
  private readonly switches: Switch[] = [];
  private switchWork = 0;
  private spareStates = new Int32Array();
  private spareVisits = new Float64Array();

  constructor(chain: Chain, policy: Policy) {
    this.factored = new Factored(chain, policy);
    this.chain = chain;
  }

  /** True once carrying the switches has cost as much as new factors would. */
  get isWorn(): boolean {
    return this.switchWork > this.factored.work + 8 * this.chain.targets.length;
  }

  /** N b, in place. */
  totals(amounts: Float64Array): Float64Array {
    const { chain, switches } = this;
    const own = switches.map(({ column }) => amounts[chain.states[column]]);
    this.factored.totals(amounts);
    for (let k = 0; k < switches.length; k++) {
      const { column, states, visits } = switches[k];
      const missing =
        own[k] - chain.leaving[column] * amounts[chain.states[column]] + onward(chain, column, amounts);
      scatter(states, visits, 0, states.length, missing, amounts);
      this.switchWork += missing === 0 ? 12 : 12 + 2 * states.length;
    }
    return amounts;
  }

  /** The expected visits to one state, from each. */
  visitsTo(state: number, into: Float64Array): Float64Array {
    into.fill(0)[state] = 1;
    return this.totals(into);
  }

  /** Takes in a switch. `visits` are those to its state under the policy before, and `growth` is the factor on them. */
  switchTo(column: number, visits: Float64Array, growth: number): Switch {
    // Switches share blocks of memory: two new arrays for each would cost more than filling them.
    if (this.spareStates.length < visits.length) {
      this.spareStates = new Int32Array(SWITCHES_PER_BLOCK * visits.length);
      this.spareVisits = new Float64Array(SWITCHES_PER_BLOCK * visits.length);
    }
    const { spareStates, spareVisits } = this;
    let count = 0;
    for (let i = 0; i < visits.length; i++) {
      if (!(visits[i] > 0)) continue;
      spareStates[count] = i;
      spareVisits[count++] = growth * visits[i];
    }
    const made = { column, states: spareStates.subarray(0, count), visits: spareVisits.subarray(0, count) };
    this.spareStates = spareStates.subarray(count);
    this.spareVisits = spareVisits.subarray(count);
    this.switches.push(made);
    return made;
  }
}
