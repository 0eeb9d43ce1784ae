import { quote } from "../../../model/number-text.ts";
import { type Builtin, builtins, type Invocation, keyword, matched, positional } from "./arguments.ts";
import { lengthsIn, made, reshaped, stored } from "./array-builtins.ts";
import type { Context } from "./context.ts";
import { blockOf } from "./literals.ts";
import {
  amount,
  isList,
  type Labels,
  type List,
  list,
  NOUGHT,
  table,
  transposed,
  type Unknown,
  unknown,
  type Value,
} from "./values.ts";

const word = (text: string): Value => ({ kind: "string", text });

export function keysOf({ constants }: Context, value: Value | undefined): Labels {
  const keys = isList(value) ? value.keys?.map((key) => constants.label(key)) : undefined;
  return keys?.every((key) => key !== undefined) ? keys : undefined;
}

/** R's dimnames. A list named to and from, in that order, says that the columns hold the moves. */
export function withDimnames(context: Context, array: List, dimnames: Value | undefined): List {
  if (!isList(dimnames)) return array;
  const labels = dimnames.items.map((names) => context.constants.labels(names));
  return {
    ...array,
    labels,
    byColumns: keysOf(context, dimnames)?.join().toLowerCase() === "to,from" || undefined,
  };
}

const combined: Builtin = ({ values, keywords }) => {
  if (values.some((value) => isList(value) && !stored(value, true))) return undefined;
  const items = values.flatMap((value) =>
    value.kind === "nothing" ? [] : isList(value) ? (stored(value, true) ?? []) : value,
  );
  const isNamed = items.length === keywords.length && keywords.every(Boolean);
  return { ...list(items), keys: isNamed && items.length ? keywords.map(word) : undefined };
};

/** A matrix that cannot be laid out is still told of, by its line. */
function refused({ context }: Invocation, cells: readonly Value[], fault: Unknown): Unknown {
  if (cells.length > 3) context.record(context.target, list(cells), fault);
  return fault;
}

const matrix: Builtin = (call) => {
  const { context, line } = call;
  const found = matched(call, "data", "nrow", "ncol", "byrow", "dimnames");
  const [data = NOUGHT, nrow, ncol, byrow = NOUGHT, dimnames] = found ?? [];
  const cells = stored(data, true);
  if (!found || !cells || data.kind === "unknown") return undefined;
  const doubt = [nrow, ncol, byrow].find((value) => value && context.constants.whole(value) === undefined);
  if (doubt)
    return refused(
      call,
      cells,
      doubt.kind === "unknown" ? doubt : unknown(line, "the matrix’s size or order is not known"),
    );
  const [rows = -1, columns = nrow ? -1 : 1] = [nrow, ncol].map((value) => context.constants.whole(value));
  const array =
    cells.length === 1
      ? made(context, [Math.abs(rows), Math.abs(columns)], () => cells[0])
      : reshaped(context, cells, [rows, columns], context.constants.whole(byrow) === 0);
  if (array) return withDimnames(context, array, dimnames);
  const lost = cells.find((cell) => cell.kind === "unknown");
  return refused(
    call,
    cells,
    lost ?? unknown(line, `${quote("matrix")} is given ${cells.length} numbers, which do not fill its rows`),
  );
};

const array: Builtin = (call) => {
  const [data = NOUGHT, dim, dimnames] = matched(call, "data", "dim", "dimnames") ?? [];
  const [cells, shape] = [stored(data, true), dim && lengthsIn(call.context, [dim])];
  if (!cells || !shape || data.kind === "unknown") return undefined;
  const filled =
    cells.length === 1
      ? made(call.context, shape, () => cells[0])
      : reshaped(call.context, cells, shape, true);
  return filled && withDimnames(call.context, filled, dimnames);
};

