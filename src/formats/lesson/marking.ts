import { amountText, liveAmount } from "../../analysis/live/live-value.ts";
import type { Amount, Subject } from "../../analysis/live/subject.ts";
import { FormulaError } from "../../formulas/error.ts";
import { CONSTANTS, evaluate } from "../../formulas/evaluate.ts";
import { Work } from "../../formulas/work.ts";
import { parseNumber } from "../../model/number-text.ts";
import { abs, compare, type Rational, subtract, toNumber } from "../../model/rational.ts";
import type { Question } from "./read.ts";

/** Which choices are right, by the solver. Throws a FormulaError if none is. */
export function rightChoices({ choices = [] }: Question, subject: Subject): boolean[] {
  const right = choices.map(
    ({ right }) => Boolean(right?.trim()) && liveAmount(right ?? "", subject).value.n !== 0n,
  );
  if (!right.includes(true))
    throw new FormulaError("None of its choices is right here. Mend one, or add the right one.");
  return right;
}

/** A decimal may be rounded or cut off, if that moves it by less than this share. */
const CLOSE_ENOUGH = 0.01;

type Match = "equal" | "too rough" | "other";

function match(typed: Rational, lastDigit: number, { value, exact }: Amount, within: number): Match {
  const [miss, size] = [toNumber(abs(subtract(typed, value))), toNumber(abs(value))];
  if (compare(typed, value) === 0 || miss <= within || (!exact && miss <= 1e-9 * size)) return "equal";
  if (miss >= lastDigit) return "other";
  return miss <= CLOSE_ENOUGH * size ? "equal" : "too rough";
}

export interface Mark {
  readonly verdict: "right" | "wrong" | "unclear";
  /** In a lesson's text format. */
  readonly why?: string;
}

const PATIENCE = 10_000;

function typedValue(typed: string): Rational | null {
  try {
    return typed.trim() ? evaluate(typed, CONSTANTS, new Work(PATIENCE)) : null;
  } catch {
    return null;
  }
}

/** Marks a typed number, or a sum such as 1/2 + 1/4. Throws a FormulaError if the question itself is at fault. */
export function markNumber(question: Question, typed: string, subject: Subject): Mark {
  const right = liveAmount(question.number ?? "", subject);
  const within = question.within?.trim() ? toNumber(liveAmount(question.within, subject).value) : 0;
  const value = typedValue(typed);
  if (!value) return { verdict: "unclear", why: "Type a number, such as 0.25 or 1/4." };
  const plain = parseNumber(typed);
  // A whole number or a fraction is meant exactly.
  const lastDigit = plain.value && /^[^/]*[.,%]/.test(typed) && !typed.includes("/") ? 2 * plain.rounding : 0;
  const found = match(value, lastDigit, right, within);
  if (found === "equal") return { verdict: "right" };
  const trap = question.traps?.find(
    ({ number }) => match(value, lastDigit, liveAmount(number, subject), 0) === "equal",
  );
  const isRounded = /^[-−]?\d{2,}$/.test(typed.trim()) && match(value, 0.5, right, 0) === "equal";
  if (!trap && (found === "too rough" || isRounded))
    return { verdict: "unclear", why: "That is close. Give one more digit, or a fraction." };
  return { verdict: "wrong", why: trap?.why ?? question.hint };
}

/** The right number as a fraction where it has a short one, with its decimal. */
export function rightNumberText(question: Question, subject: Subject): string {
  const right = liveAmount(question.number ?? "", subject);
  const [fraction, decimal] = [amountText(right, true), amountText(right, false)];
  if (fraction === decimal) return decimal;
  const written = parseNumber(decimal).value;
  return written && compare(written, right.value) === 0 ? decimal : `${fraction} ≈ ${decimal}`;
}
