import { reach } from "../model/model.ts";
import type { Chain } from "./chain.ts";
import type { Column, Program } from "./program.ts";

/** A deterministic rule: for each state, the index of its column, or STOP. */
export type Policy = Int32Array;
export const STOP = -1;

export const stopEverywhere = (size: number): Policy => new Int32Array(size).fill(STOP);

/** A policy as a few switches from an earlier one. A long curve could not afford a whole policy for each piece. */
export type Trail =
  | Policy
  | { readonly before: Trail; readonly length: number; readonly state: number; readonly column: number };

const LONGEST_TRAIL = 64;

function replayed(trail: Trail): Policy {
  if (trail instanceof Int32Array) return trail.slice();
  const policy = replayed(trail.before);
  policy[trail.state] = trail.column;
  return policy;
}

/** The result may be shared, so it must not be changed. */
export const policyOf = (trail: Trail): Policy => (trail instanceof Int32Array ? trail : replayed(trail));

export function switched(before: Trail, { state, index }: Column): Trail {
  const length = before instanceof Int32Array ? 1 : before.length + 1;
  const trail = { before, length, state, column: index };
  return length < LONGEST_TRAIL ? trail : policyOf(trail);
}

/**
 * Flags what the policy reaches from the states in `stack`, without passing a state that is flagged already.
 * With `untilStop` it gives up, and returns false, at the first state that stops.
 */
function flood(chain: Chain, policy: Policy, flags: Uint8Array, stack: number[], untilStop = false): boolean {
  const { first, targets } = chain;
  for (const state of stack) flags[state] = 1;
  for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
    const column = policy[state];
    if (column === STOP) continue;
    for (let k = first[column], end = first[column + 1]; k < end; k++) {
      const target = targets[k];
      if (flags[target]) continue;
      if (untilStop && policy[target] === STOP) return false;
      flags[target] = 1;
      stack.push(target);
    }
  }
  return true;
}

/** Flags the states that the policy reaches from β. */
export function visitedUnder(chain: Chain, policy: Policy): Uint8Array {
  const visited = new Uint8Array(chain.size);
  if (chain.starts.length === chain.size) return visited.fill(1);
  flood(chain, policy, visited, [...chain.starts]);
  return visited;
}

/** A policy that changes one state at a time, and knows which states it visits. */
export class Route {
  trail: Trail;
  private readonly chain: Chain;
  private readonly policy: Policy;
  private readonly scratch: Uint8Array;
  private visited: Uint8Array | null = null;

  constructor(chain: Chain) {
    this.chain = chain;
    this.policy = stopEverywhere(chain.size);
    this.trail = this.policy.slice();
    this.scratch = new Uint8Array(chain.size);
  }

  takes(column: Column): boolean {
    return this.policy[column.state] === column.index;
  }

  visits(state: number): boolean {
    this.visited ??= visitedUnder(this.chain, this.policy);
    return this.visited[state] === 1;
  }

  switchTo(column: Column): void {
    const { state } = column;
    const stopped = this.policy[state] === STOP;
    this.policy[state] = column.index;
    this.trail = switched(this.trail, column);
    if (!this.visited?.[state]) return;
    if (stopped) flood(this.chain, this.policy, this.visited, [state]);
    else this.visited = null;
  }

  /** The states of the loop with no way out that switching to `column` would close, if it closes one. */
  loopClosedBy({ state, index }: Column): Set<number> | null {
    const { chain, policy, scratch } = this;
    if (chain.ending > 0) return null;
    const present = policy[state];
    policy[state] = index;
    const closed = flood(chain, policy, scratch.fill(0), [state], true);
    policy[state] = present;
    return closed ? new Set([...scratch.keys()].filter((member) => scratch[member])) : null;
  }
}

export type ColumnFilter = (column: Column) => boolean;

export const reachableWith = (program: Program, allowed: ColumnFilter): Set<number> =>
  reach(program.starts, (state) =>
    program.columnsOf[state].filter(allowed).flatMap((column) => column.targets),
  );

/** The columns of a shortest path from β into `goal`, in order; null if the allowed ones give none. */
export function pathInto(
  program: Program,
  goal: ReadonlySet<number>,
  allowed: ColumnFilter,
): Column[] | null {
  const arrivedBy = new Map<number, Column | null>(program.starts.map((state) => [state, null]));
  for (const state of arrivedBy.keys()) {
    if (goal.has(state)) {
      const path: Column[] = [];
      for (let step = arrivedBy.get(state); step; step = arrivedBy.get(step.state)) path.push(step);
      return path.reverse();
    }
    for (const column of program.columnsOf[state].filter(allowed)) {
      for (const target of column.targets) if (!arrivedBy.has(target)) arrivedBy.set(target, column);
    }
  }
  return null;
}
