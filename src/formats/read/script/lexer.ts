import { plainDigits } from "../table/grid.ts";
import { lineCounter } from "../text/lines.ts";
import type { Dialect } from "./dialect.ts";

export interface Token {
  readonly kind: "number" | "name" | "string" | "symbol" | "newline" | "end";
  readonly text: string;
  readonly line: number;
  /** Its distance from the start of its line. */
  readonly column: number;
  readonly spaceBefore: boolean;
  readonly spaceAfter: boolean;
}

/** Spaces, comments and continued lines. A block comment that is never closed runs to the end. */
const GAPS: Record<Dialect, RegExp> = {
  python: /[^\S\n]+|#.*|\\\n|(?<=^|\n)[%!].*/y,
  r: /[^\S\n]+|#.*/y,
  matlab: /[^\S\n]+|%\{[ \t]*\n[\s\S]*?(?:%\}|$)|[%#].*|\.\.\..*\n?/y,
  julia: /[^\S\n]+|#=[\s\S]*?(?:=#|$)|#.*/y,
  mathematica: /[^\S\n]+|\(\*[\s\S]*?(?:\*\)|$)|\/\*[\s\S]*?(?:\*\/|$)|\\\n/y,
};

const NUMBER =
  /\d{0,9}[¼-¾⅐-⅞]|(?:\d[\d_]*(?:\.(?![/^']|\*(?!\^)|\.\.)[\d_]*)?|\.\d+)(?:(?:[eE]|\*\^)[-+]?\d+)?/y;
/** A percent sign, and not a comment or a remainder. */
const PERCENT = /%(?=[,;\])}]| +[\d.]+%)|(?<=% +[\d.]+)%/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const NAMES: Record<Dialect, RegExp> = {
  python: WORD,
  r: /[\p{L}.][\p{L}\p{M}\p{N}_.]*/uy,
  matlab: WORD,
  julia: /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:!(?!=))?/uy,
  mathematica: /(?:[\p{L}_]|\\\[\w+\])[\p{L}\p{N}_]*/uy,
};
const SYMBOL = /\.\.\.|\.?(?:\*\*|\/\/|[-+*/^@])=|[=!~<>]=|\.[*/^'=+-]|\*\*|\/\/|=>|->|&&|\|[|>]|[\s\S]/uy;
const OWN_SYMBOLS: Partial<Record<Dialect, RegExp>> = {
  r: /<<?-|->>?|%[^%\s]{0,12}%|:::?/y,
  mathematica: /:=|\/\.|<\||\|>/y,
  julia: /::/y,
};
const SPELLINGS: Partial<Record<string, string>> = { "−": "-", "–": "-", "×": "*", "·": "*", "…": "..." };
const CLOSING_QUOTES: Partial<Record<string, string>> = { '"': '"', "'": "'", "`": "`", "“": "”", "‘": "’" };

/** Tokens on demand, since a large matrix has millions. */
export class Lexer {
  private at = 0;
  private lineStart = 0;
  private last: Token | null = null;
  private readonly text: string;
  private readonly dialect: Dialect;
  private readonly lineAt: (offset: number) => number;

  constructor(text: string, dialect: Dialect) {
    this.text = text;
    this.dialect = dialect;
    this.lineAt = lineCounter(text);
  }

  get share(): number {
    return this.at / this.text.length;
  }

  /** Whether the text after the last token matches this sticky pattern. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  next(): Token {
    const before = this.at;
    while (this.skip(GAPS[this.dialect]));
    const start = this.at;
    const column = start - this.lineStart;
    const [kind, text] = this.scan(start > before);
    const spaceAfter = this.text.charCodeAt(this.at) <= 32;
    this.last = { kind, text, line: this.lineAt(start), column, spaceBefore: start > before, spaceAfter };
    return this.last;
  }

  private skip(pattern: RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private take(pattern: RegExp | undefined): string {
    const start = this.at;
    return pattern && this.skip(pattern) ? this.text.slice(start, this.at) : "";
  }

  private scan(spaceBefore: boolean): [Token["kind"], string] {
    const first = this.text[this.at];
    if (first === undefined) return ["end", ""];
    if (",[](){};".includes(first)) return ["symbol", this.text[this.at++]];
    if (first === "\n") {
      this.lineStart = this.at + this.take(/\s+/y).lastIndexOf("\n") + 1;
      this.at = this.lineStart;
      return ["newline", "\n"];
    }
    const digits = this.take(NUMBER);
    if (digits) return ["number", this.numberFrom(digits)];
    const name = this.take(NAMES[this.dialect]);
    if (name) return ["name", name.replace(/^\\\[|\]/g, "")];
    if (CLOSING_QUOTES[first] && !(first === "'" && !spaceBefore && this.followsValue()))
      return [first === "`" ? "name" : "string", this.quoted(first)];
    const symbol = this.take(OWN_SYMBOLS[this.dialect]) || this.take(SYMBOL);
    return ["symbol", SPELLINGS[symbol] ?? symbol];
  }

  private numberFrom(digits: string): string {
    const next = this.text[this.at];
    if (next === "%" && this.skip(PERCENT)) return `${digits}%`;
    if (next === "L" || next === "`") this.skip(/L\b|`[\d.]*/y);
    return digits.length === 1 && digits <= "9"
      ? digits
      : plainDigits(digits).replaceAll("_", "").replace("*^", "e");
  }

  /** There an apostrophe transposes, or is part of a word. */
  private followsValue(): boolean {
    const { kind, text } = this.last ?? { kind: "newline", text: "" };
    if (kind === "name")
      return this.dialect !== "python" || !/^(?:[fbur]{1,2}|in|if|else|and|or|print)$/i.test(text);
    return kind === "number" || (kind === "symbol" && ")]}'".includes(text));
  }

  /** A string that is not closed ends with its line, except in R, where strings run on. */
  private quoted(mark: string): string {
    const { text, dialect } = this;
    const isLong = dialect !== "matlab" && text.startsWith(mark.repeat(3), this.at);
    const close = isLong ? mark.repeat(3) : (CLOSING_QUOTES[mark] ?? mark);
    const start = this.at + close.length;
    const runsOn = isLong || (dialect === "r" && mark === '"');
    let end = start;
    for (; end < text.length && (runsOn || text[end] !== "\n"); end++) {
      if (dialect === "matlab" ? text[end] === mark && text[end + 1] === mark : text[end] === "\\") end++;
      else if (text.startsWith(close, end)) break;
    }
    this.at = Math.min(text.length, text[end] === "\n" ? end : end + close.length);
    const body = text.slice(start, end);
    if (dialect === "matlab") return body.replaceAll(mark + mark, mark);
    return body.replace(
      /\\(?:u([\da-f]{4})|(["'\\$]))/gi,
      (_, code, sign) => sign ?? String.fromCharCode(Number.parseInt(code, 16)),
    );
  }
}
