import { actionNames, type Draft } from "../../model/draft.ts";
import { type Action, hasBans, isDiscounted, type Model } from "../../model/model.ts";
import { fractionText, numberIn } from "../../model/number-text.ts";
import { type Rational, ZERO } from "../../model/rational.ts";
import { PLACES, written } from "../working/amount.ts";

// A variant's problem, in plain text that says nothing of its answer.

/** As the working writes it, but never rounded. */
function givenText(value: Rational): string {
  const { text, exact } = written(value, PLACES, true);
  return exact ? text : fractionText(value).replace("-", "−");
}

/** The problem's rules, for a student who has only the sheet. */
export function rulesOf(model: Model): string {
  return [
    "The process starts at step 1, in a state drawn with the chances β. At each step, either stop and collect the state’s reward r, or take one of its actions, pay the cost c and move with the chances shown.",
    hasBans(model) && "You may not stop in a state that has no reward listed.",
    model.states.some(({ actions }) => actions.length === 0) && "In a state with no action you must stop.",
    model.states.some(({ actions }) => actions.some(({ cost }) => cost.n < 0n)) &&
      "A negative cost is a gain.",
    isDiscounted(model) &&
      "After each move the process carries on only with chance γ, and otherwise ends with no reward. Time is counted until it stops or ends.",
    "A rule’s value is its mean reward less costs, and V is the best value within the budget.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** The budget, the discount and the parameters. */
export function givensOf({ alpha, parameters = [] }: Draft, model: Model): string[] {
  const values = parameters.map(
    ({ name, value, label }) => `${name} = ${givenText(numberIn(value))}${label ? ` (${label})` : ""}`,
  );
  const budget = givenText(numberIn(alpha));
  return [
    `The budget is α = ${budget}: you must stop by step ${budget} on average.${isDiscounted(model) ? ` The discount is γ = ${givenText(model.discount)}.` : ""}`,
    ...(values.length ? [`In this variant ${values.join(", ")}. The table has these worked in.`] : []),
  ];
}

export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export const columnWidths = ({ head, rows }: Table): number[] =>
  head.map((name, k) => Math.max(name.length, ...rows.map((row) => row[k].length)));

/** In characters, with the gaps between columns. */
const WIDEST_MATRIX = 100;
const GAP = 2;

/** A row for each state and action. If a column for each next state would not fit the page, a row lists its moves. */
export function tableOf({ states, variables }: Model): Table {
  const state = variables.length ? `State (${variables.join(", ")})` : "State";
  const named = actionNames(states).length > 1;
  function table(head: readonly string[], moves: (action: Action) => string[]): Table {
    const rows = states.flatMap(({ name, initial, reward, mayStop, actions }) => {
      const own = [name, givenText(initial), mayStop ? givenText(reward) : "none"];
      if (actions.length === 0) return [[...own, ...(named ? ["–"] : []), "–", ...head.map(() => "–")]];
      return actions.map((action, a) => [
        ...own.map((cell) => (a === 0 ? cell : "")),
        ...(named ? [action.name] : []),
        givenText(action.cost),
        ...moves(action),
      ]);
    });
    return { head: [state, "Start β", "Reward r", ...(named ? ["Action"] : []), "Cost c", ...head], rows };
  }
  const matrix = table(
    states.map(({ name }) => `to ${name}`),
    ({ targets, probabilities }) =>
      states.map((_, to) => givenText(probabilities[targets.indexOf(to)] ?? ZERO)),
  );
  if (columnWidths(matrix).reduce((total, width) => total + width + GAP, 0) <= WIDEST_MATRIX) return matrix;
  return table(["Chances of moving"], ({ targets, probabilities }) => [
    targets.map((to, k) => `to ${states[to].name}: ${givenText(probabilities[k])}`).join("; "),
  ]);
}
