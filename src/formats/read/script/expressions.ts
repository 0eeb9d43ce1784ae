import type { Cursor } from "./cursor.ts";
import { isAssignment, isPairing, isPipe, STRENGTH, strengthOf } from "./operators.ts";
import { controlAt, rBlock } from "./statements.ts";
import { type Bracket, type Group, type Node, ScriptError } from "./syntax.ts";

/** Where an expression stands: alone, in a Python header, in brackets, or in a row where a space starts the next cell. */
export type Place = "statement" | "header" | "brackets" | "row";

const isOpening = (text: string): text is Bracket => text === "(" || text === "[" || text === "{";
export const atClosing = ({ token }: Cursor): boolean =>
  token.kind === "symbol" && ")]}".includes(token.text);

/** NumPy prints its rows with no commas. */
const PRINTED_ROW = /[-+\d\s.e/]*\]/y;

function atEnd(cursor: Cursor, place: Place): boolean {
  if (place === "brackets") cursor.skipNewlines();
  if (cursor.is("end") || cursor.is("newline") || atClosing(cursor)) return true;
  return cursor.at(",") || cursor.at(";") || (place === "header" && cursor.at(":"));
}

function group(cursor: Cursor, isCall: boolean): Group {
  const { dialect } = cursor;
  const byLanguage = dialect === "matlab" || dialect === "julia";
  const isSpaced =
    !isCall &&
    (cursor.at("[") ? byLanguage || cursor.lexer.sees(PRINTED_ROW) : cursor.at("{") && dialect === "matlab");
  const { text, line } = cursor.advance();
  const rows: Node[][] = [[]];
  let [hasCommas, expectsItem] = [false, true];
  while (!atClosing(cursor)) {
    const row = rows[rows.length - 1];
    if (cursor.is("end"))
      throw new ScriptError(line, "a bracket is not closed. The text may have been cut off.");
    if (cursor.take(",")) {
      if (expectsItem && isCall) row.push({ kind: "jumble", parts: [], line });
      [hasCommas, expectsItem] = [true, true];
    } else if (cursor.at(";") || cursor.is("newline")) {
      const runsOn =
        cursor.advance().kind === "newline" &&
        (!isSpaced || !byLanguage || (dialect === "julia" && expectsItem));
      if (!runsOn && row.length) rows.push([]);
    } else {
      row.push(sequence(cursor, isSpaced ? "row" : "brackets"));
      expectsItem = false;
    }
  }
  cursor.advance();
  if (isCall && hasCommas && expectsItem && dialect === "r")
    rows[0].push({ kind: "jumble", parts: [], line });
  return { kind: "group", bracket: text as Bracket, rows: rows.filter((row) => row.length), hasCommas, line };
}

function atom(cursor: Cursor, place: Place): Node {
  const { kind, text, line, spaceAfter } = cursor.token;
  if (atEnd(cursor, place)) return { kind: "jumble", parts: [], line };
  if (kind === "symbol" && isOpening(text))
    return cursor.nested(() =>
      text === "{" && cursor.dialect === "r" ? rBlock(cursor) : group(cursor, false),
    );
  const control =
    kind === "name" &&
    (cursor.dialect === "r" || (cursor.dialect === "julia" && place === "statement")) &&
    controlAt(cursor, place);
  if (control) return control;
  cursor.advance();
  if (kind === "number") return cursor.number(text);
  if (kind === "string") return { kind, text };
  if (text === ":" && cursor.dialect === "julia" && !spaceAfter && cursor.is("name"))
    return { kind: "string", text: cursor.advance().text };
  return { kind: "name", name: text, line };
}

