import { reach } from "../model/model.ts";
import type { Column, Program } from "./program.ts";

/** A deterministic rule: for each state, the index of its action, or STOP. */
export type Policy = Int32Array;
export const STOP = -1;

export function switched(policy: Policy, column: Column): Policy {
  const next = policy.slice();
  next[column.state] = column.action;
  return next;
}

/** Flags the states that the policy reaches from β. Runs at every pivot, hence the typed arrays. */
export function visitedUnder(program: Program, policy: Policy): Uint8Array {
  const visited = new Uint8Array(program.size);
  if (program.starts.length === program.size) return visited.fill(1);
  const queue = [...program.starts];
  for (const state of queue) visited[state] = 1;
  for (let k = 0; k < queue.length && queue.length < program.size; k++) {
    const state = queue[k];
    if (policy[state] === STOP) continue;
    for (const target of program.columnsOf[state][policy[state]].targets) {
      if (!visited[target]) queue.push(target);
      visited[target] = 1;
    }
  }
  return visited;
}

/** The states of the loop with no way out that switching to `column` would close, if it closes one. */
export function loopClosedBy(program: Program, policy: Policy, column: Column): Set<number> | null {
  const loop = new Set([column.state, ...column.targets]);
  for (const state of loop) {
    if (state === column.state) continue;
    if (policy[state] === STOP) return null;
    for (const target of program.columnsOf[state][policy[state]].targets) loop.add(target);
  }
  return loop;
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