/** rbind, or cbind as its transpose. The first vector that has names gives them to the other dimension. */
function bound({ context, values, keywords }: Invocation, across: boolean): List {
  const blocks = values.map((value) =>
    blockOf(across && isList(value) && value.items.some(isList) ? transposed(value) : value, "row"),
  );
  const rows = blocks.flat();
  const own = rows.length === keywords.length && keywords.every(Boolean) ? keywords : undefined;
  const other = values.map((value) => keysOf(context, value)).find(Boolean);
  const whole = { ...table(rows), labels: own || other ? [own, other] : undefined };
  return across && rows.every((row) => row.length === rows[0].length) ? transposed(whole) : whole;
}

const dataFrame: Builtin = (call) => {
  const { context } = call;
  const isColumn = (k: number): boolean =>
    !/^(?:row\.names|check\.names|stringsAsFactors)$/.test(call.keywords[k]);
  const [first] = call.values;
  const hasNames =
    call.values.length > 1 && isList(first) && first.items.every(({ kind }) => kind === "string");
  const kept = (_: unknown, k: number): boolean => isColumn(k) && !(hasNames && k === 0);
  const [values, keywords] = [call.values.filter(kept), call.keywords.filter(kept)];
  if (!values.every(isList) || values.length === 0) return undefined;
  const frame =
    values.length === 1 && values[0].items.some(isList)
      ? values[0]
      : bound({ ...call, values, keywords }, true);
  const rows = context.constants.labels(hasNames ? first : call.values[call.keywords.indexOf("row.names")]);
  return { ...frame, labels: [rows ?? frame.labels?.[0], frame.labels?.[1]] };
};

const rep: Builtin = (call) => {
  const [value, times = amount(1), each = amount(1)] = matched(call, "x", "times", "each") ?? [];
  const [cells, [count, run] = []] = [
    value && stored(value, true),
    lengthsIn(call.context, [list([times, each])]),
  ];
  if (!cells || !(count >= 0 && run >= 0) || count * run * cells.length > 5_000_000) return undefined;
  call.context.spend(count * run * cells.length);
  const items = Array.from(
    { length: count * run * cells.length },
    (_, k) => cells[Math.floor(k / run) % cells.length],
  );
  return { ...list(items), isBlank: !isList(value) };
};

const paste: Builtin = (call) => {
  const { constants } = call.context;
  const separator = keyword(call, /^sep$/) ?? word(call.name === "paste" ? " " : "");
  const parts = positional(call).map((part) =>
    part.kind === "string" ? [part.text] : constants.labels(isList(part) ? part : list([part])),
  );
  if (
    separator.kind !== "string" ||
    keyword(call, /^collapse$/) ||
    parts.length > 9 ||
    !parts.every((part) => part !== undefined)
  )
    return undefined;
  const length = Math.max(0, ...parts.map((part) => part.length));
  // A name may be built from names, so its length could double with every line.
  const texts = Array.from({ length }, (_, k) =>
    parts.map((part) => part[k % part.length]).join(separator.text),
  );
  return length <= 2000 && texts.every((text) => text.length < 200) ? list(texts.map(word)) : undefined;
};

export const R_BUILTINS = builtins({
  "paste paste0": paste,
  c: combined,
  matrix,
  array,
  rbind: (call) => bound(call, false),
  cbind: (call) => bound(call, true),
  "data.frame tibble": dataFrame,
  "as.matrix data.matrix as.data.frame as.table invisible return": ({ values }) =>
    values.length === 1 ? values[0] : undefined,
  "as.character factor": ({ values }) => (values.length === 1 ? values[0] : undefined),
  list: ({ values, keywords }) => ({
    ...list(values),
    keys: keywords.every(Boolean) ? keywords.map(word) : undefined,
    isBlank: values.length === 0,
  }),
  rep,
  numeric: ({ context, values }) => made(context, lengthsIn(context, values), () => NOUGHT),
  setNames: ({ values: [value, names] }) =>
    isList(value) && isList(names) ? { ...value, keys: names.items } : undefined,
  "rownames colnames": ({ name, values: [value] }) => {
    const names = isList(value) ? value.labels?.[name === "rownames" ? 0 : 1] : undefined;
    return names && list(names.map(word));
  },
});
