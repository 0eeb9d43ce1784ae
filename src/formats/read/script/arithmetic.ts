import type { Context } from "./context.ts";
import { isColumnMajor } from "./dialect.ts";
import {
  amount,
  isList,
  type List,
  list,
  mapCells,
  NOUGHT,
  shapeOf,
  table,
  transposed,
  type Value,
} from "./values.ts";

const SPELLINGS: Partial<Record<string, string>> = {
  "**": "^",
  ".^": "^",
  ".*": "*",
  "./": "/",
  ".+": "+",
  ".-": "-",
};

const NOT_FOLLOWED = "this arithmetic is not followed";

export function rangeOf(context: Context, first: number, last: number): List {
  context.spend(Math.max(0, last - first) * 20);
  return list(Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => amount(first + k)));
}

export function scalar(context: Context, operator: string, left: Value, right: Value, line: number): Value {
  if (left.kind === "number" && right.kind === "number")
    return context.constants.combine(operator, left, right, line);
  return [left, right].find(({ kind }) => kind === "unknown") ?? context.lose([], line, NOT_FOLLOWED);
}

/** Python's [0] * 3 and [1] + [0, 0]. */
function onPlainLists(context: Context, operator: string, left: Value, right: Value): Value | undefined {
  if (operator === "+" && isList(left) && isList(right)) {
    context.spend(left.items.length + right.items.length);
    return { ...left, items: [...left.items, ...right.items] };
  }
  const [repeated, times] = isList(left)
    ? [left, context.constants.whole(right)]
    : [right, context.constants.whole(left)];
  if (operator !== "*" || !isList(repeated) || times === undefined || times < 0) return undefined;
  context.spend(times * (repeated.items.length + 1));
  return { ...repeated, items: Array.from({ length: times }, () => repeated.items).flat() };
}

/** Sums of arrays, and their multiples. A product or a power of matrices is another chain, so it is never worked out. */
function onArrays(
  context: Context,
  operator: string,
  left: Value,
  right: Value,
  line: number,
): Value | undefined {
  context.spendOn(left);
  context.spendOn(right);
  const apply = (a: Value, b: Value): Value => {
    if (a !== NOUGHT) context.spend(10);
    return scalar(context, operator, a, b, line);
  };
  if (operator === "^") return undefined;
  if (right.kind === "number") return mapCells(left, (cell) => apply(cell, right));
  if (left.kind === "number")
    return operator === "/" ? undefined : mapCells(right, (cell) => apply(left, cell));
  const shape = shapeOf(left);
  if ((operator !== "+" && operator !== "-") || !shape || shape.join() !== shapeOf(right)?.join())
    return undefined;
  const zip = (a: Value, b: Value): Value =>
    isList(a) && isList(b)
      ? { ...a, isBlank: a.isBlank && b.isBlank, items: a.items.map((item, k) => zip(item, b.items[k])) }
      : apply(a, b);
  return zip(left, right);
}

export function binary(context: Context, written: string, left: Value, right: Value, line: number): Value {
  const { dialect, constants } = context;
  const [first, last] = written === ":" ? [constants.whole(left), constants.whole(right)] : [];
  if (first !== undefined && last !== undefined && first <= last && last - first <= 5000)
    return rangeOf(context, first, last);
  const operator = written === "//" && dialect === "julia" ? "/" : (SPELLINGS[written] ?? written);
  const isKnown =
    "+-*/^".includes(operator) && operator.length === 1 && !(written === "^" && dialect === "python");
  const lists = [left, right].filter(isList);
  if (isKnown && lists.length === 0) return scalar(context, operator, left, right, line);
  const arePlain = lists.every(({ plain }) => plain);
  const result =
    isKnown &&
    (arePlain
      ? onPlainLists(context, operator, left, right)
      : onArrays(context, operator, left, right, line));
  return result || context.lose([left, right], line, NOT_FOLLOWED);
}

export function transpose(context: Context, value: Value): Value | undefined {
  if (!isList(value)) return value;
  context.spendOn(value);
  const shape = shapeOf(value);
  if (shape?.length === 2) return transposed(value);
  if (shape?.length !== 1) return undefined;
  if (!isColumnMajor(context.dialect)) return value;
  return context.dialect === "matlab" ? table(value.items.map((item) => [item])) : table([value.items]);
}

export function unary(context: Context, operator: string, operand: Value, line: number): Value {
  if (operator === "+") return operand;
  if (operator === "-") return binary(context, "-", NOUGHT, operand, line);
  const truth = operator === "'" ? undefined : context.constants.whole(operand);
  if (truth !== undefined && operand.kind === "number" && operand.isTruth)
    return { ...amount(truth ? 0 : 1), isTruth: true };
  return (operator === "'" && transpose(context, operand)) || context.lose([operand], line, NOT_FOLLOWED);
}
