import { formatCount } from "../model/display.ts";
import { LIMITS } from "../model/limits.ts";
import { decimalValue, parseNumber, quote } from "../model/number-text.ts";
import type { Rational } from "../model/rational.ts";
import { remembering } from "../model/remembering.ts";
import { FormulaError } from "./error.ts";
import { FUNCTIONS } from "./functions.ts";
import { type Token, tokensOf } from "./tokens.ts";

export type Node =
  | { readonly kind: "number"; readonly value: Rational }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negate" | "not"; readonly operand: Node }
  | { readonly kind: "power"; readonly base: Node; readonly exponent: Node }
  /** A run of operators of one strength stays flat, so that a long sum is not a deep tree. */
  | { readonly kind: RunKind; readonly operands: readonly Node[]; readonly operators: readonly string[] }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Node[] };

type RunKind = "or" | "and" | "comparison" | "arithmetic";

export interface Formula {
  readonly root: Node;
  /** The names that it uses, in order of appearance. */
  readonly names: ReadonlySet<string>;
}

/** By hand, because the expression parsers on npm neither chain comparisons nor bind ^ tighter than a minus sign. */
class Parser {
  readonly names = new Set<string>();
  private readonly tokens: readonly Token[];
  private at = 0;
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  whole(): Node {
    const root = this.either();
    if (this.at < this.tokens.length) throw this.unexpected();
    return root;
  }

  private take(...symbols: string[]): string | undefined {
    const token = this.tokens[this.at];
    if (token?.kind !== "symbol" || !symbols.includes(token.text)) return undefined;
    this.at++;
    return token.text;
  }

  private unexpected(): FormulaError {
    const [before, { kind, text }] = [this.tokens[this.at - 1], this.tokens[this.at]];
    if (text === ",")
      return new FormulaError("A comma stands outside a function. Write decimals with a point.");
    if (text === ")") return new FormulaError("A “)” closes nothing. Remove it, or add its “(”.");
    const advice = kind !== "symbol" || text === "(" ? " To multiply, put * between them." : "";
    return new FormulaError(`${quote(text)} cannot follow ${quote(before.text)}.${advice}`);
  }

  private nested(parse: () => Node): Node {
    if (++this.depth > LIMITS.formulaDepth)
      throw new FormulaError(
        `It is nested more deeply than the limit of ${LIMITS.formulaDepth}. Use a shorthand for a part.`,
      );
    const node = parse();
    this.depth--;
    return node;
  }

  private run(kind: RunKind, symbols: string[], operand: () => Node): Node {
    const [operands, operators]: [Node[], string[]] = [[operand()], []];
    for (let operator = this.take(...symbols); operator; operator = this.take(...symbols)) {
      operators.push(operator);
      operands.push(operand());
    }
    return operators.length ? { kind, operands, operators } : operands[0];
  }

  private either(): Node {
    return this.nested(() => this.run("or", ["or"], () => this.run("and", ["and"], () => this.denial())));
  }

  private denial(): Node {
    if (this.take("not")) return { kind: "not", operand: this.nested(() => this.denial()) };
    return this.run("comparison", ["<", "<=", ">", ">=", "=", "!="], () =>
      this.run("arithmetic", ["+", "-"], () => this.run("arithmetic", ["*", "/"], () => this.signed())),
    );
  }

  private signed(): Node {
    const sign = this.take("-", "+");
    if (sign) {
      const operand = this.nested(() => this.signed());
      return sign === "-" ? { kind: "negate", operand } : operand;
    }
    const base = this.atom();
    return this.take("^") ? { kind: "power", base, exponent: this.nested(() => this.signed()) } : base;
  }

  private close(): void {
    if (this.take(")")) return;
    throw this.at < this.tokens.length
      ? this.unexpected()
      : new FormulaError("A “(” is not closed. Add a “)”.");
  }

  private atom(): Node {
    if (this.take("(")) {
      const inner = this.either();
      this.close();
      return inner;
    }
    const [before, token] = [this.tokens[this.at - 1], this.tokens[this.at++]];
    if (!token || token.kind === "symbol") {
      const place = before ? `after ${quote(before.text)}` : "at the start";
      const advice = before?.text === "*" && token?.text === "*" ? " Write a power with ^." : "";
      throw new FormulaError(`A number or a name is missing ${place}.${advice}`);
    }
    if (token.kind === "number") {
      const parsed = decimalValue(token.text);
      if (!parsed.value) throw new FormulaError(parsed.error);
      return { kind: "number", value: parsed.value };
    }
    if (this.take("(")) return this.call(token.text);
    this.names.add(token.text);
    return { kind: "name", name: token.text };
  }

  private call(name: string): Node {
    const known = FUNCTIONS.get(name);
    if (!known)
      throw new FormulaError(
        `There is no function ${quote(name)}. To multiply, put * before the “(”. The functions are ${[...FUNCTIONS.keys()].join(", ")}.`,
      );
    const operands = [this.either()];
    while (this.take(",")) operands.push(this.either());
    this.close();
    const [least, most] = known.operands;
    if (operands.length < least || operands.length > most)
      throw new FormulaError(`Write it as ${known.usage}.`);
    return { kind: "call", name, operands };
  }
}

function parse(text: string): Formula {
  const number = parseNumber(text);
  if (number.value) return { root: { kind: "number", value: number.value }, names: new Set() };
  if (text.length > LIMITS.formulaCharacters)
    throw new FormulaError(
      `It is longer than the limit of ${formatCount(LIMITS.formulaCharacters)} characters.`,
    );
  // Text such as 1,500 or 1 500 was meant as a number, and what is wrong with it as one is the better advice.
  if (/^\s*[-+−]?[\d.]*(?:[, ][\d.]+)+\s*%?\s*$/.test(text.slice(0, LIMITS.numberCharacters + 1)))
    throw new FormulaError(number.error);
  const parser = new Parser(tokensOf(text));
  return { root: parser.whole(), names: parser.names };
}

const MOST_REMEMBERED = 2000;

/** Text that reads as a number is that number. Throws a FormulaError. */
export const parseFormula: (text: string) => Formula = remembering(parse, MOST_REMEMBERED);

function attempt(text: string): Formula | null {
  try {
    return parseFormula(text);
  } catch (error) {
    if (error instanceof FormulaError) return null;
    throw error;
  }
}

export const readsAsFormula = (text: string): boolean => attempt(text) !== null;

/** The names in a formula; none if it cannot be read. */
export const namesIn = (text: string): string[] => [...(attempt(text)?.names ?? [])];
