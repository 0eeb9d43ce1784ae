import { cached, indicesWhere, isDiscounted, type Model } from "./model.ts";

/** What is left of a model once every action that risks never ending has been dropped. */
export interface Ending {
  /** By state, the indices of its safe actions. */
  readonly safeActions: readonly (readonly number[])[];
  /** By state, a safe action that together with the others leads to an end for sure. Unset where one may stop. */
  readonly wayOut: ReadonlyMap<number, number>;
  /** The states from which the process cannot be made to end. */
  readonly doomed: ReadonlySet<number>;
}

/** Works back from the states where the process can end at once, nearest first. */
function waysOut(model: Model, safeActions: Ending["safeActions"]): Map<number, number> {
  const { states } = model;
  const arrivals = states.map((): [state: number, action: number][] => []);
  const wayOut = new Map<number, number>();
  for (const [state, { mayStop, actions }] of states.entries()) {
    if (mayStop) continue;
    if (isDiscounted(model) && safeActions[state].length) wayOut.set(state, safeActions[state][0]);
    for (const action of safeActions[state])
      for (const target of actions[action].targets) arrivals[target].push([state, action]);
  }
  const ending = indicesWhere(states, (state) => state.mayStop);
  for (const target of ending) {
    for (const [state, action] of arrivals[target]) {
      if (wayOut.has(state)) continue;
      wayOut.set(state, action);
      ending.push(state);
    }
  }
  return wayOut;
}

export const endingOf: (model: Model) => Ending = cached((model) => {
  const { states } = model;
  let safeActions = states.map(({ actions }) => [...actions.keys()]);
  // Dropping an action can doom another state, so this repeats until nothing changes.
  for (let known = 0; ; ) {
    const wayOut = waysOut(model, safeActions);
    const doomed = new Set(indicesWhere(states, ({ mayStop }, state) => !mayStop && !wayOut.has(state)));
    if (doomed.size === known) return { safeActions, wayOut, doomed };
    known = doomed.size;
    safeActions = safeActions.map((own, state) =>
      own.filter((action) => !states[state].actions[action].targets.some((target) => doomed.has(target))),
    );
  }
});
