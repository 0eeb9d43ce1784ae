import { isDiscounted, type Model } from "../../model/model.ts";
import { negate } from "../../model/rational.ts";
import type { Column } from "../../solver/program.ts";
import { type Amount, amounts, floatOf } from "./amount.ts";
import { type Expression, given, number, sumOf, times, weighted } from "./line.ts";
import { MOST_STATES_IN_FULL } from "./trace.ts";

/** A chance, and what it multiplies. `shown` stands in for the amount where that is still unknown. */
export interface Term {
  readonly chance: Amount;
  readonly amount: Amount;
  readonly shown?: Expression;
}

/** A model in full has one for each state, and one more for the coin. */
const MOST_TERMS = MOST_STATES_IN_FULL + 1;
const TERMS_KEPT = 4;

export const LUMPED = `A long sum shows its ${TERMS_KEPT} largest terms, and then the rest as one number.`;

/** Σ chance × amount, term by term. */
export function termsOf(terms: readonly Term[]): Expression[] {
  const write = ({ chance, amount, shown }: Term): Expression =>
    weighted(given(chance), shown ?? number(amount));
  if (terms.length <= MOST_TERMS) return terms.map(write);
  const size = ({ chance, amount }: Term): number => floatOf(chance) * floatOf(amount);
  const sorted = terms.toSorted((a, b) => Math.abs(size(b)) - Math.abs(size(a)));
  const rest = sorted.slice(TERMS_KEPT).reduce((sum, term) => sum + size(term), 0);
  return [...sorted.slice(0, TERMS_KEPT).map(write), number(rest)];
}

/** The terms of what follows a move, with the discount outside them. */
export const discounted = (model: Model, terms: readonly Expression[]): readonly Expression[] =>
  isDiscounted(model) && terms.length ? [times(given(model.discount), sumOf(terms))] : terms;

/** What is known of each state. Null leaves its term out. */
export type ByState = (state: number) => Omit<Term, "chance"> | null;

/** Σ p × what each next state has, after one use of a column. */
export function afterMove(model: Model, { state, action }: Column, of: ByState): readonly Expression[] {
  const { targets, probabilities } = model.states[state].actions[action];
  const terms = targets.flatMap((target, k) => {
    const term = of(target);
    return term ? [{ ...term, chance: probabilities[k] }] : [];
  });
  return discounted(model, termsOf(terms));
}

/** −c, or no term for a move that is free. */
export const paid = ({ cost }: Column): Expression[] => (cost.n === 0n ? [] : [given(negate(cost))]);

export const nonZero =
  (values: readonly Amount[]): ByState =>
  (state) =>
    amounts.compare(values[state], amounts.zero) === 0 ? null : { amount: values[state] };
