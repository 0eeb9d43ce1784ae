import { quote } from "../model/number-text.ts";
import { FormulaError } from "./error.ts";

export interface Token {
  readonly kind: "number" | "name" | "symbol";
  readonly text: string;
}

export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_]*`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const TOKEN = new RegExp(
  String.raw`((?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?)|(${NAME})|(<=|>=|==|!=|[-+*/^(),<>=−–×·⋅÷≤≥≠])|(\S)`,
  "gu",
);

const KEYWORDS: ReadonlySet<string> = new Set(["and", "or", "not"]);

export const isName = (text: string): boolean => WHOLE_NAME.test(text) && !KEYWORDS.has(text);

const SPELLINGS: Partial<Record<string, string>> = {
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "⋅": "*",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "==": "=",
};

const HINTS: Partial<Record<string, string>> = {
  "%": " In a formula, write 25% as 0.25, and a remainder as mod(a, b).",
  "&": " Write “and”.",
  "|": " Write “or”, or abs(x).",
  "!": " Write “not”.",
  "[": " Use round brackets.",
  "{": " Use round brackets.",
  "²": " Write ^2.",
};

export function tokensOf(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ([, number, name, symbol, stray]): Token => {
    if (stray) throw new FormulaError(`${quote(stray)} has no meaning in a formula.${HINTS[stray] ?? ""}`);
    if (number) return { kind: "number", text: number.replace("−", "-") };
    if (name) return { kind: KEYWORDS.has(name) ? "symbol" : "name", text: name };
    return { kind: "symbol", text: SPELLINGS[symbol] ?? symbol };
  });
}
