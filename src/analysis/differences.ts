import type { Source } from "../formulas/build.ts";
import { fieldsOf } from "../formulas/fields.ts";
import { actionNames, actionOf, type DraftState, indexById, rowEntries } from "../model/draft.ts";
import type { Model } from "../model/model.ts";
import type { Outline } from "../solver/outline.ts";
import { STOP } from "../solver/policy.ts";

function* cellDifferences(then: readonly DraftState[], now: readonly DraftState[]): Generator<string> {
  if (then.length !== now.length) yield `${then.length} states`;
  const nameOf = (id: number): string => then[indexById(then).get(id) ?? -1]?.name ?? "?";
  const several = actionNames(then).length > 1;
  for (const state of then) {
    const other = now[indexById(now).get(state.id) ?? -1];
    if (!other || other === state) continue;
    const { name } = state;
    if (state.reward !== other.reward) yield `r(${name}) = ${state.reward || 0}`;
    if (state.initial !== other.initial) yield `β(${name}) = ${state.initial || 0}`;
    if (state.mayStop !== other.mayStop) yield state.mayStop ? `a ban in ${name}` : `no ban in ${name}`;
    for (const action of other.actions)
      if (!actionOf(state, action.name)) yield `no “${action.name}” in ${name}`;
    for (const action of state.actions) {
      const [twin, which] = [actionOf(other, action.name), several ? `, ${action.name}` : ""];
      if (!twin) yield `“${action.name}” in ${name}`;
      if (!twin) continue;
      if (action.cost !== twin.cost) yield `c(${name}${which}) = ${action.cost || 0}`;
      const changed = rowEntries({ ...twin.next, ...action.next }).filter(
        ([id]) => action.next[id] !== twin.next[id],
      );
      if (changed.length > 2) yield `another row ${name}${which}`;
      else for (const [id] of changed) yield `p(${name} → ${nameOf(id)}${which}) = ${action.next[id] || 0}`;
    }
  }
}

function* formulaDifferences({ formulas: then }: Source, { formulas: now }: Source): Generator<string> {
  if (then === now) return;
  const [before, after] = [then, now].map((formulas) => (formulas ? fieldsOf(formulas) : []));
  if (before.map(({ path }) => path).join() !== after.map(({ path }) => path).join())
    return yield "other formulas";
  for (const [k, { label, text }] of before.entries())
    if (text !== after[k].text) yield `${label[0].toLowerCase()}${label.slice(1)}: ${text || "blank"}`;
}

/** What `then` has that `now` has not, each in a few characters. */
export function differences(then: Source, now: Source): string[] {
  const settings = (then.parameters ?? []).flatMap(({ name, value }) => {
    const other = now.parameters?.find((own) => own.name === name);
    return other && other.value !== value ? `${name} = ${value}` : [];
  });
  const discount =
    then.discount === now.discount ? [] : [then.discount ? `discount ${then.discount}` : "no discount"];
  const cells =
    then.formulas || now.formulas ? formulaDifferences(then, now) : cellDifferences(then.states, now.states);
  return [...settings, ...discount, ...cells];
}

/** What a rule does in a visited state: δ, and the chance of each action by name. */
export interface Decision {
  readonly stop: number;
  readonly go: ReadonlyMap<string, number>;
}

export interface Ruled {
  readonly model: Model;
  readonly outline: Outline;
}

function decisionIn({ model, outline: { stops, choices, coins } }: Ruled, state: number): Decision {
  const { actions } = model.states[state];
  const go =
    coins.find((coin) => coin.state === state)?.go ??
    (choices[state] === STOP ? [] : [{ action: choices[state], chance: 1 }]);
  return { stop: stops[state], go: new Map(go.map(({ action, chance }) => [actions[action].name, chance])) };
}

const DOUBT = 1e-9;

/** The states that both rules visit, and in which they do not do the same. `state` is the index in `now`. */
export function changedDecisions(
  then: Ruled,
  now: Ruled,
): { state: number; before: Decision; after: Decision }[] {
  const earlier = indexById(then.model.states);
  const byName = new Map(then.model.states.map(({ name }, state) => [name, state]));
  return now.model.states.flatMap(({ id, name }, state) => {
    // By id as well, for a state that has been renamed.
    const twin = byName.get(name) ?? earlier.get(id);
    if (twin === undefined || Number.isNaN(now.outline.stops[state] + then.outline.stops[twin])) return [];
    const [before, after] = [decisionIn(then, twin), decisionIn(now, state)];
    const differs =
      Math.abs(before.stop - after.stop) > DOUBT ||
      [...before.go].some(([action, chance]) => Math.abs(chance - (after.go.get(action) ?? 0)) > DOUBT);
    return differs ? { state, before, after } : [];
  });
}
