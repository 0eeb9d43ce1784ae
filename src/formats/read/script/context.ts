import { quote } from "../../../model/number-text.ts";
import { Constants } from "./constants.ts";
import type { Dialect } from "./dialect.ts";
import { type Statement, tooLong } from "./syntax.ts";
import { extentOf, isList, type List, type Unknown, unknown, type Value } from "./values.ts";

/** Something that the script wrote out: perhaps the matrix, its names or a vector. */
export interface Find {
  /** Blank if it was given none. */
  readonly name: string;
  readonly line: number;
  /** The statements that made it. */
  readonly spans: Pick<Statement, "line" | "lastLine">[];
  value: Value;
  /** Why it cannot be taken as it was written. */
  fault?: Unknown;
  /** The other finds that it was worked out from. */
  readonly sources: Find[];
  /** The depth of the innermost loop or function around it, which may see a constant after that has changed. */
  readonly repeatedAt: number;
}

export interface Binding {
  value: Value;
  readonly block: Block;
  /** What was found under this very name. */
  readonly find?: Find;
  /** What a change to its cells would also change. */
  readonly shares: readonly Find[];
  /** Set while no other name holds its value, so that cells may be filled in place. */
  isOwned?: boolean;
  readonly isParameter?: boolean;
}

export interface Block {
  readonly runs: "once" | "perhaps" | "repeatedly" | "later";
  readonly depth: number;
  readonly repeatedAt: number;
  /** The depth of the innermost function. */
  readonly functionAt: number;
  /** What the names that it set meant before. */
  readonly earlier: Map<string, Binding | undefined>;
}

const MOST_CELLS = 40_000_000;
const MOST_FINDS = 20_000;

/** What is known at one place in a script. */
export class Context {
  readonly dialect: Dialect;
  readonly constants = new Constants();
  readonly bindings = new Map<string, Binding>();
  readonly finds: Find[] = [];
  /** The script's own functions, and whether each changes what it is given. */
  readonly functions = new Map<string, boolean>();
  /** Other names for a library's functions, as F is for Fraction. */
  readonly aliases = new Map<string, string>();
  /** Names that a function has declared global. */
  readonly globals = new Set<string>();
  block: Block = { runs: "once", depth: 0, repeatedAt: 0, functionAt: 0, earlier: new Map() };
  span: Pick<Statement, "line" | "lastLine"> = { line: 1, lastLine: 1 };
  /** The name that the statement sets, and the finds that it has read. */
  target = "";
  reads = new Set<Find>();
  changesParameter = false;
  depth = 0;
  private readonly byItems = new WeakMap<List["items"], Find>();
  private cells = 0;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  /** A few words can ask for a vast array, so every cell that is made or searched is counted. */
  spend(cells: number): void {
    this.cells += cells;
    if (!(this.cells <= MOST_CELLS)) throw tooLong(this.span.line);
  }

  /** Counts the cells of a value, each as often as it appears. */
  spendOn(value: Value, depth = 0): void {
    if (!isList(value)) return;
    if (depth > 50) throw tooLong(this.span.line);
    this.spend(value.items.length);
    for (const item of value.items) if (item.kind === "list") this.spendOn(item, depth + 1);
  }

  get readsMatrix(): boolean {
    return [...this.reads].slice(0, 100).some(({ value }) => extentOf(value).length > 1);
  }

  findOf(value: Value): Find | undefined {
    return isList(value) ? this.byItems.get(value.items) : undefined;
  }

  update(find: Find, value: Value): void {
    find.value = value;
    if (isList(value)) this.byItems.set(value.items, find);
  }

  record(name: string, value: Value, fault?: Unknown): Find {
    this.spendOn(value);
    const { span, reads, block } = this;
    const find = {
      name,
      line: span.line,
      spans: [span],
      value,
      fault,
      sources: [...reads].slice(0, 100),
      repeatedAt: block.repeatedAt,
    };
    if (this.finds.push(find) > MOST_FINDS) throw tooLong(span.line);
    this.update(find, value);
    return find;
  }

  /** The result of code that is not followed. A matrix written inside it is remembered, to be refused by line. */
  lose(operands: readonly Value[], line: number, cause: string): Unknown {
    const lost = unknown(line, cause);
    for (const operand of operands)
      if (
        isList(operand) &&
        !operand.isBlank &&
        !this.findOf(operand) &&
        !this.readsMatrix &&
        extentOf(operand).length > 1
      )
        this.record(this.target, operand, lost);
    return lost;
  }

  bind(name: string, binding: Binding): void {
    if (!this.block.earlier.has(name)) this.block.earlier.set(name, this.bindings.get(name));
    this.bindings.set(name, binding);
  }

  /** Whether setting this name leaves alone what it means outside the current function. */
  hides(name: string, { block }: Binding): boolean {
    return block.depth < this.block.functionAt && !this.globals.has(name) && !name.startsWith("self.");
  }

  /** Reads a loop, a branch or a function. What a loop or a branch sets is unknown after it. */
  inside(runs: Block["runs"], line: number, read: () => void): void {
    const outer = this.block;
    const depth = outer.depth + 1;
    const repeatedAt = runs === "perhaps" ? outer.repeatedAt : depth;
    const block: Block = {
      runs,
      depth,
      repeatedAt,
      functionAt: runs === "later" ? depth : outer.functionAt,
      earlier: new Map(),
    };
    this.block = block;
    read();
    this.block = outer;
    this.spend(block.earlier.size * 10);
    for (const [name, earlier] of block.earlier) {
      const inner = this.bindings.get(name);
      if (earlier) this.bindings.set(name, earlier);
      else this.bindings.delete(name);
      if (runs === "later" && !this.globals.has(name) && !name.startsWith("self.")) continue;
      const value = unknown(
        line,
        `${quote(name)} is set inside a loop, a condition or a function, which is not run`,
      );
      this.bind(name, {
        value,
        block: earlier?.block ?? outer,
        find: inner?.find,
        shares: inner?.shares ?? [],
      });
    }
  }
}
