import { lengthsIn, reshaped, stored } from "./array-builtins.ts";
import { rootOf, setName } from "./assign.ts";
import type { Binding, Context } from "./context.ts";
import { isIndex, subscriptsOf } from "./evaluate.ts";
import { copyOf, fill, type Subscript, withRoomFor } from "./indexing.ts";
import { withDimnames } from "./r-builtins.ts";
import { type Node, pathOf } from "./syntax.ts";
import { isList, type List, list, type Value } from "./values.ts";

/** R's rownames(P) <- …, and pandas's P.index = …. */
function relabelled(context: Context, what: string, array: List, names: Value): List | undefined {
  if (what === "dimnames") return withDimnames(context, array, names);
  if (what === "dim") context.spendOn(array);
  if (what === "dim")
    return reshaped(context, stored(array, true) ?? [], lengthsIn(context, [names]) ?? [], true);
  if (what === "names" && !array.items.some(isList))
    return isList(names) ? { ...array, keys: names.items } : undefined;
  const dimension = /^(?:row\.?names|index)$/.test(what)
    ? 0
    : /^(?:colnames|names|columns)$/.test(what)
      ? 1
      : -1;
  if (dimension < 0) return undefined;
  return {
    ...array,
    labels: [0, 1].map((k) => (k === dimension ? context.constants.labels(names) : array.labels?.[k])),
  };
}

function subscriptsTo(context: Context, target: Node, name: string): Subscript[] | undefined {
  const steps: Subscript[][] = [];
  let node = target;
  for (; pathOf(node) !== name; node = node.callee) {
    if (node.kind !== "call" || !(isIndex(context, node) || context.dialect === "matlab")) return undefined;
    steps.push(subscriptsOf(context, node));
  }
  // P[:][0] is not P[:, 0].
  return steps.slice(1).flat().includes("all") ? undefined : steps.reverse().flat();
}

function store(context: Context, binding: Binding, value: List): void {
  binding.value = value;
  const find = binding.find ?? context.findOf(value);
  if (find) context.update(find, value);
  binding.find?.spans.push(context.span);
}

/** A matrix that began blank may be filled in, cell by cell, outside any loop or condition. */
export function setPart(context: Context, target: Node, part: Value, operator: string): boolean {
  const name = rootOf(context, target);
  if (!name || !/^(?:=|<-|\.=)$/.test(operator)) return false;
  const subscripts = subscriptsTo(context, target, name);
  if (subscripts && !context.bindings.has(name) && context.dialect === "matlab" && target.kind === "call")
    setName(
      context,
      name,
      { ...list([]), keys: target.bracket === "{" ? [] : undefined, isBlank: true },
      target.line,
    );
  const binding = context.bindings.get(name);
  if (
    !binding ||
    !isList(binding.value) ||
    binding.block !== context.block ||
    (context.block.runs === "repeatedly" && binding.value.items.length === 0)
  )
    return false;
  if (!subscripts) {
    context.spendOn(part);
    context.spend(binding.value.items.length);
    const isDirect =
      target.kind === "member"
        ? pathOf(target.owner) === name
        : target.kind === "call" && target.items.length === 1 && pathOf(target.items[0]) === name;
    const what = target.kind === "member" ? target.name : target.kind === "call" && pathOf(target.callee);
    const value = isDirect && what && relabelled(context, what, binding.value, part);
    if (value) store(context, binding, value);
    return Boolean(value);
  }
  if (!binding.value.isBlank || !binding.find || binding.shares.length) return false;
  if (!binding.isOwned) context.spendOn(binding.value);
  const value =
    withRoomFor(context, binding.value, subscripts, part) ??
    (binding.isOwned ? binding.value : (copyOf(binding.value) as List));
  if (!fill(context, value, subscripts, part)) return false;
  const inner = context.findOf(part);
  const { sources } = binding.find;
  for (const source of [inner ?? [], ...context.reads].flat())
    if (source !== binding.find && sources.length < 100 && !sources.includes(source)) sources.push(source);
  store(context, binding, value);
  binding.isOwned = true;
  return true;
}
