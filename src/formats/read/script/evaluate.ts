import { quote } from "../../../model/number-text.ts";
import { binary, transpose, unary } from "./arithmetic.ts";
import { assign } from "./assign.ts";
import { callValue } from "./calls.ts";
import type { Context } from "./context.ts";
import { follow } from "./follow.ts";
import { partOf, type Subscript } from "./indexing.ts";
import { dictionary, literal } from "./literals.ts";
import { keysOf } from "./r-builtins.ts";
import { type Binary, type Call, type Node, pathOf, tooDeep } from "./syntax.ts";
import { amount, extentOf, isList, list, NOTHING, NOUGHT, unknown, type Value } from "./values.ts";

const MOST_DEPTH = 400;

function nameValue(context: Context, name: string, line: number, readsWhole = true): Value {
  const binding = context.bindings.get(name);
  if (binding) {
    for (const find of binding.shares) context.reads.add(find);
    if (binding.find) context.reads.add(binding.find);
    if (readsWhole) binding.isOwned = false;
    return binding.value;
  }
  const isR = context.dialect === "r";
  if (/^true$/i.test(name) || (isR && name === "T")) return { ...amount(1), isTruth: true };
  if (/^false$/i.test(name) || (isR && name === "F")) return { ...NOUGHT, isTruth: true };
  if (/^(?:None|NULL|nothing|null)$/.test(name)) return NOTHING;
  if (name === "...")
    return unknown(
      line,
      "the matrix was shortened with “...” when it was printed. Write it out whole, as numpy.savetxt does",
    );
  if (isR && /^letters$/i.test(name))
    return list(
      [..."abcdefghijklmnopqrstuvwxyz"].map((text) => ({
        kind: "string",
        text: name === "letters" ? text : text.toUpperCase(),
      })),
    );
  return unknown(line, `${quote(name)} is not given a value before it is used`);
}

export const isGap = (node: Node): boolean => node.kind === "jumble" && node.parts.length === 0;
const isAll = (node: Node): boolean =>
  isGap(node) ||
  (node.kind === "name" && /^(?::|All)$/.test(node.name)) ||
  (node.kind === "pair" && isGap(node.left) && isGap(node.right));

/** R's and Mathematica's double brackets count as single ones. */
export function subscriptsOf(context: Context, { items }: Call): Subscript[] {
  const [first] = items;
  const isDouble =
    items.length === 1 &&
    first.kind === "group" &&
    first.bracket === "[" &&
    /^(?:r|mathematica)$/.test(context.dialect);
  return (isDouble ? first.rows.flat() : items).map((item) =>
    isAll(item) ? "all" : evaluate(context, item),
  );
}

export function isIndex({ dialect, bindings }: Context, { bracket, callee, items }: Call): boolean {
  if (dialect === "mathematica") return items[0]?.kind === "group" && items[0].bracket === "[";
  const value = bindings.get(pathOf(callee) ?? "")?.value;
  // No array can be called, so P(1, 1) is an index even if Octave was taken for another language. R keeps functions apart.
  return bracket !== "(" || (dialect === "matlab" ? value !== undefined : dialect !== "r" && isList(value));
}

export const arePairs = (nodes: readonly Node[]): nodes is readonly Binary[] =>
  nodes.length > 0 && nodes.every(({ kind }) => kind === "pair");

/** A member of an enumeration, such as Weather.SUN, stands for its own name. */
function keyOf(context: Context, node: Node): Value {
  const key = evaluate(context, node);
  const isMember =
    key.kind === "unknown" && node.kind === "member" && /^\p{Lu}/u.test(pathOf(node.owner) ?? "");
  return isMember ? { kind: "string", text: node.name } : key;
}

export const dictionaryOf = (context: Context, pairs: readonly Binary[]): Value =>
  dictionary(
    context,
    pairs.map(({ left, right }) => [keyOf(context, left), evaluate(context, right)]),
  );

function indexed(context: Context, node: Call): Value {
  const path = pathOf(node.callee);
  const owner =
    path && context.bindings.has(path)
      ? nameValue(context, path, node.line, false)
      : evaluate(context, node.callee);
  const subscripts = subscriptsOf(context, node);
  const first = subscripts[0];
  // R's letters[1:3].
  if (
    context.dialect === "r" &&
    isList(owner) &&
    subscripts.length === 1 &&
    first !== "all" &&
    isList(first) &&
    !owner.items.some(isList)
  )
    return list(
      first.items.map((k) => partOf(context, owner, [k]) ?? unknown(node.line, "this index is not followed")),
    );
  return (
    (isList(owner) && partOf(context, owner, subscripts)) ||
    (owner.kind === "unknown" ? owner : context.lose([owner], node.line, "this index is not followed"))
  );
}

function member(context: Context, node: Extract<Node, { kind: "member" }>): Value {
  const path = pathOf(node);
  if (path && context.bindings.has(path)) return nameValue(context, path, node.line);
  if (/^(?:True|False)_$/.test(node.name)) return nameValue(context, node.name.slice(0, -1), node.line);
  const owner = evaluate(context, node.owner);
  const cause = `${quote(path ?? node.name)} cannot be known without running the script`;
  if (!isList(owner)) return unknown(node.line, cause);
  if (node.name === "shape") return list(extentOf(owner).map(amount));
  if (node.name === "values" && owner.labels) return { ...owner, labels: undefined };
  context.spend(owner.items.length);
  const part =
    node.name === "T"
      ? transpose(context, owner)
      : owner.items[keysOf(context, owner)?.indexOf(node.name) ?? -1];
  return part ?? context.lose([owner], node.line, cause);
}

function nodeValue(context: Context, node: Node): Value {
  switch (node.kind) {
    case "number":
    case "string":
      return node as Value;
    case "name":
      return nameValue(context, node.name, node.line);
    case "unary":
      return unary(context, node.operator, evaluate(context, node.operand), node.line);
    case "binary":
      return binary(
        context,
        node.operator,
        evaluate(context, node.left),
        evaluate(context, node.right),
        node.line,
      );
    case "member":
      return member(context, node);
    case "call":
      return isIndex(context, node) ? indexed(context, node) : callValue(context, node);
    case "group":
      if (node.rows.length === 1 && node.bracket !== "(" && arePairs(node.rows[0]))
        return dictionaryOf(context, node.rows[0]);
      return literal(
        context,
        node,
        node.rows.map((row) => row.map((item) => evaluate(context, item))),
      );
    case "assign":
      // Inside an expression, it may or may not happen.
      context.inside("perhaps", node.line, () => assign(context, node));
      return unknown(node.line, "this code is not followed");
    case "control":
      follow(context, { node, line: node.line, lastLine: node.line });
      return unknown(node.line, "this code is not followed");
    default: {
      const parts = node.kind === "jumble" ? node.parts : [node.left, node.right];
      return context.lose(
        parts.map((part) => evaluate(context, part)),
        node.line,
        "this code is not followed",
      );
    }
  }
}

export function evaluate(context: Context, node: Node): Value {
  if (++context.depth > MOST_DEPTH) throw tooDeep(context.span.line);
  const value = nodeValue(context, node);
  context.depth--;
  return value;
}
