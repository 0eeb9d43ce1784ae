import { listText, plural } from "../../model/display.ts";
import type { Model } from "../../model/model.ts";
import type { Outline } from "../../solver/outline.ts";
import { type Policy, STOP } from "../../solver/policy.ts";
import type { Column, Program } from "../../solver/program.ts";
import { describeRule } from "../words.ts";

const MOST_NAMES = 8;

const hasChoice = (model: Model, state: number): boolean => model.states[state].actions.length > 1;
const actionName = (model: Model, { state, action }: Column): string =>
  model.states[state].actions[action].name;

/** A name such as 3,1 would be lost in a list. */
export function stateName(model: Model, state: number): string {
  const { name } = model.states[state];
  return name.includes(",") ? `(${name})` : name;
}

export const stateList = (model: Model, states: readonly number[]): string =>
  listText(states.map((state) => stateName(model, state)));

/** "go on in 4", or "take “wait” in 4". */
export const switchText = (model: Model, column: Column): string =>
  `${hasChoice(model, column.state) ? `take “${actionName(model, column)}”` : "go on"} in ${stateName(model, column.state)}`;

/** "4", or "4 (wait)". */
export const switchName = (model: Model, column: Column): string =>
  stateName(model, column.state) + (hasChoice(model, column.state) ? ` (${actionName(model, column)})` : "");

/** What goes in the brackets of x. */
export const columnIndex = (model: Model, column: Column): string =>
  model.states[column.state].name + (hasChoice(model, column.state) ? `, ${actionName(model, column)}` : "");

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const columnsIn = ({ columns }: Program, policy: Policy): Column[] =>
  [...policy].flatMap((column) => (column === STOP ? [] : columns[column]));

export function goingList(model: Model, going: readonly Column[]): string {
  if (going.length > MOST_NAMES) return plural(going.length, "state");
  return going.map((column) => switchName(model, column)).join(", ") || "nowhere";
}

export const outlineOfPolicy = (
  { columns }: Program,
  policy: Policy,
  visited: (state: number) => boolean,
): Outline => ({
  stops: Float64Array.from(policy, (column, state) =>
    visited(state) ? Number(column === STOP) : Number.NaN,
  ),
  choices: policy.map((column) => (column === STOP ? STOP : columns[column].action)),
  coins: [],
});

/** What a rule does, even in the states that it does not visit: their worths depend on it. */
export function policyText(model: Model, program: Program, policy: Policy): string {
  if (policy.every((column) => column === STOP)) return "Stop everywhere.";
  const outline = outlineOfPolicy(program, policy, (state) => program.reachable.has(state));
  return describeRule(model, outline)
    .flatMap(({ kind, text }) => (kind === "unvisited" ? [] : text))
    .join(" ");
}
