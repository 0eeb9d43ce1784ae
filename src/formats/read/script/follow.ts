import { quote } from "../../../model/number-text.ts";
import { assign, changeThrough, setName } from "./assign.ts";
import { Context } from "./context.ts";
import { Cursor } from "./cursor.ts";
import { type Dialect, sharesArrays } from "./dialect.ts";
import { evaluate } from "./evaluate.ts";
import { statementsOf } from "./statements.ts";
import { type Control, type Node, namesUnder, ScriptError, type Statement } from "./syntax.ts";
import { extentOf, unknown, type Value } from "./values.ts";

// Goes through a script once, from top to bottom, noting what it writes out. No loop is repeated and no function is called.

/** After this many statements with nothing in them, the text is taken for a table. */
const PATIENCE = 3000;
const MOST_STATEMENTS = 300_000;

/** `names` are the function's own, and then its parameters. */
export function defineFunction(
  context: Context,
  [own, ...parameters]: readonly string[],
  body: readonly Statement[],
  line: number,
): void {
  const outer = context.changesParameter;
  context.changesParameter = false;
  context.inside("later", line, () => {
    for (const written of parameters) {
      const name = context.dialect === "mathematica" ? written.replace(/_.*/, "") : written;
      const value = unknown(line, `${quote(name)} is a function’s parameter, and functions are not run`);
      context.bind(name, { value, block: context.block, shares: [], isParameter: name !== "self" });
    }
    for (const statement of body) follow(context, statement);
  });
  if (own) context.functions.set(own, context.changesParameter);
  context.changesParameter = outer;
}

/** The names before “in” or “=” take each value in turn. In Python, a row taken so is part of its matrix. */
function startLoop(context: Context, head: Node, line: number): void {
  const names = namesUnder(head);
  const count =
    head.kind === "assign"
      ? namesUnder(head.left).length
      : Math.max(names.indexOf("in"), names.indexOf("∈"), 0);
  const sources =
    sharesArrays(context.dialect) && !/^(?:range|len)$/.test(names[count + 1])
      ? names.slice(count, count + 20)
      : [];
  const shares = sources.flatMap((name) => context.bindings.get(name)?.find ?? []);
  for (const name of names.slice(0, count))
    setName(context, name, unknown(line, `${quote(name)} changes in a loop, and loops are not run`), line, {
      shares,
      isCounter: true,
    });
}

function followControl(context: Context, { runs, head, body, line }: Control): void {
  const read = (): void => {
    if (head && runs === "repeatedly") startLoop(context, head, line);
    for (const statement of body) follow(context, statement);
  };
  if (runs === "once") read();
  else if (runs !== "later") context.inside(runs, line, read);
  else {
    // MATLAB's function y = f(x).
    const names = head ? namesUnder(head.kind === "assign" ? head.right : head) : [];
    defineFunction(context, context.dialect === "r" ? ["", ...names] : names, body, line);
  }
}

/** A matrix that is written with no name, as a console prints it. */
function noteBare(context: Context, value: Value): void {
  if (extentOf(value).length > 1 && !context.findOf(value) && !context.readsMatrix) context.record("", value);
}

export function follow(context: Context, { node: written, line, lastLine }: Statement): void {
  // R prints an assignment that is in round brackets.
  const node =
    written.kind === "group" &&
    written.rows.length === 1 &&
    written.rows[0].length === 1 &&
    written.rows[0][0].kind === "assign"
      ? written.rows[0][0]
      : written;
  context.span = { line, lastLine };
  context.reads = new Set();
  context.target = "";
  if (node.kind === "control") followControl(context, node);
  else if (node.kind === "assign") assign(context, node);
  else {
    const [first, ...others] = node.kind === "jumble" || node.kind === "group" ? namesUnder(node) : [];
    if (first === "global" || first === "nonlocal") for (const name of others) context.globals.add(name);
    if (first === "del" && node.kind === "jumble" && node.parts[1]?.kind === "call")
      changeThrough(context, node.parts[1], line);
    if (first === "from")
      for (const [k, word] of others.entries())
        if (word === "as") context.aliases.set(others[k + 1], others[k - 1]);
    if (first !== "import" && first !== "from") noteBare(context, evaluate(context, node));
  }
}

/** What the script wrote out, and the fault that ended the reading, if one did. */
export function followScript(text: string, dialect: Dialect): { context: Context; error?: ScriptError } {
  const context = new Context(dialect);
  try {
    let count = 0;
    for (const statement of statementsOf(new Cursor(text, dialect))) {
      follow(context, statement);
      if (++count > PATIENCE && context.bindings.size + context.finds.length === 0) break;
      if (count > MOST_STATEMENTS)
        throw new ScriptError(statement.line, "the script is too long to read. Give the matrix by itself.");
    }
    return { context };
  } catch (error) {
    if (error instanceof ScriptError) return { context, error };
    throw error;
  }
}
