import { formatDecimal } from "../../model/display.ts";
import { compare, toNumber, ZERO } from "../../model/rational.ts";
import { type Amount, amounts, floatOf, isExact, PLACES, readBack, written } from "./amount.ts";

export type Token =
  | { readonly kind: "sign"; readonly text: "=" | "≈" | "+" | "−" | "×" | "÷" | "(" | ")" }
  /** `inQuotient` marks a fraction that needs brackets if it is written on one line. */
  | { readonly kind: "number"; readonly text: string; readonly inQuotient?: boolean }
  /** A letter, and the user's names that it is about: W(2). */
  | { readonly kind: "symbol"; readonly text: string; readonly of?: string }
  | { readonly kind: "words"; readonly text: string };

/** One chain of equalities, ready to be set in any medium. */
export type Line = readonly Token[];

export type Expression =
  | { readonly kind: "number"; readonly amount: Amount; readonly asTyped: boolean }
  | { readonly kind: "name"; readonly token: Token }
  | { readonly kind: "+" | "−" | "×" | "÷"; readonly left: Expression; readonly right: Expression };

export const number = (amount: Amount): Expression => ({ kind: "number", amount, asTyped: false });
/** One of the model's own numbers, which is written as it was typed. */
export const given = (amount: Amount): Expression => ({ kind: "number", amount, asTyped: true });
export const symbol = (text: string, of?: string): Expression => ({
  kind: "name",
  token: { kind: "symbol", text, of },
});
export const words = (text: string): Expression => ({ kind: "name", token: { kind: "words", text } });

const operation =
  (kind: "+" | "−" | "×" | "÷") =>
  (left: Expression, right: Expression): Expression => ({ kind, left, right });

export const [plus, minus, times, over] = (["+", "−", "×", "÷"] as const).map(operation);

export const sumOf = (terms: readonly Expression[]): Expression =>
  terms.length ? terms.reduce((sum, term) => plus(sum, term)) : number(ZERO);

/** A chance times something. A certain move needs no factor. */
export const weighted = (chance: Expression, what: Expression): Expression =>
  chance.kind === "number" && amounts.compare(chance.amount, amounts.one) === 0 ? what : times(chance, what);

const sign = (text: Extract<Token, { kind: "sign" }>["text"]): Token => ({ kind: "sign", text });

interface Side {
  readonly tokens: readonly Token[];
  readonly exact: boolean;
  /** What a reader with a calculator would get from it; NaN if it holds a name. */
  readonly reads: number;
}

const isSum = ({ kind }: Expression): boolean => kind === "+" || kind === "−";
const bracketed = (tokens: readonly Token[]): Token[] => [sign("("), ...tokens, sign(")")];

function set(expression: Expression, places: number, leads = true, inQuotient = false): Side {
  if (expression.kind === "name") return { tokens: [expression.token], exact: true, reads: Number.NaN };
  if (expression.kind === "number") {
    const { text, exact } = written(expression.amount, places, expression.asTyped);
    const negative = !leads && text.startsWith("−");
    const token: Token = { kind: "number", text, inQuotient: inQuotient && !negative };
    return {
      tokens: negative ? bracketed([token]) : [token],
      exact,
      reads: toNumber(readBack(text) ?? ZERO),
    };
  }
  const { kind } = expression;
  const wrapsLeft = !isSum(expression) && isSum(expression.left);
  const wrapsRight = kind === "÷" ? "left" in expression.right : kind !== "+" && isSum(expression.right);
  const left = set(expression.left, places, leads || wrapsLeft, kind === "÷");
  const right = set(expression.right, places, wrapsRight, kind === "÷");
  const [a, b] = [left.reads, right.reads];
  return {
    tokens: [
      ...(wrapsLeft ? bracketed(left.tokens) : left.tokens),
      sign(kind),
      ...(wrapsRight ? bracketed(right.tokens) : right.tokens),
    ],
    exact: left.exact && right.exact,
    reads: { "+": a + b, "−": a - b, "×": a * b, "÷": a / b }[kind],
  };
}

const MORE_PLACES = [PLACES, 6, 8, 11, 15];
const CLOSE_ENOUGH = 2e-4;

/** Rounded numbers get as many digits as it takes for the arithmetic, as printed, to give the result. */
function setToReach(expression: Expression, result: number | null): Side {
  let side = set(expression, PLACES);
  if (!result || side.exact || hasName(expression)) return side;
  for (const places of MORE_PLACES) {
    side = set(expression, places);
    if (
      Math.abs(side.reads - result) <=
      CLOSE_ENOUGH * Math.min(Math.abs(result), 1 + 1e-9 * Math.abs(result))
    )
      break;
  }
  return side;
}

const hasName = (expression: Expression): boolean =>
  "left" in expression ? hasName(expression.left) || hasName(expression.right) : expression.kind === "name";

const spelling = (tokens: readonly Token[]): string => JSON.stringify(tokens);

/** Joins the sides with = or, next to a rounded number, with ≈. A side that only repeats the last is left out. */
export function line(...sides: readonly Expression[]): Line {
  const last = sides[sides.length - 1];
  const result = last.kind === "number" ? floatOf(last.amount) : null;
  const tokens: Token[] = [];
  let before: Side | undefined;
  for (const expression of sides) {
    const side = expression === last ? set(last, PLACES) : setToReach(expression, result);
    if (before && spelling(before.tokens) === spelling(side.tokens)) continue;
    if (before) tokens.push(sign(before.exact && side.exact ? "=" : "≈"));
    tokens.push(...side.tokens);
    before = side;
  }
  return tokens;
}

/** A line that ends in a result, with its decimal after it if it is a fraction. */
export function resultLine(name: Expression, arithmetic: Expression, result: Amount): Line {
  const tokens = line(name, arithmetic, number(result));
  if (!isExact(result) || !tokens.at(-1)?.text.includes("/")) return tokens;
  const text = formatDecimal(toNumber(result), PLACES);
  const exact = compare(readBack(text) ?? ZERO, result) === 0;
  return [...tokens, sign(exact ? "=" : "≈"), { kind: "number", text }];
}

export function tokenText(token: Token): string {
  if (token.kind === "sign") return "()".includes(token.text) ? token.text : ` ${token.text} `;
  if (token.kind === "symbol") return token.of === undefined ? token.text : `${token.text}(${token.of})`;
  return token.kind === "number" && token.inQuotient && token.text.includes("/")
    ? `(${token.text})`
    : token.text;
}

export const lineText = (tokens: Line): string => tokens.map(tokenText).join("");

/** The name, and then each side with the = or ≈ before it. */
export function sidesOf(tokens: Line): Line[] {
  const sides: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === "sign" && "=≈".includes(token.text)) sides.push([]);
    sides[sides.length - 1].push(token);
  }
  return sides;
}
