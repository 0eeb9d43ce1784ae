import { listText } from "../../../model/display.ts";
import { LIMITS } from "../../../model/limits.ts";
import { quote } from "../../../model/number-text.ts";
import { type Edge, readEdges } from "../edges.ts";
import { EVIDENCE, type Proposal, propose, type Unchecked } from "../proposal.ts";
import { InputError, type Role } from "../reading.ts";
import { MOST_TITLES, type Region } from "./frame.ts";
import {
  filledCount,
  type Grid,
  type GridRow,
  isBlank,
  isCounting,
  isNumeric,
  isText,
  isWholeNumber,
  refuseRagged,
  tallyOf,
  usedColumns,
} from "./grid.ts";
import { folded, headingOf, isTotal, nameIn, withoutZeroDecimals } from "./names.ts";
import { numberReaderFor } from "./numbers.ts";
import { holdsData, readsAsTitle, skippedNotice } from "./prose.ts";

const PARTS = ["from", "action", "to", "probability", "cost", "reward"] as const;
type Part = (typeof PARTS)[number];
type Columns = Partial<Record<Part, number>> & Record<"from" | "to" | "probability", number>;

const ROLES: Record<Part, Role> = {
  from: "names",
  action: "action",
  to: "to",
  probability: "probabilities",
  cost: "cost",
  reward: "reward",
};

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
const NAME = "a list of edges";

const complete = ({ from, to, probability, ...rest }: Partial<Record<Part, number>>): Columns | null =>
  from === undefined || to === undefined || probability === undefined
    ? null
    : { ...rest, from, to, probability };

