import { cached, isDiscounted, type Model } from "../../../model/model.ts";
import { type Budget, exactText } from "../../../model/number-text.ts";
import {
  abs,
  negate,
  ONE,
  type Rational,
  reduceIfShort,
  subtract,
  toNumber,
} from "../../../model/rational.ts";
import { type Column, programOf } from "../../../solver/program.ts";

/** An empty variable makes a constant. */
export type Term = readonly [coefficient: Rational, variable: string];

export interface Line {
  readonly label: string;
  readonly tex: string;
  /** The id of the state that the line is about. */
  readonly state?: number;
  /** The line with the solution put in. */
  readonly filled?: string;
  /** The inequalities on this line that hold with equality. */
  readonly binding?: string;
  /** The other program’s variable for this line, in TeX. */
  readonly partner?: string;
}

const MOST_TERMS = 24;

export function texNumber(value: Rational): string {
  const text = exactText(value) ?? "";
  const short = reduceIfShort(value, 5);
  if (short && (text.includes("/") || text.length > 10))
    return `${short.n < 0n ? "-" : ""}\\tfrac{${abs(short).n}}{${short.d}}`;
  const fits = text !== "" && text.length <= 18 && !text.includes("/");
  const [digits, exponent] = (fits ? text : String(Number(toNumber(value).toPrecision(6)))).split("e");
  const body = fits ? digits : `${digits}{\\ldots}`;
  return exponent ? `${body}{\\cdot}10^{${Number(exponent)}}` : body;
}

export function texSum(terms: readonly Term[]): string {
  const nonzero = terms.filter(([coefficient]) => coefficient.n !== 0n);
  const written = nonzero.slice(0, MOST_TERMS).map(([coefficient, variable], k) => {
    const size = texNumber(abs(coefficient));
    return `${coefficient.n < 0n ? "-" : k ? "+" : ""}${size === "1" && variable ? "" : size}${variable}`;
  });
  return `${written.join(" ") || "0"}${nonzero.length > MOST_TERMS ? " + \\cdots" : ""}`;
}

export interface Notation {
  /** Whether subscripts are the states' names, and not their places in the list. */
  readonly byName: boolean;
  state(index: number): string;
  x(column: Column): string;
  y(state: number): string;
  v(state: number): string;
}

/** Only plain letters and digits get into a formula, so no name can act as LaTeX. */
const isPlain = (name: string): boolean => /^[A-Za-z0-9][A-Za-z0-9 ]{0,7}$|^[+−]\d{1,3}$/.test(name);

const texName = (name: string): string =>
  /^[+−]?\d+$/.test(name) ? name.replace("−", "-") : `\\text{${name}}`;

export const notationFor: (model: Model) => Notation = cached(({ states }) => {
  const byName = states.every(({ name }) => isPlain(name));
  const state = (index: number): string => (byName ? texName(states[index].name) : `${index + 1}`);
  return {
    byName,
    state,
    y: (index) => `y_{${state(index)}}`,
    v: (index) => `v_{${state(index)}}`,
    x({ state: index, action }) {
      const { actions } = states[index];
      const which = actions.every(({ name }) => isPlain(name))
        ? texName(actions[action].name)
        : `${action + 1}`;
      return `x_{${state(index)}${actions.length > 1 ? `,${which}` : ""}}`;
    },
  };
});

export const isLarge = (model: Model): boolean =>
  model.states.length > 12 || programOf(model).columns.length > 24;

/** A large model shows only the row of the state `selected`. */
export const rowsOf = (model: Model, selected: number): number[] =>
  isLarge(model) ? [selected] : [...programOf(model).reachable].sort((a, b) => a - b);

export const withDiscount = (model: Model, tex: string): string =>
  isDiscounted(model) ? tex.replace("p_{", "\\gamma\\,p_{") : tex;

export const GENERAL_PAYOFF = "\\sum_i r(i)\\,y_i - \\sum_{i,a} c(i,a)\\,x_{ia}";

export function payoffTerms(model: Model): Term[] {
  const { x, y } = notationFor(model);
  return [
    ...rowsOf(model, 0).map((i): Term => [model.states[i].reward, y(i)]),
    ...programOf(model).columns.map((column): Term => [negate(column.cost), x(column)]),
  ];
}

/** The payoff, with the balances put in for y. */
export function gainTerms(model: Model): Term[] {
  const { columns, baseValue } = programOf(model);
  return [...columns.map((column): Term => [column.gain, notationFor(model).x(column)]), [baseValue, ""]];
}

export const NO_BUDGET_LINE: Line = { label: "budget", tex: "\\text{none}" };

export function budgetLine(model: Model, alpha: Budget): Line {
  if (!alpha) return NO_BUDGET_LINE;
  const moves = isLarge(model)
    ? "\\sum_{i,a} x_{ia}"
    : texSum(programOf(model).columns.map((column): Term => [ONE, notationFor(model).x(column)]));
  return { label: "budget", tex: `${moves} \\le ${texNumber(subtract(alpha, ONE))}` };
}