function postfixed(cursor: Cursor, place: Place): Node {
  const { dialect } = cursor;
  let node = atom(cursor, place);
  while (cursor.is("symbol") && node.kind !== "control") {
    const { text, line, spaceBefore, spaceAfter } = cursor.token;
    if (spaceBefore && (place === "row" || node.kind === "group")) break;
    const isCall =
      text === "[" ||
      (text === "(" ? dialect !== "mathematica" : text === "{" && dialect !== "r" && !spaceBefore);
    if (isCall && isOpening(text) && node.kind !== "number") {
      node = {
        kind: "call",
        callee: node,
        bracket: text,
        items: cursor.nested(() => group(cursor, true)).rows.flat(),
        line,
      };
    } else if (text === "'" || text === ".'") {
      cursor.advance();
      node = { kind: "unary", operator: "'", operand: node, line };
    } else if (
      dialect === "r"
        ? /^(?:[$@]|:::?)$/.test(text)
        : text === "." && (dialect !== "mathematica" || spaceAfter === !spaceBefore)
    ) {
      cursor.advance();
      // With no name after it, the dot is a full stop, or Julia's f.(x).
      if (cursor.is("name")) node = { kind: "member", owner: node, name: cursor.advance().text, line };
    } else break;
  }
  return node;
}

function signed(cursor: Cursor, place: Place): Node {
  if (place === "brackets") cursor.skipNewlines();
  if (!cursor.at("-") && !cursor.at("+") && !cursor.at("!") && !cursor.at("~"))
    return postfixed(cursor, place);
  const { text, line } = cursor.advance();
  return {
    kind: "unary",
    operator: text,
    operand: cursor.nested(() => operation(cursor, place, STRENGTH.sign)),
    line,
  };
}

/** Mathematica's 2 p and Julia's 2p. */
function impliedStrength({ dialect, token }: Cursor, left: Node, place: Place): number {
  const startsValue = token.kind === "name" || token.text === "(";
  if (dialect === "julia")
    return startsValue && left.kind === "number" && !token.spaceBefore ? STRENGTH.sign : 0;
  return dialect === "mathematica" &&
    place !== "row" &&
    (startsValue || token.kind === "number" || token.text === "{")
    ? STRENGTH.product
    : 0;
}

function operation(cursor: Cursor, place: Place, least: number): Node {
  let left = signed(cursor, place);
  while (!atEnd(cursor, place) && left.kind !== "control") {
    const { kind, text, line, spaceBefore, spaceAfter } = cursor.token;
    const own = kind === "symbol" ? strengthOf(text, cursor.dialect) : 0;
    const strength = own || impliedStrength(cursor, left, place);
    const startsCell = place === "row" && strength === STRENGTH.sum && spaceBefore && !spaceAfter;
    if (strength < least || startsCell) break;
    if (own) cursor.advance();
    if (cursor.dialect !== "matlab" && cursor.dialect !== "python") cursor.skipNewlines();
    const right = cursor.nested(() =>
      operation(cursor, place, strength === STRENGTH.power ? STRENGTH.sign : strength + 1),
    );
    if (!own || !isPipe(text, cursor.dialect))
      left = { kind: "binary", operator: own ? text : "*", left, right, line };
    else if (right.kind === "call") left = { ...right, items: [left, ...right.items] };
    else
      left = {
        kind: "call",
        callee: right,
        bracket: cursor.dialect === "mathematica" ? "[" : "(",
        items: [left],
        line,
      };
  }
  return left;
}

/** Everything up to the next comma, closing bracket or end of the statement. */
export function sequence(cursor: Cursor, place: Place): Node {
  const { dialect } = cursor;
  const { line } = cursor.token;
  const parts: Node[] = [];
  const whole = (): Node => (parts.length === 1 ? parts[0] : { kind: "jumble", parts, line });
  while (!atEnd(cursor, place)) {
    const operator = cursor.is("symbol") ? cursor.token.text : "";
    const kind = operator && (isAssignment(operator) ? "assign" : isPairing(operator, dialect) && "pair");
    if (kind) {
      cursor.advance();
      if (dialect !== "matlab" && dialect !== "python") cursor.skipNewlines();
      const left = parts.pop() ?? { kind: "jumble", parts: [], line };
      parts.push({ kind, operator, left, right: cursor.nested(() => sequence(cursor, place)), line });
    } else if (dialect === "r" && operator.startsWith("->") && parts.length) {
      cursor.advance();
      return { kind: "assign", operator: "<-", right: whole(), left: postfixed(cursor, place), line };
    } else if (place === "row" && parts.length && (cursor.token.spaceBefore || cursor.at("["))) break;
    else if (dialect === "python" && place === "brackets" && parts[0]?.kind === "group" && cursor.at("["))
      break;
    else parts.push(operation(cursor, place, STRENGTH.loosest));
  }
  return whole();
}
