import { quote } from "../../../model/number-text.ts";
import { binary } from "./arithmetic.ts";
import type { Context, Find } from "./context.ts";
import { sharesArrays } from "./dialect.ts";
import { evaluate, isIndex } from "./evaluate.ts";
import { defineFunction } from "./follow.ts";
import { setPart } from "./parts.ts";
import { type Binary, type Node, namesUnder, pathOf } from "./syntax.ts";
import { extentOf, isList, type Unknown, unknown, type Value } from "./values.ts";

const changeAt = (line: number, name: string): Unknown =>
  unknown(line, `this changes ${quote(name)}, and scripts are not run`);

/** The variable that P[0][1], P.T or diag(P) is a part of. */
export function rootOf(context: Context, start: Node): string | undefined {
  for (let node: Node | undefined = start; node; ) {
    const path = pathOf(node);
    if (path && (node.kind === "name" || context.bindings.has(path))) return path;
    if (node.kind === "member") node = node.owner;
    else if (node.kind === "unary") node = node.operand;
    else if (node.kind !== "call") return undefined;
    else if (isIndex(context, node) || context.dialect === "matlab") node = node.callee;
    else if (node.callee.kind === "member" && /^(?:reshape|view|ravel|transpose)$/.test(node.callee.name))
      node = node.callee.owner;
    else
      node =
        context.dialect === "r" || /(?:asarray|asmatrix|view|DataFrame)$/.test(pathOf(node.callee) ?? "")
          ? node.items[0]
          : undefined;
  }
  return undefined;
}

/** Notes that the cells of whatever this is part of have changed, in a way that is not followed. */
export function changeThrough(context: Context, node: Node, line: number): void {
  const name = rootOf(context, node);
  const binding = context.bindings.get(name ?? "");
  if (!name || !binding) return;
  context.changesParameter ||= Boolean(binding.isParameter) && sharesArrays(context.dialect);
  const value = changeAt(line, name);
  if (sharesArrays(context.dialect) || !context.hides(name, binding)) {
    for (const find of [binding.find ?? [], binding.shares].flat()) find.fault ??= changeAt(line, find.name);
    if (!binding.find && isList(binding.value)) context.record(name, value).sources.length = 0;
    if (sharesArrays(context.dialect)) binding.value = value;
  }
  context.bind(name, { ...binding, value });
}

export function setName(
  context: Context,
  name: string,
  written: Value,
  line: number,
  { shares = [], isCounter = false }: { shares?: readonly Find[]; isCounter?: boolean } = {},
): void {
  const { block, constants } = context;
  const earlier = context.bindings.get(name);
  const same = context.findOf(written);
  if (earlier && !context.hides(name, earlier)) {
    const constant = constants.named(earlier.value);
    if (constant?.name === name) constant.changedAt ??= line;
    // A fresh matrix under an old name is a rival to the old one. Anything else is a change to it.
    const isFresh = isList(written) && !written.isBlank && !(earlier.find && context.reads.has(earlier.find));
    const wasVector = extentOf(earlier.value).length === 1 && extentOf(written).length > 1;
    // Such as a loop's counter, which only borrows the name.
    const isUnrelated = (written.kind === "number" || isCounter) && extentOf(earlier.value).length > 1;
    if (earlier.find && same !== earlier.find && !isFresh && !wasVector && !isUnrelated)
      earlier.find.fault ??= changeAt(line, name);
    if (earlier.find?.fault?.line === line && same !== earlier.find) {
      context.bind(name, { value: changeAt(line, name), block, shares: [] });
      return;
    }
  }
  const value =
    written.kind === "number" ? constants.define(written, { name, line, depth: block.depth }) : written;
  if (same && isList(value) && value.labels && !same.fault) context.update(same, value);
  const isAlias = same && !(isList(value) && value.isBlank && same.spans.length === 1);
  const find = isAlias
    ? same.name === name
      ? same
      : undefined
    : isList(value) || value.kind === "unknown"
      ? context.record(name, value)
      : undefined;
  context.bind(name, { value, block, find, shares });
}

function setTarget(context: Context, target: Node, value: Value, { operator, right, line }: Binary): void {
  const path = pathOf(target);
  const owner = target.kind === "member" ? context.bindings.get(pathOf(target.owner) ?? "") : undefined;
  if (target.kind === "group") {
    const targets = target.rows.flat();
    const parts = isList(value) && !value.keys && value.items.length === targets.length ? value.items : [];
    for (const [k, each] of targets.entries())
      setTarget(
        context,
        each,
        parts[k] ?? (value.kind === "unknown" ? value : unknown(line, "this code is not followed")),
        { kind: "assign", operator, left: each, right: target, line },
      );
  } else if (path && !(owner && isList(owner.value) && !owner.value.keys) && !operator.startsWith(".")) {
    const source = sharesArrays(context.dialect)
      ? context.bindings.get(rootOf(context, right) ?? "")
      : undefined;
    if (operator === "<<-") context.globals.add(path);
    setName(context, path, value, line, {
      shares: source && value.kind !== "number" ? [source.find ?? [], source.shares.slice(0, 20)].flat() : [],
    });
  } else {
    if (operator === "<<-") context.globals.add(rootOf(context, target) ?? "");
    if (!setPart(context, target, value, operator)) changeThrough(context, target, line);
  }
}

export function assign(context: Context, node: Binary): Value {
  const { left, right, operator, line } = node;
  const definesFunction =
    left.kind === "call" && !isIndex(context, left) && /^(?:julia|mathematica)$/.test(context.dialect);
  if (definesFunction || (right.kind === "control" && right.runs === "later")) {
    const body =
      right.kind === "control" ? right.body : [{ node: right, line, lastLine: context.span.lastLine }];
    defineFunction(
      context,
      [...namesUnder(left), ...(right.kind === "control" && right.head ? namesUnder(right.head) : [])],
      body,
      line,
    );
    return unknown(line, "a function is not run");
  }
  context.target = pathOf(left) ?? "";
  // MATLAB prints “P =” above a matrix.
  if (right.kind === "jumble" && right.parts.length === 0) return unknown(line, "a value is missing");
  if (right.kind === "member" && !context.bindings.has(pathOf(right.owner) ?? ""))
    context.aliases.set(context.target, right.name);
  else context.aliases.delete(context.target);
  let value = right.kind === "assign" ? assign(context, right) : evaluate(context, right);
  if (/^[-+*/^@]+=$/.test(operator)) {
    const before = evaluate(context, left);
    // NumPy's P *= 2 changes the array itself, and not just the name.
    if (context.dialect === "python" && before.kind !== "number") changeThrough(context, left, line);
    value = binary(context, operator.slice(0, -1), before, value, line);
  }
  setTarget(context, left, value, node);
  // In a = b = 0.5, both follow one slider.
  return context.bindings.get(pathOf(left) ?? "")?.value ?? value;
}
