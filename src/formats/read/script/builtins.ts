import { parseNumber, quote } from "../../../model/number-text.ts";
import { type Builtin, builtins, type Invocation, keyword, matched, positional } from "./arguments.ts";
import { scalar } from "./arithmetic.ts";
import { ARRAY_BUILTINS } from "./array-builtins.ts";
import { dictionary } from "./literals.ts";
import { keysOf, R_BUILTINS } from "./r-builtins.ts";
import {
  amount,
  extentOf,
  isList,
  type List,
  list,
  NOUGHT,
  shapeOf,
  table,
  transposed,
  unknown,
  type Value,
  vectorOf,
} from "./values.ts";

const exactNumber: Builtin = ({ context, values, line }) => {
  const [top, bottom] = values;
  if (values.length === 2) return isList(top) ? undefined : scalar(context, "/", top, bottom, line);
  if (top?.kind !== "string") return values.length === 1 ? top : undefined;
  return parseNumber(top.text).value && !top.text.includes(",") ? amount(top.text.trim()) : undefined;
};

const formulaFunction: Builtin = ({ context, name, values, line }) => {
  const texts = values.flatMap((value) => (value.kind === "number" ? value.text : []));
  if (texts.length < values.length) return values.find(({ kind }) => kind === "unknown");
  return context.constants.formula(
    `${/comb|binomial|choose/i.test(name) ? "choose" : name.toLowerCase()}(${texts.join(", ")})`,
    line,
  );
};

const size: Builtin = ({ context, name, values: [value, dimension] }) => {
  if (!isList(value)) return undefined;
  const extent = extentOf(value);
  const shape = extent.length === 1 && context.dialect === "matlab" ? [1, ...extent] : extent;
  if (name === "size" && !dimension)
    return context.dialect === "python" ? undefined : list(shape.map(amount));
  if (name === "size")
    return shape[(context.constants.whole(dimension) ?? 0) - 1]
      ? amount(shape[(context.constants.whole(dimension) ?? 0) - 1])
      : undefined;
  const count =
    name === "length" || name === "numel" ? vectorOf(value)?.items.length : shape[name === "ncol" ? 1 : 0];
  return count === undefined ? undefined : amount(count);
};

const sum: Builtin = ({ context, values: [terms], keywords, line }) =>
  keywords.slice(1).every((word) => word === "na.rm") &&
  isList(terms) &&
  !terms.items.some(isList) &&
  (context.dialect === "r" || !terms.keys)
    ? terms.items.reduce((total, item) => scalar(context, "+", total, item, line), NOUGHT)
    : undefined;

/** A dict's keys are a data frame's columns, unless it is told otherwise. */
function frameOfDict({ context }: Invocation, data: List, byRows: boolean): List | undefined {
  const inner = data.items.map((column) => keysOf(context, column));
  const names = inner.every(Boolean) ? [...new Set(inner.flatMap((keys) => keys ?? []))] : undefined;
  context.spend((names?.length ?? 0) * inner.length);
  const lines = data.items.filter(isList).map(({ items }, k) => {
    const byName = new Map(inner[k]?.map((name, j) => [name, items[j]]));
    return names?.map((name) => byName.get(name) ?? NOUGHT) ?? items;
  });
  const frame = { ...table(lines), labels: [keysOf(context, data), names] };
  if (lines.length < data.items.length || shapeOf(frame)?.length !== 2) return undefined;
  return byRows ? frame : transposed(frame);
}

const dataFrame: Builtin = (call) => {
  const { constants } = call.context;
  const found =
    call.name === "from_dict"
      ? matched(call, "data", "orient", "columns")
      : matched(call, "data", "index", "columns", "dtype");
  const [data, index, columns] = found ?? [];
  if (!isList(data)) return undefined;
  const frame = data.keys
    ? frameOfDict(call, data, index?.kind === "string" && index.text === "index")
    : data;
  const given = [index, columns].map((names) => constants.labels(names));
  // Names given to what already has some select from it, and do not rename it.
  if (
    !frame ||
    given.some((names, k) => names && frame.labels?.[k] && names.join() !== frame.labels[k].join())
  )
    return undefined;
  return { ...frame, plain: undefined, labels: given.map((names, k) => names ?? frame.labels?.[k]) };
};

