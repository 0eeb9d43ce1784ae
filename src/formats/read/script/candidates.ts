import type { Unchecked } from "../proposal.ts";
import { readArray } from "./array-model.ts";
import type { Context, Find } from "./context.ts";
import { type Layout, type Likeness, layoutsOf, likenessOf } from "./layouts.ts";
import { moveListsOf } from "./moves.ts";
import { likenessOfMoves, readMoves } from "./moves-model.ts";
import { keysOf } from "./r-builtins.ts";
import { ScriptError } from "./syntax.ts";
import { cellsOf, extentOf, isList, type List, list, rowsIn } from "./values.ts";
import { called, refusal, type Writer } from "./writer.ts";

export interface Way {
  /** What sets it apart from the other ways to read the same find. */
  readonly order: string;
  readonly likeness: Likeness;
  readonly read: (writer: Writer) => Unchecked;
}

/** A find that has the form of a model, or was meant to. */
export interface Candidate {
  readonly find: Find;
  readonly likeness: Likeness;
  readonly ways: readonly Way[];
  /** Not square, or not written out at all. */
  readonly isMisshapen?: boolean;
}

const BEST_FIRST: readonly Likeness[] = ["rows", "perhaps", "columns", "none"];

/** What a script says, in its code or its comments, of the order of a cube's indices. */
const ORDER_HINTS: readonly (readonly [Layout["order"], RegExp])[] = [
  [
    "actions × states × states",
    /mdptoolbox|\[a(?:ction)?(?:, ?|\]\[)(?:s|state|i)\b|\ba(?:ctions?)? ?[x×,] ?s(?:tates?)? ?[x×,] ?s(?:tates?)?\b/i,
  ],
  [
    "states × actions × states",
    /DiscreteDP|\[(?:s|state|i)(?:, ?|\]\[)a(?:ction)?(?:, ?|\]\[)\w|\bs(?:tates?)? ?[x×,] ?a(?:ctions?)? ?[x×,] ?s(?:tates?)?\b/i,
  ],
];

function misshapen(context: Context, find: Find, array: List): Candidate | undefined {
  const cells = cellsOf(array);
  const lost = find.fault ?? cells.find((cell) => cell.kind === "unknown");
  const isMatrix =
    extentOf(array).length > 1 ? array.items.length > 1 : Boolean(find.fault) && cells.length > 3;
  if (
    !isMatrix ||
    array.keys ||
    array.isBlank ||
    cells.some(({ kind }) => kind === "string") ||
    !cells.some(({ kind }) => kind === "number")
  )
    return undefined;
  const rows = rowsIn(array);
  const widths = [...new Set(rows.map((row) => row.length))];
  if (widths.length === 1 && widths[0] === 1 && array.items.some(isList)) return undefined;
  const values = cells.map((cell) => context.constants.roughly(cell)).filter((value) => !Number.isNaN(value));
  const total = values.reduce((sum, value) => sum + value, 0);
  // One number too many or too few leaves about as much in all as there are rows.
  const size = array.items.some(isList) ? rows.length : Math.sqrt(cells.length);
  const isSlip =
    (widths.length > 1 || lost) &&
    values.every((value) => value >= 0 && value <= 1) &&
    total > 1.01 &&
    total > size / 2;
  if (!array.items.some(isList) && !isSlip) return undefined;
  const shape =
    extentOf(array).length > 2
      ? "is not one square matrix for each action"
      : `has ${rows.length} rows of ${widths.slice(0, 3).join(" or ")} numbers, so it is not square`;
  const read = (): never => {
    throw lost
      ? refusal(lost)
      : new ScriptError(find.line, `${called(find)} ${shape}. It needs a row and a column for each state.`);
  };
  const likeness = isSlip ? "perhaps" : "none";
  return { find, likeness, ways: [{ order: "", likeness, read }], isMisshapen: true };
}

function candidateOf(context: Context, find: Find, text: string): Candidate | undefined {
  const { value } = find;
  if (!isList(value)) return undefined;
  const ways: Way[] = [
    ...moveListsOf(context, value).map((list) => ({
      order: list.order,
      likeness: likenessOfMoves(context, list),
      read: (writer: Writer) => readMoves(writer, list),
    })),
    ...layoutsOf(context, value).map((layout) => ({
      order: layout.order,
      likeness: likenessOf(context, layout),
      read: (writer: Writer) => readArray(writer, value, layout),
    })),
  ];
  const likeness = BEST_FIRST.find((best) => ways.some((way) => way.likeness === best));
  if (!likeness) return misshapen(context, find, value);
  const best = ways.filter((way) => way.likeness === likeness);
  const hinted =
    best.length > 1
      ? best.filter(({ order }) => ORDER_HINTS.some(([own, hint]) => own === order && hint.test(text)))
      : [];
  const isSliced = value.slicesLast && context.dialect !== "julia";
  return { find, likeness, ways: hinted.length === 1 ? hinted : isSliced ? best.slice(0, 1) : best };
}

/** The matrices inside a dict or a list that is not itself a model, or may not be. */
function partsOf(context: Context, find: Find): Find[] {
  const { value, name } = find;
  if (!isList(value) || value.items.length > 50 || !(value.keys || extentOf(value).length === 3)) return [];
  const keys = keysOf(context, value);
  return value.items.flatMap((item, k) =>
    isList(item) && !context.findOf(item)
      ? {
          ...find,
          name: keys ? `${name}${name && "."}${keys[k]}` : `${name}[${k + 1}]`,
          value: item,
          sources: [],
        }
      : [],
  );
}

/** Matrices under keys may be several chains, and not the actions of one, unless the dict's name says otherwise. */
function rivalParts(context: Context, { find, ways }: Candidate, sample: string): Candidate[] {
  const isDict = isList(find.value) && find.value.keys && ways[0].order.startsWith("actions ×");
  if (!isDict || /^(?:self\.)?(?:[PT]|Ps|)$|trans|action|mdp|kernel/i.test(find.name)) return [];
  return partsOf(context, find).flatMap((part) => candidateOf(context, part, sample) ?? []);
}

/** Several named matrices may be the actions of one model. */
export function asActions(context: Context, chains: readonly Find[]): Candidate | undefined {
  const areApart = chains.length > 1 && new Set(chains.map(({ name }) => name)).size === chains.length;
  if (!areApart || chains.some(({ name, value, fault }) => !name || fault || extentOf(value).length !== 2))
    return undefined;
  const value = list(chains.map((chain) => chain.value));
  const candidate = candidateOf(context, { ...chains[0], name: "", value, sources: [...chains] }, "");
  return candidate?.likeness === "rows" ? candidate : undefined;
}

export function candidatesOf(context: Context, text: string): Candidate[] {
  const sample = text.slice(0, 100_000);
  const all: Candidate[] = [];
  for (const find of [...context.finds]) {
    const whole = candidateOf(context, find, sample);
    if (whole && !whole.isMisshapen) all.push(whole, ...rivalParts(context, whole, sample));
    else {
      const parts = partsOf(context, find);
      const inner = parts
        .flatMap((part) => candidateOf(context, part, sample) ?? [])
        .filter(({ isMisshapen }) => !isMisshapen);
      // A dict's names and vectors go with the matrix beside them.
      if (isList(find.value) && find.value.keys && inner.length)
        context.finds.push(...parts.map((part) => ({ ...part, name: part.name.split(".").at(-1) ?? "" })));
      all.push(
        ...(whole &&
        !(isList(find.value) && find.value.keys) &&
        (inner.length === 0 || whole.likeness !== "none")
          ? [whole]
          : inner),
      );
    }
  }
  return all;
}
