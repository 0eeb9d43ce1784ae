import { quote } from "../../../model/number-text.ts";
import type { Role } from "../reading.ts";
import type { Context, Find } from "./context.ts";
import { ScriptError } from "./syntax.ts";
import { isList, type Unknown, type Value } from "./values.ts";

export const refusal = ({ line, cause }: Unknown): ScriptError =>
  new ScriptError(
    line,
    `${cause}. Write the finished matrix out in numbers, or paste what the script prints for it.`,
  );

export const called = ({ name }: Find): string => (name ? quote(name) : "the matrix");

/** Gathers one model's cells, notices and account of the lines. */
export class Writer {
  readonly context: Context;
  readonly find: Find;
  /** Every find that is a chain, this one among them. */
  readonly chains: readonly Find[];
  readonly notices: string[] = [];
  readonly lines = new Map<number, Role>();
  private readonly speller: ReturnType<Context["constants"]["speller"]>;

  constructor(context: Context, find: Find, chains: readonly Find[]) {
    this.context = context;
    this.find = find;
    this.chains = chains;
    this.speller = context.constants.speller();
    for (const part of find.sources)
      this.mark(
        part,
        isList(part.value) && part.value.items[0]?.kind === "string" ? "names" : "probabilities",
      );
    this.mark(find, "probabilities");
  }

  mark({ spans }: Find, role: Role): void {
    for (const { line, lastLine } of spans)
      for (let k = line; k <= Math.min(lastLine, line + 5000); k++) this.lines.set(k, role);
  }

  /** In the editor's spelling. */
  text(cell: Value): string {
    if (cell.kind === "number") return cell.text === "0" ? "0" : this.speller.spell(cell);
    throw cell.kind === "unknown"
      ? refusal(cell)
      : new ScriptError(this.find.line, `${called(this.find)} holds something that is not a number.`);
  }

  /** The constants that the cells have used. */
  constants(): Map<string, string> {
    const used = [...this.speller.used];
    for (const [, { name, line, depth, changedAt }] of used) {
      if (changedAt && depth < this.find.repeatedAt)
        throw refusal({
          kind: "unknown",
          line: changedAt,
          cause: `this changes ${quote(name)}, which ${called(this.find)} uses inside a loop or a function`,
        });
      if (!this.lines.has(line)) this.lines.set(line, "setting");
    }
    return new Map(used.map(([name, { text }]) => [name, text.replace(/\.$/, "")]));
  }

  /**
   * The one of these that goes with the matrix; null if that is in doubt. A script that works several examples in turn
   * has one for each matrix, under one name.
   */
  partner(finds: readonly Find[], contentOf: (find: Find) => string): Find | null | undefined {
    if (new Set(finds.map(contentOf)).size < 2) return finds[0];
    const sizeOf = ({ value }: Find): number => (value.kind === "list" ? value.items.length : 0);
    const peers = this.chains.filter((chain) => sizeOf(chain) === sizeOf(this.find));
    const areInTurn = peers.length === finds.length && finds.every(({ name }) => name === finds[0].name);
    return (areInTurn && finds[peers.indexOf(this.find)]) || null;
  }
}