function columnsByHeader(header: GridRow, body: Grid): Columns | null {
  const found: Partial<Record<Part, number>> = {};
  const heads = header.cells.slice(0, 30);
  for (const part of PARTS) {
    const index = [
      heads.findIndex((cell) => headingOf(cell) === part && !COUNT.test(folded(cell))),
      heads.findIndex((cell) => headingOf(cell) === part),
      heads.findIndex((cell) => SYMBOLS[part].test(folded(cell))),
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
function columnsByContent(body: Grid): { columns: Columns; evidence: number } | InputError | null {
  const used = usedColumns(body);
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

function readEdgeList(rows: Grid, header: GridRow | null, body: Grid, columns: Columns): Unchecked {
  const readNumber = numberReaderFor(body, [columns.probability, columns.cost, columns.reward]);
  const columnName = (index: number): string =>
    isBlank(header?.cells[index]) ? `${index + 1}` : quote(nameIn(header?.cells[index]));
  const width = (header ?? body[0]).cells.length;
  let lastFrom = "";
  const edges = body.map((row): Edge => {
    const stateIn = (index: number, merged = ""): string => {
      const name = withoutZeroDecimals(nameIn(row.cells[index])) || merged;
      if (name) return name;
      throw new InputError(`Row ${row.number}, column ${columnName(index)}: the state’s name is missing.`);
    };
    const amountIn = (index?: number): string | undefined =>
      index === undefined ? undefined : readNumber(row, index, columnName(index));
    const isCutShort = row.cells.length <= columns.to && filledCount(row) > 1;
    const leadsNowhere =
      !isCutShort && isBlank(row.cells[columns.to]) && isBlank(row.cells[columns.probability]);
    if (!leadsNowhere && (row.cells.length <= columns.probability || !row.cells.slice(width).every(isBlank)))
      refuseRagged(row, width);
    lastFrom = stateIn(columns.from, columns.action === undefined ? lastFrom : "");
    return {
      place: `Row ${row.number}`,
      from: lastFrom,
      action: withoutZeroDecimals(nameIn(row.cells[columns.action ?? -1])),
      to: leadsNowhere ? "" : stateIn(columns.to),
      probability: amountIn(columns.probability) ?? "",
      cost: amountIn(columns.cost),
      reward: amountIn(columns.reward),
    };
  });
  const reading = readEdges(edges);
  const read = new Map(
    PARTS.flatMap((part) => (columns[part] === undefined ? [] : [[columns[part], ROLES[part]] as const])),
  );
  const ignored = usedColumns(body).filter(
    (k) =>
      !read.has(k) && !(isBlank(header?.cells[k]) && isCounting(body.map(({ cells }) => cells[k] ?? ""))),
  );
  const roles = new Map<number, Role>(body.map(({ number }) => [number, "probabilities"]));
  if (header) roles.set(header.number, "names");
  const order = PARTS.filter((part) => columns[part] !== undefined).sort(
    (a, b) => (columns[a] ?? 0) - (columns[b] ?? 0),
  );
  return {
    ...reading,
    notices: [
      header
        ? "Read as a list of edges."
        : `Read as a list of edges with no header, whose columns are ${listText(order)}.`,
      ...(ignored.length ? [`Ignored the column ${listText(ignored.map(columnName))}.`] : []),
      ...reading.notices,
      ...skippedNotice(rows.filter(({ number }) => !roles.has(number))),
    ],
    given: (columns.cost ?? columns.reward) === undefined ? [] : ["cost"],
    account: { rows: roles, columns: read },
    doubtful: !header,
  };
}

/** Rows that are edges, or that name a state that edges lead to. */
function edgeRows(rows: Grid, columns: Columns): Grid {
  const targets = new Set(rows.map(({ cells }) => nameIn(cells[columns.to])));
  const isEdge = (row: GridRow): boolean => isNumeric(row.cells[columns.probability] ?? "") || holdsData(row);
  const last = rows.findLastIndex(isEdge);
  return rows.filter((row, k) => {
    const from = nameIn(row.cells[columns.from]);
    if (isTotal(from) && !targets.has(from) && isBlank(row.cells[columns.to])) return false;
    return isEdge(row) || (from !== "" && targets.has(from)) || (k < last && filledCount(row) > 1);
  });
}

/** The reading of a region as a list of edges, if it has one. */
export function edgeListIn({ rows: all, spaced, rowRoles, columnRoles }: Region): Proposal | null {
  const rows = all.filter((row) => filledCount(row) > 0);
  const chosen = Object.fromEntries(
    [...columnRoles].flatMap(([k, role]) =>
      PARTS.filter((part) => ROLES[part] === role).map((part) => [part, k]),
    ),
  );
  const overruled = (columns: Partial<Columns> | null): Columns | null =>
    complete({
      ...Object.fromEntries(Object.entries(columns ?? {}).filter(([, k]) => !columnRoles.has(k))),
      ...chosen,
    });
  const start = rows.findIndex(
    (row) =>
      tallyOf(row).numbers > 0 && filledCount(row) > 2 && (holdsData(row) || !readsAsTitle(row, spaced)),
  );
  const from = (header: GridRow | null, below: Grid, columns: Columns, evidence: number): Proposal =>
    propose(NAME, evidence, () => readEdgeList(rows, header, edgeRows(below, columns), columns));
  for (let at = Math.min(rows.length - 1, MOST_TITLES) - 1; at >= 0; at--) {
    if (
      tallyOf(rows[at]).numbers > Number(rows[at].cells.at(-1) === "0") &&
      rowRoles[rows[at].number] !== "names"
    )
      continue;
    const below = rows.slice(at + 1);
    // pandas prints no heading over its index.
    const isShort =
      rows[at].cells.length === below[0].cells.length - 1 &&
      isCounting(below.slice(0, 5).map(({ cells }) => cells[0]));
    const header = isShort ? { ...rows[at], cells: ["", ...rows[at].cells] } : rows[at];
    const found = columnsByHeader(header, below);
    const columns = (found || rowRoles[header.number] === "names") && overruled(found);
    if (columns) return from(header, below, columns, EVIDENCE.names);
  }
  if (
    start < 0 ||
    rows.slice(0, start).some((row) => holdsData(row) && filledCount(row) > 1 && tallyOf(row).texts === 0)
  )
    return null;
  const [first, ...later] = rows.slice(start);
  const isNamedLater = (cell: string): boolean => later.some(({ cells }) => cells.includes(cell));
  const isHeader =
    first.cells.at(-1) === "0" && later.length > 0 && !first.cells.slice(0, -1).some(isNamedLater);
  const below = isHeader ? later : rows.slice(start);
  const guessed = columnsByContent(below.filter(holdsData));
  const known = guessed instanceof InputError ? null : guessed;
  const columns = overruled(
    known?.columns ??
      (chosen.to === undefined ? null : { from: usedColumns(below)[0], probability: chosen.to + 1 }),
  );
  if (columns)
    return from(null, below, columns, chosen.to === undefined && known ? known.evidence : EVIDENCE.names);
  return guessed instanceof InputError ? { name: NAME, evidence: EVIDENCE.shape, outcome: guessed } : null;
}
