import { progress } from "../progress.ts";
import type { Dialect } from "./dialect.ts";
import { Lexer, type Token } from "./lexer.ts";
import { type Node, tooDeep, tooLong } from "./syntax.ts";

const MOST_DEPTH = 200;
/** Numbers and the commas between them are not counted, since they take no room. */
const MOST_TOKENS = 2_000_000;
const MOST_NUMBERS = 5_000_000;
const MOST_SHARED = 50_000;

/** The parser's place in the script, and the limits on what it may build. */
export class Cursor {
  readonly dialect: Dialect;
  readonly lexer: Lexer;
  token: Token;
  /** The line of the last token that was taken. */
  lastLine = 1;
  private lastText = "";
  private depth = 0;
  private tokens = 0;
  private numbers = 0;
  private readonly shared = new Map<string, Node>();

  constructor(text: string, dialect: Dialect) {
    this.dialect = dialect;
    this.lexer = new Lexer(text, dialect);
    this.token = this.lexer.next();
  }

  advance(): Token {
    const { token } = this;
    if (token.kind !== "newline") this.lastLine = token.line;
    if (token.kind === "number") this.numbers++;
    else if (token.text !== "," || this.lastText === ",") this.tokens++;
    this.lastText = token.text;
    if (this.tokens > MOST_TOKENS || this.numbers > MOST_NUMBERS) throw tooLong(token.line);
    progress("splitting", this.lexer.share);
    this.token = this.lexer.next();
    return token;
  }

  is(kind: Token["kind"]): boolean {
    return this.token.kind === kind;
  }

  at(symbol: string): boolean {
    return this.token.kind === "symbol" && this.token.text === symbol;
  }

  take(symbol: string): boolean {
    return this.at(symbol) && Boolean(this.advance());
  }

  skipNewlines(): void {
    while (this.is("newline")) this.advance();
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > MOST_DEPTH) throw tooDeep(this.token.line);
    const result = parse();
    this.depth--;
    return result;
  }

  /** A large matrix is mostly one number, so equal numbers share a node. */
  number(text: string): Node {
    const node = this.shared.get(text) ?? { kind: "number", text };
    if (this.shared.size < MOST_SHARED) this.shared.set(text, node);
    return node;
  }
}
