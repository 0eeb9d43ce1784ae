import { cached, type Model } from "../../../model/model.ts";
import { exactText } from "../../../model/number-text.ts";
import { abs, type Rational, reduceIfShort, toNumber } from "../../../model/rational.ts";
import type { Column } from "../../../solver/program.ts";

/** An empty variable makes a constant. */
export type Term = readonly [coefficient: Rational, variable: string];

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
    x({ state: index, action }) {
      const { actions } = states[index];
      const which = actions.every(({ name }) => isPlain(name))
        ? texName(actions[action].name)
        : `${action + 1}`;
      return `x_{${state(index)}${actions.length > 1 ? `,${which}` : ""}}`;
    },
  };
});
