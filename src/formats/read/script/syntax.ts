import { InputError } from "../reading.ts";

export type Bracket = "(" | "[" | "{";

/** One tree for all five languages. It has a place for anything, so that code which is not followed is still searched for changes. */
export type Node =
  | { readonly kind: "number" | "string"; readonly text: string }
  | { readonly kind: "name"; readonly name: string; readonly line: number }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Node; readonly line: number }
  | Binary
  | Call
  | Group
  | { readonly kind: "member"; readonly owner: Node; readonly name: string; readonly line: number }
  | Control
  /** Words side by side, as in a comprehension, a lambda or a sentence. With no parts, a gap as in P[1, ]. */
  | { readonly kind: "jumble"; readonly parts: readonly Node[]; readonly line: number };

export interface Binary {
  readonly kind: "binary" | "assign" | "pair";
  readonly operator: string;
  readonly left: Node;
  readonly right: Node;
  readonly line: number;
}

/** A call or an index. */
export interface Call {
  readonly kind: "call";
  readonly callee: Node;
  readonly bracket: Bracket;
  readonly items: readonly Node[];
  readonly line: number;
}

export interface Group {
  readonly kind: "group";
  readonly bracket: Bracket;
  readonly rows: readonly (readonly Node[])[];
  readonly hasCommas: boolean;
  readonly line: number;
}

export interface Control {
  readonly kind: "control";
  /** Whether its body runs once, perhaps, many times, or when it is called. */
  readonly runs: "once" | "perhaps" | "repeatedly" | "later";
  readonly head: Node | null;
  readonly body: readonly Statement[];
  readonly line: number;
}

export interface Statement {
  readonly node: Node;
  readonly line: number;
  readonly lastLine: number;
}

/** A fault that ends the reading of the whole script. */
export class ScriptError extends InputError {
  readonly line: number;

  constructor(line: number, cause: string) {
    super(`Line ${line}: ${cause}`);
    this.line = line;
  }
}

export const tooDeep = (line: number): ScriptError =>
  new ScriptError(line, "the code is nested too deeply to read. Give the matrix by itself.");

export const tooLong = (line: number): ScriptError =>
  new ScriptError(
    line,
    "the script holds more than the limits of 2,000 states and 200,000 transitions allow. Give the matrix by itself.",
  );

/** P, self.P or model$P. */
export function pathOf(node: Node): string | undefined {
  if (node.kind === "name") return node.name;
  return node.kind === "member" && node.owner.kind === "name" ? `${node.owner.name}.${node.name}` : undefined;
}

function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "unary":
      return [node.operand];
    case "binary":
    case "assign":
    case "pair":
      return [node.left, node.right];
    case "call":
      return [node.callee, ...node.items];
    case "group":
      return node.rows.flat();
    case "member":
      return [node.owner];
    case "jumble":
      return node.parts;
    default:
      return [];
  }
}

/** Every name in an expression, from left to right. */
export function namesUnder(root: Node): string[] {
  const [names, waiting]: [string[], Node[]] = [[], [root]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const path = pathOf(node);
    if (path) names.push(path);
    for (const child of childrenOf(node).toReversed()) waiting.push(child);
  }
  return names;
}