const SHARED = builtins({
  "Rational Fraction Decimal S sympify Integer Float float float64 float32 int64 int32 double N as.numeric":
    exactNumber,
  "sqrt exp log abs min max comb binomial choose nchoosek Sqrt Exp Log Abs Min Max Binomial": formulaFunction,
  "len length Length numel nrow ncol size": size,
  "sum Total": sum,
  "DataFrame from_dict": dataFrame,
  "fillna string": ({ values }) => (isList(values[0]) ? values[0] : undefined),
  "symbols Symbol sym": ({ line }) => unknown(line, "a symbol has no value"),
  "dict OrderedDict Dict": ({ context, values, keywords }) => {
    if (keywords.every(Boolean))
      return dictionary(
        context,
        values.map((value, k) => [{ kind: "string", text: keywords[k] }, value]),
      );
    return values.length === 1 && isList(values[0]) && values[0].keys ? values[0] : undefined;
  },
  keys: ({ values: [value] }) => (isList(value) && value.keys ? list(value.keys) : undefined),
  split: ({ values: [text, mark] }) =>
    text?.kind === "string" && text.text.length < 50_000
      ? list(
          text.text
            .trim()
            .split(mark?.kind === "string" ? mark.text : /\s+/)
            .map((part) => ({ kind: "string", text: part })),
        )
      : undefined,
});

const GENERAL = new Map([...SHARED, ...ARRAY_BUILTINS]);
const IN_R = new Map([...GENERAL, ...R_BUILTINS]);

/** Functions that take a chain's matrix as it is. */
const TAKES_MATRIX =
  /markov|chain|dtmc|mdp|discretedp|^(?:mc|new|print|println|disp|display|show|pprint)$|simul|stationary|steady/i;
const MATRIX_KEYWORD = /^(?:P|T|trans(?:ition)?s?_?(?:mat(?:rix)?|probs?)?)$/i;

/** Takes note of the matrix in a call such as new("markovchain", …) or dtmc(…), and of the names beside it. */
function noteChain(call: Invocation): boolean {
  const { context, name, values } = call;
  const named = keyword(call, MATRIX_KEYWORD);
  const matrix =
    named ?? (TAKES_MATRIX.test(name) ? values.find((value) => extentOf(value).length > 1) : undefined);
  if (!isList(matrix) || (!context.findOf(matrix) && /print|disp|show/.test(name) && context.readsMatrix))
    return false;
  const find = context.findOf(matrix) ?? context.record(context.target, matrix);
  const isNames = (value: Value): boolean =>
    isList(value) && !value.keys && value.items.every(({ kind }) => kind === "string");
  const beside = /markov|dtmc/i.test(name) ? positional(call).filter(isNames) : [];
  const names = context.constants.labels(
    keyword(call, /^(?:states?|state_?(?:names|values|labels))$/i) ??
      (beside.length === 1 ? beside[0] : undefined),
  );
  const byRow = keyword(call, /^byrow$/);
  if (byRow?.kind === "unknown") find.fault ??= byRow;
  const labels =
    matrix.labels ??
    (names?.length === matrix.items.length && extentOf(matrix).length === 2 ? [names, names] : undefined);
  if (labels || byRow)
    context.update(find, {
      ...matrix,
      labels,
      byColumns: context.constants.whole(byRow) === 0 || matrix.byColumns,
    });
  return true;
}

export function resultOf(call: Invocation): Value {
  const { context, name, values, line } = call;
  const builtin = context.functions.has(name)
    ? undefined
    : (context.dialect === "r" ? IN_R : GENERAL).get(context.aliases.get(name) ?? name);
  if (builtin && builtin !== size) for (const value of values) context.spendOn(value);
  const cause = `the result of ${quote(name)} cannot be known without running the script`;
  return builtin?.(call) ?? context.lose(noteChain(call) ? [] : values, line, cause);
}
