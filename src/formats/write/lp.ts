import { type Action, hasBans, isDiscounted, type Model } from "../../model/model.ts";
import type { Budget } from "../../model/number-text.ts";
import { negate, ONE, type Rational, subtract, toNumber } from "../../model/rational.ts";
import { balanceEntries, type Column, programOf } from "../../solver/program.ts";

type Term = readonly [coefficient: Rational, variable: string];

const TERMS_PER_LINE = 5;
const LONGEST_COMMENT = 200;

function expression(terms: readonly Term[]): string {
  return terms
    .map(([coefficient, variable], k) => {
      const value = toNumber(coefficient);
      const size = Math.abs(value) === 1 ? "" : `${Math.abs(value)} `;
      return `${k > 0 && k % TERMS_PER_LINE === 0 ? "\n   " : ""} ${value < 0 ? "-" : "+"} ${size}${variable}`;
    })
    .join("");
}

/** One line of ASCII, so that no name can end the comment or upset a strict reader. */
const comment = (label: string, name: string): string =>
  `\\ ${label}: ${JSON.stringify(name).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}`.slice(
    0,
    LONGEST_COMMENT,
  );

/** CPLEX LP text. Variables are numbered, and users' names appear only in comments. */
export function writeLp(model: Model, alpha: Budget): string {
  const { columns, reachable, mayStop } = programOf(model);
  const states = [...reachable].sort((a, b) => a - b);
  const x = ({ state, action }: Column): string => `x_${state + 1}_${action + 1}`;
  const y = (state: number): string => `y_${state + 1}`;
  const actionOf = ({ state, action }: Column): Action => model.states[state].actions[action];

  const balances: Term[][] = model.states.map((_, state) => (mayStop[state] ? [[ONE, y(state)]] : []));
  for (const column of columns) {
    const { rows, values } = balanceEntries(column);
    for (const [k, row] of rows.entries()) if (values[k].n !== 0n) balances[row].push([values[k], x(column)]);
  }
  const objective = [
    ...states.filter((state) => mayStop[state]).map((state): Term => [model.states[state].reward, y(state)]),
    ...columns.map((column): Term => [negate(actionOf(column).cost), x(column)]),
  ];
  const budget = expression(columns.map((column): Term => [ONE, x(column)]));
  return [
    "\\ MP(II). y_i: the chance of stopping in state i. x_i_a: the expected uses of its action a.",
    "\\ States that the chain cannot reach are left out.",
    ...(hasBans(model)
      ? ["\\ A state where stopping is not allowed has no y, and an action that risks never ending has no x."]
      : []),
    ...(isDiscounted(model)
      ? [
          `\\ Probabilities are multiplied by the discount, ${toNumber(model.discount)}. The budget bounds the mean time until the process stops or ends.`,
        ]
      : []),
    ...states.map((state) =>
      comment(mayStop[state] ? y(state) : `balance_${state + 1}`, model.states[state].name),
    ),
    ...columns.map((column) => comment(x(column), actionOf(column).name)),
    "Maximize",
    ` value:${expression(objective)}`,
    "Subject To",
    ...states.map(
      (state) =>
        ` balance_${state + 1}:${expression(balances[state])} = ${toNumber(model.states[state].initial)}`,
    ),
    ...(budget && alpha ? [` budget:${budget} <= ${toNumber(subtract(alpha, ONE))}`] : []),
    "End",
    "",
  ].join("\n");
}
