import { LIMITS } from "../../../model/limits.ts";
import { EVIDENCE } from "../proposal.ts";
import { InputError } from "../reading.ts";
import { type Grid, type GridRow, isNumeric, isText, isWholeNumber, usedColumns } from "./grid.ts";
import { folded, headingOf } from "./names.ts";

// Which column holds which part of an edge.

export const PARTS = ["from", "action", "to", "probability", "cost", "reward"] as const;
export type Part = (typeof PARTS)[number];
export type Columns = Partial<Record<Part, number>> & Record<"from" | "to" | "probability", number>;

/** Symbols and exports' spellings, which are headings only in a header that has all three parts of an edge. */
const SYMBOLS: Record<Part, RegExp> = {
  from: /^(?:s|i|st|s0|start|startstate|today|now|old(?:state)?|prev(?:ious)?(?:state)?|var1|level0|(?:id)?statefrom|(?:from|source|state)id)$/,
  action: /^(?:a|act|u|choice|idaction|actionid)$/,
  to: /^(?:s['’′]|j|t|s1|s2|sp|sprime|snext|nexts|st\+1|end|endstate|tomorrow|var2|level1|(?:id)?stateto|(?:to|target|nextstate)id)$/,
  probability: /^(?:pij|proba|probs|probabilities|value|n)$/,
  cost: /^c$/,
  reward: /^r$/,
};

const COUNT = /^(?:counts?|freq|weight)/;
const ARROW = /^\s*(?:-+>|=>|→)\s*$/;

export const complete = ({
  from,
  to,
  probability,
  ...rest
}: Partial<Record<Part, number>>): Columns | null =>
  from === undefined || to === undefined || probability === undefined
    ? null
    : { ...rest, from, to, probability };

export function columnsByHeader(header: GridRow, body: Grid): Columns | null {
  const found: Partial<Record<Part, number>> = {};
  const heads = header.cells.slice(0, 30);
  for (const part of PARTS) {
    const index = [
      heads.findIndex((cell) => headingOf(cell) === part && !COUNT.test(folded(cell))),
      heads.findIndex((cell) => headingOf(cell) === part),
      heads.findIndex((cell) => SYMBOLS[part].test(folded(cell.slice(0, 60).replace(/\(.*\)/, "")))),
    ].find((k) => k >= 0);
    if (index !== undefined) found[part] = index;
  }
  // pandas prints a series with no heading over its values, or with 0.
  const isSeries = found.to === heads.length - 2 && /^0?$/.test(heads[heads.length - 1].trim());
  const columns = complete(isSeries ? { probability: heads.length - 1, ...found } : found);
  if (!columns) return null;
  // In a sheet these may be states that happen to be called "to" and "p".
  const labels = new Set(
    body
      .slice(0, LIMITS.states)
      .flatMap(({ cells }) => [columns.from, 0, 1].map((k) => folded(cells[k] ?? ""))),
  );
  return [columns.to, columns.probability].every((index) => labels.has(folded(heads[index])))
    ? null
    : columns;
}

/** With no header, the two columns that share the most names are from and to. */
export function columnsByContent(body: Grid): { columns: Columns; evidence: number } | InputError | null {
  const used = usedColumns(body).filter((k) => !body.every(({ cells }) => ARROW.test(cells[k] ?? "")));
  const share = (index: number, test: (cell: string) => boolean): number =>
    body.filter(({ cells }) => test(cells[index] ?? "")).length / body.length;
  const probability = used[used.length - 1];
  if ((used.length !== 3 && used.length !== 4) || share(probability, isNumeric) < 1) return null;
  // Chances are no states' names.
  if (
    used.slice(0, 2).some((k) => share(k, (cell) => /^\s*0?[.,]\d/.test(cell)) > 0 && share(k, isText) <= 0.5)
  )
    return null;
  const isWords = (index: number): boolean => share(index, isText) > 0.5;
  const namesAt = (index: number): Set<string> =>
    new Set(body.map(({ cells }) => folded(cells[index] ?? "")));
  const overlap = (a: number, b: number): number => {
    const others = namesAt(b);
    return [...namesAt(a)].filter((name) => others.has(name)).length;
  };
  const [a, b, c] = used;
  if (used.length === 3) {
    const numbered =
      share(a, isWholeNumber) === 1 &&
      share(b, isWholeNumber) === 1 &&
      (share(c, isWholeNumber) < 1 || (body.length > 1 && share(c, (cell) => cell.trim() === "1") === 1));
    const mixed =
      share(b, isText) > 0 &&
      overlap(a, b) > 0 &&
      share(b, (cell) => isText(cell) || isWholeNumber(cell)) === 1;
    const evidence = isWords(b) || mixed || body.length !== 3 ? EVIDENCE.shape : EVIDENCE.guess;
    return isWords(b) || mixed || (numbered && overlap(a, b) > 0)
      ? { columns: { from: a, to: b, probability }, evidence }
      : null;
  }
  if (isWords(a) && isWords(b) && share(c, isNumeric) === 1)
    return new InputError(
      "This looks like a list of edges, but its last two columns could mean several things. Add a header such as from,to,probability,cost, or say what each column is.",
      { question: "roles" },
    );
  const orders = [
    [a, b, c],
    [b, a, c],
    [a, c, b],
  ].filter(([, action]) => isWords(action));
  const [best] = orders.toSorted(
    ([from, , to], [otherFrom, , otherTo]) => overlap(otherFrom, otherTo) - overlap(from, to),
  );
  const isEdges =
    best &&
    (isWords(best[2]) ||
      (share(best[0], isWholeNumber) === 1 && share(best[2], isWholeNumber) === 1 && best[1] === b));
  return isEdges
    ? { columns: { from: best[0], action: best[1], to: best[2], probability }, evidence: EVIDENCE.shape }
    : null;
}
