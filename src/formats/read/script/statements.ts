import type { Cursor } from "./cursor.ts";
import type { Dialect } from "./dialect.ts";
import { atClosing, type Place, sequence } from "./expressions.ts";
import { type Control, type Node, namesUnder, ScriptError, type Statement } from "./syntax.ts";

const keywords = (words: Partial<Record<Control["runs"], string>>): ReadonlyMap<string, Control["runs"]> =>
  new Map(
    Object.entries(words).flatMap(([runs, list]) =>
      list.split(" ").map((word) => [word, runs as Control["runs"]]),
    ),
  );

const KEYWORDS: Record<Dialect, ReadonlyMap<string, Control["runs"]>> = {
  python: keywords({
    once: "with try finally",
    perhaps: "if elif else except",
    repeatedly: "for while",
    later: "def class",
  }),
  r: keywords({ perhaps: "if else", repeatedly: "for while repeat", later: "function" }),
  matlab: keywords({ perhaps: "if switch try", repeatedly: "for parfor while", later: "function" }),
  julia: keywords({
    once: "begin let module",
    perhaps: "if try",
    repeatedly: "for while",
    later: "function do struct macro",
  }),
  mathematica: keywords({}),
};

const BRANCHES = /^(?:else|elseif|case|otherwise|catch)$/;
const ENDS = /^end(?:if|for|while|function|switch)?$/;
/** Words before a statement that do not change what it sets. */
const PREFIXES = /^(?:return|const|local|var|double|float|static|final)$/;

const atWord = ({ token }: Cursor, words: RegExp): boolean => token.kind === "name" && words.test(token.text);

/** In Python and Julia, a, b = 1, 2 sets both. */
function withTuples(cursor: Cursor, place: Place): Node {
  const { line } = cursor.token;
  const items = [sequence(cursor, place)];
  if (cursor.dialect !== "python" && cursor.dialect !== "julia") return items[0];
  while (cursor.take(",")) items.push(sequence(cursor, place));
  const tuple = (row: Node[]): Node =>
    row.length === 1 ? row[0] : { kind: "group", bracket: "(", rows: [row], hasCommas: true, line };
  const at = items.findIndex(({ kind }) => kind === "assign");
  const middle = items[at];
  if (middle?.kind !== "assign") return tuple(items);
  return {
    ...middle,
    left: tuple([...items.slice(0, at), middle.left]),
    right: tuple([middle.right, ...items.slice(at + 1)]),
  };
}

function statement(cursor: Cursor): Statement {
  const { line } = cursor.token;
  while (atWord(cursor, PREFIXES) && cursor.token.spaceAfter && !cursor.lexer.sees(/\s*[=<]/y))
    cursor.advance();
  const node = (cursor.is("name") && controlAt(cursor, "statement")) || withTuples(cursor, "statement");
  // Python's P: np.ndarray = …
  const plain =
    node.kind === "pair" && node.right.kind === "assign" ? { ...node.right, left: node.left } : node;
  return { node: plain, line, lastLine: cursor.lastLine };
}

/** The statements up to where `isOver` holds, or the text ends. */
export function* statementsOf(cursor: Cursor, isOver: () => boolean = () => false): Generator<Statement> {
  while (!cursor.is("end")) {
    if (cursor.is("newline") || cursor.at(";") || cursor.at(",")) cursor.advance();
    else if (isOver()) return;
    else if (atClosing(cursor)) cursor.advance();
    else yield statement(cursor);
  }
}

export function rBlock(cursor: Cursor): Control {
  const { line } = cursor.advance();
  const body = [...statementsOf(cursor, () => cursor.at("}"))];
  if (!cursor.take("}"))
    throw new ScriptError(line, "a bracket is not closed. The text may have been cut off.");
  return { kind: "control", runs: "once", head: null, body, line };
}

function rControl(cursor: Cursor, runs: Control["runs"], place: Place): Control {
  const { text, line } = cursor.advance();
  const items: Node[] = [];
  if (text !== "else" && cursor.take("(")) {
    do items.push(sequence(cursor, "brackets"));
    while (cursor.take(","));
    cursor.take(")");
  }
  cursor.skipNewlines();
  const first = cursor.token.line;
  const node = cursor.at("{") ? rBlock(cursor) : sequence(cursor, place);
  return {
    kind: "control",
    runs,
    head: { kind: "jumble", parts: items, line },
    body: [{ node, line: first, lastLine: cursor.lastLine }],
    line,
  };
}

function pythonControl(cursor: Cursor, runs: Control["runs"]): Control {
  const { text, line, column } = cursor.advance();
  const head = withTuples(cursor, "header");
  const hasBody = cursor.take(":");
  const body = hasBody ? [...statementsOf(cursor, () => cursor.token.column <= column)] : [];
  const isMain = text === "if" && namesUnder(head)[0] === "__name__";
  return { kind: "control", runs: isMain ? "once" : runs, head, body, line };
}

/** MATLAB and Julia. Each branch is a control of its own, so that it does not see what the one before it set. */
function endedControl(cursor: Cursor, runs: Control["runs"]): Control {
  const branches: Statement[] = [];
  do {
    const { line } = cursor.advance();
    const head = withTuples(cursor, "statement");
    const body = [...statementsOf(cursor, () => atWord(cursor, ENDS) || atWord(cursor, BRANCHES))];
    branches.push({ node: { kind: "control", runs, head, body, line }, line, lastLine: cursor.lastLine });
  } while (atWord(cursor, BRANCHES));
  cursor.advance();
  return { kind: "control", runs: "once", head: null, body: branches, line: branches[0].line };
}

/** The loop, branch or function that starts here, if one does. */
export function controlAt(cursor: Cursor, place: Place): Control | null {
  const runs = KEYWORDS[cursor.dialect].get(cursor.token.text);
  if (!runs) return null;
  return cursor.nested(() => {
    if (cursor.dialect === "r") return rControl(cursor, runs, place);
    return cursor.dialect === "python" ? pythonControl(cursor, runs) : endedControl(cursor, runs);
  });
}
