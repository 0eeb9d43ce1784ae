import { changeThrough } from "./assign.ts";
import { resultOf } from "./builtins.ts";
import type { Context } from "./context.ts";
import { arePairs, dictionaryOf, evaluate, isGap } from "./evaluate.ts";
import { type Call, type Node, pathOf } from "./syntax.ts";
import { isList, NOTHING, type Value } from "./values.ts";

/** Calls that change their first argument, or the object that they are called on. */
const CHANGES =
  /!$|^(?:fill_diagonal|put|putmask|place|copyto|shuffle|fill|sort|append|extend|insert|pop|remove|reverse|resize|update|clear|itemset|setdiag|setdefault|(?:row|col)_(?:swap|del|op)|AppendTo)$/;

export function callValue(context: Context, node: Call): Value {
  const { callee, line } = node;
  const { dialect } = context;
  const name =
    callee.kind === "name" || callee.kind === "member"
      ? callee.name
      : (callee.kind === "call" && pathOf(callee.callee)) || "a function";
  if (name === "Dict" && arePairs(node.items)) return dictionaryOf(context, node.items);
  // A method's object is its first argument, but a module such as np is none.
  const owner = callee.kind === "member" ? evaluate(context, callee.owner) : undefined;
  const isMethod =
    callee.kind === "member" &&
    (owner?.kind !== "unknown" || context.bindings.has(pathOf(callee.owner) ?? ""));
  const [values, keywords, nodes]: [Value[], string[], Node[]] =
    isMethod && owner ? [[owner], [""], [callee.owner]] : [[], [], []];
  for (const [k, item] of node.items.entries()) {
    const isKeyword = item.kind === "assign" && item.operator === "=" && dialect !== "mathematica";
    const label = isKeyword ? item.left : dialect === "matlab" ? node.items[k - 1] : undefined;
    const given = label?.kind === "string" ? label.text : isKeyword && label ? (pathOf(label) ?? "?") : "";
    nodes.push(isKeyword ? item.right : item);
    values.push(isGap(item) ? NOTHING : evaluate(context, nodes[nodes.length - 1]));
    keywords.push(given);
  }
  const changes =
    context.functions.get(name) ??
    (keywords.includes("inplace") ||
      (CHANGES.test(name) && (dialect === "python" || !/^[a-z_]+$/.test(name))));
  if (changes)
    for (const changed of context.functions.has(name) ? nodes : nodes.slice(0, 1))
      changeThrough(context, changed, line);
  if (keywords.includes("out")) changeThrough(context, nodes[keywords.indexOf("out")], line);
  const type = name === "astype" ? nodes[1] : nodes[keywords.indexOf("dtype")];
  const cutsDecimals = type && /int|bool/.test(type.kind === "string" ? type.text : (pathOf(type) ?? ""));
  const result = resultOf({ context, name: name === "astype" ? "copy" : name, line, values, keywords });
  const isWhole = (value: Value): boolean =>
    isList(value) ? value.items.every(isWhole) : context.constants.whole(value) !== undefined;
  return cutsDecimals && !isWhole(result)
    ? context.lose([result], line, "its numbers are cut to whole ones")
    : result;
}
