import { listText } from "../../../model/display.ts";
import type { Draft } from "../../../model/draft.ts";
import { quote } from "../../../model/number-text.ts";
import { type Edge, readEdges } from "../edges.ts";
import { EVIDENCE, type Proposal, propose, type Unchecked } from "../proposal.ts";
import { InputError, type Role } from "../reading.ts";
import {
  type Columns,
  columnsByContent,
  columnsByHeader,
  complete,
  PARTS,
  type Part,
} from "./edge-columns.ts";
import { MOST_TITLES, type Region } from "./frame.ts";
import {
  filledCount,
  type Grid,
  type GridRow,
  gridRow,
  isBlank,
  isCounting,
  isNumeric,
  refuseRagged,
  usedColumns,
} from "./grid.ts";
import { isTotal, nameIn, withoutZeroDecimals } from "./names.ts";
import { numberReaderFor, roughly } from "./numbers.ts";
import { holdsData, isUnits, readsAsTitle, refuseStrayNumbers, skippedNotice } from "./prose.ts";

const NAME = "a list of edges";

const ROLES: Record<Part, Role> = {
  from: "names",
  action: "action",
  to: "to",
  probability: "probabilities",
  cost: "cost",
  reward: "reward",
};

/** Where a column says which edges end an episode, the states that they enter must stop. */
function withEnds(edges: readonly Edge[], isEnd: (index: number) => boolean): Edge[] {
  const ends = new Set(edges.filter((edge, k) => isEnd(k) && edge.from !== edge.to).map(({ to }) => to));
  const odd = edges.find(({ from, to }, k) => !ends.has(from) && ends.has(to) !== isEnd(k));
  if (odd)
    throw new InputError(
      `${odd.place}: an episode ends on only some of the edges into ${quote(odd.to)}. Lead those to a state of their own, or ignore that column.`,
      { question: "roles" },
    );
  return edges.map((edge) => (ends.has(edge.from) ? { ...edge, to: "" } : edge));
}

/** Chances that fall well short of 1 are more likely to have lost an edge to a mistyped name than to be weights. */
const lacksEdges = ({ states }: Draft): boolean =>
  states.some(({ actions }) =>
    actions.some(({ next }) => Object.values(next).reduce((sum, text) => sum + roughly(text), 0) < 0.95),
  );

function readEdgeList(rows: Grid, header: GridRow | null, body: Grid, columns: Columns): Unchecked {
  const readNumber = numberReaderFor(body, [columns.probability, columns.cost, columns.reward]);
  const columnName = (index: number): string =>
    isBlank(header?.cells[index]) ? `${index + 1}` : quote(nameIn(header?.cells[index]));
  if (body.length === 0) throw new InputError("No edges follow the header.");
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
  const done =
    header?.cells.findIndex((cell) => /^\s*(?:done|terminated|(?:is_?)?terminal)\s*$/i.test(cell)) ?? -1;
  const reading = readEdges(
    done < 0 ? edges : withEnds(edges, (k) => /^\s*(?:true|1|yes)\s*$/i.test(body[k].cells[done] ?? "")),
  );
  const read = new Map(
    PARTS.flatMap((part) => (columns[part] === undefined ? [] : [[columns[part], ROLES[part]] as const])),
  );
  if (done >= 0) read.set(done, "setting");
  const ignored = usedColumns(body).filter(
    (k) =>
      !read.has(k) && !(isBlank(header?.cells[k]) && isCounting(body.map(({ cells }) => cells[k] ?? ""))),
  );
  const roles = new Map<number, Role>(body.map(({ number }) => [number, "probabilities"]));
  if (header) roles.set(header.number, "names");
  const skipped = rows.filter(({ number }) => !roles.has(number));
  refuseStrayNumbers(skipped);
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
      ...skippedNotice(skipped),
    ],
    given: (columns.cost ?? columns.reward) === undefined ? [] : ["cost"],
    account: { rows: roles, columns: read },
    // Words among the edges may part one action's from another's.
    doubtful:
      !header ||
      lacksEdges(reading.draft) ||
      skipped.some(({ number }) => number > body[0].number && number < body[body.length - 1].number),
  };
}

/** Rows that are edges, or that name a state that edges lead to. */
function edgeRows(rows: Grid, columns: Columns): Grid {
  const targets = new Set(rows.map(({ cells }) => nameIn(cells[columns.to])));
  const isEdge = (row: GridRow): boolean => isNumeric(row.cells[columns.probability] ?? "") || holdsData(row);
  const last = rows.findLastIndex(isEdge);
  return rows.filter((row, k) => {
    const from = nameIn(row.cells[columns.from]);
    if (k === 0 && from === "" && isUnits(row)) return false;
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
    (row) => row.numbers > 0 && filledCount(row) > 2 && (holdsData(row) || !readsAsTitle(row, spaced)),
  );
  const from = (header: GridRow | null, below: Grid, columns: Columns, evidence: number): Proposal =>
    propose(NAME, evidence, () => readEdgeList(rows, header, edgeRows(below, columns), columns));
  for (let at = 0; at < Math.min(rows.length - 1, MOST_TITLES); at++) {
    if (rows[at].numbers > Number(rows[at].cells.at(-1) === "0") && rowRoles[rows[at].number] !== "names")
      continue;
    const below = rows.slice(at + 1);
    // pandas prints no heading over its index.
    const isShort =
      rows[at].cells.length === below[0].cells.length - 1 &&
      isCounting(below.slice(0, 5).map(({ cells }) => cells[0]));
    const header = isShort ? gridRow(rows[at].number, ["", ...rows[at].cells]) : rows[at];
    const found = columnsByHeader(header, below);
    const columns = (found || rowRoles[header.number] === "names") && overruled(found);
    if (columns) return from(header, below, columns, EVIDENCE.names);
  }
  if (
    start < 0 ||
    rows.slice(0, start).some((row) => holdsData(row) && filledCount(row) > 1 && row.texts === 0)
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
