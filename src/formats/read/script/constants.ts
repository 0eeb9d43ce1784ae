import { FormulaError } from "../../../formulas/error.ts";
import { evaluate } from "../../../formulas/evaluate.ts";
import { FUNCTIONS } from "../../../formulas/functions.ts";
import { isName } from "../../../formulas/tokens.ts";
import { Work } from "../../../formulas/work.ts";
import { cellText, parseNumber } from "../../../model/number-text.ts";
import { isWhole, type Rational, toNumber } from "../../../model/rational.ts";
import { isRest } from "../../../model/row.ts";
import { type Amount, amount, isList, type Labels, unknown, type Value, vectorOf } from "./values.ts";

export interface Constant {
  readonly name: string;
  readonly text: string;
  readonly line: number;
  /** How many loops, branches and functions it was set inside. */
  readonly depth: number;
  /** The line on which its name was next given a value. */
  changedAt?: number;
}

/** A script may use one name for several values in turn, so formulas hold codes until a matrix is chosen. */
const CODES = /k\d+/g;
const LONGEST_FORMULA = 1000;
const isAtom = (text: string): boolean => /^(?:[\d.]+|k\d+)$/.test(text);
const isSum = (text: string): boolean => /^-| [-+] /.test(text);

/** A script's named numbers, and arithmetic on them in the formula language. */
export class Constants {
  private readonly byCode = new Map<string, Constant>();
  private readonly scope = new Map<string, Rational>();
  private readonly work = new Work();

  /** A number that depends on no other becomes a constant. Any other stays a formula. */
  define(value: Amount, constant: Omit<Constant, "text">): Amount {
    const exact = value.isTruth ? undefined : parseNumber(value.text).value;
    if (!exact) return value;
    const code = `k${this.byCode.size}`;
    this.byCode.set(code, { ...constant, text: value.text });
    this.scope.set(code, exact);
    return amount(code);
  }

  named(value: Value): Constant | undefined {
    return value.kind === "number" ? this.byCode.get(value.text) : undefined;
  }

  exact(value: Value | undefined): Rational | undefined {
    if (value?.kind !== "number") return undefined;
    const result = value.text.includes("k") ? this.attempt(value.text) : parseNumber(value.text).value;
    return typeof result === "string" ? undefined : result;
  }

  /** NaN if it is not known. */
  roughly(value: Value): number {
    if (value.kind === "number" && value.text === "0") return 0;
    const exact = this.exact(value);
    return exact ? toNumber(exact) : Number.NaN;
  }

  whole(value: Value | undefined): number | undefined {
    const exact = this.exact(value);
    return exact && isWhole(exact) ? toNumber(exact) : undefined;
  }

  /** What a key or a label is called. A state may be a tuple, such as a place on a grid. */
  label(value: Value): string | undefined {
    if (value.kind === "string") return value.text.trim().normalize();
    if (isList(value))
      return value.items.length > 20 || value.items.some(isList) ? undefined : this.labels(value)?.join(",");
    const exact = this.exact(value);
    return exact && cellText(exact);
  }

  labels(value: Value | undefined): Labels {
    const items = isList(value) ? (vectorOf(value) ?? value).items : undefined;
    const names = items?.map((item) => this.label(item));
    return names?.every((name) => name !== undefined) ? names : undefined;
  }

  formula(text: string, line: number): Value {
    if (text.length > LONGEST_FORMULA) return unknown(line, "a formula is too long to follow");
    const result = this.attempt(text);
    if (typeof result === "string")
      return unknown(line, `a value cannot be worked out (${result.replace(/\.$/, "")})`);
    return amount(text.includes("k") ? text : cellText(result));
  }

  combine(operator: string, left: Amount, right: Amount, line: number): Value {
    const [a, b] = [left, right].map(({ text }) => (text.endsWith("%") ? `${text.slice(0, -1)}/100` : text));
    if (operator === "/" && /^\d+$/.test(a) && /^[1-9]\d*$/.test(b))
      return amount(a === "0" ? a : `${a}/${b}`);
    if (operator === "*" && (a === "0" || b === "1")) return left;
    if (operator === "*" && (b === "0" || a === "1")) return right;
    if ((operator === "+" || operator === "-") && b === "0") return left;
    const wrapped = (text: string, needs: boolean): string => (needs ? `(${text})` : text);
    if (operator === "+") return a === "0" ? right : this.formula(`${a} + ${wrapped(b, b[0] === "-")}`, line);
    if (operator === "-") return this.formula(`${a === "0" ? "-" : `${a} - `}${wrapped(b, isSum(b))}`, line);
    const first = wrapped(a, operator === "^" ? !isAtom(a) : isSum(a));
    return this.formula(`${first}${operator}${wrapped(b, operator === "*" ? isSum(b) : !isAtom(b))}`, line);
  }

  /** Writes formulas for one model, giving each constant that they use a name of its own. */
  speller(): { spell: (value: Amount) => string; used: ReadonlyMap<string, Constant> } {
    const [used, names] = [new Map<string, Constant>(), new Map<string, string>()];
    const nameOf = (code: string): string => {
      const constant = this.byCode.get(code) as Constant;
      if (!names.has(code)) {
        const word = constant.name.replace(/^self\./, "").replace(/[^\p{L}\p{Nd}_]/gu, "_");
        const base =
          isName(word) && !FUNCTIONS.has(word) && !isRest(word) && !/^(?:true|false)$/.test(word)
            ? word
            : `_${word}`;
        let name = base;
        for (let k = used.size + 1; used.has(name); k++) name = `${base}_${k}`;
        names.set(code, name);
        used.set(name, constant);
      }
      return names.get(code) as string;
    };
    return { used, spell: ({ text }) => text.replace(CODES, nameOf).replace(/(?<=^\d+)\.(?=e|$)/, "") };
  }

  private attempt(text: string): Rational | string {
    try {
      return evaluate(text, this.scope, this.work);
    } catch (error) {
      if (error instanceof FormulaError) return error.message;
      throw error;
    }
  }
}
