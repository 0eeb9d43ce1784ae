import { LIMITS } from "../../../model/limits.ts";
import { EVIDENCE } from "../proposal.ts";
import type { Role } from "../reading.ts";
import { filledCount, type Grid, type GridRow, isBlank, usedColumns, usualWidth } from "./grid.ts";
import {
  couldNumberStates,
  hasHeadings,
  type Naming,
  namingBy,
  standsOver,
  withCorner,
  withHeadings,
} from "./headers.ts";
import { headingOf } from "./names.ts";
import { holdsData, holdsNumbers } from "./prose.ts";

/** Part of a grid, with what the user has said about its rows and columns. */
export interface Region {
  readonly rows: Grid;
  /** Split at spaces, so a title falls into cells just as a header does. */
  readonly spaced: boolean;
  readonly rowRoles: Readonly<Record<number, Role>>;
  readonly columnRoles: ReadonlyMap<number, Role>;
}

/** One way to divide a region's rows. */
export interface Frame {
  readonly above: Grid;
  readonly header: GridRow | null;
  /** With the footnotes, which only a reader that knows the names can tell from rows. */
  readonly below: Grid;
  /** The column whose cells the header repeats. */
  readonly nameColumn?: number;
  readonly evidence: number;
}

export const MOST_TITLES = 60;
const SAMPLE = 50;

type IsBody = (row: GridRow) => boolean;

/** The rows near the first numbers. A header may itself look like data, and a title may hold a lone number. */
function candidatesIn(rows: Grid, isBody: IsBody): number[] {
  const start = Math.max(0, rows.findIndex(isBody));
  const sure = rows.findIndex((row) => isBody(row) && (row.numbers > 1 || holdsNumbers(row)));
  const from = Math.max(0, start - MOST_TITLES);
  const end = Math.min(sure < 0 ? rows.length : sure + 1, start + MOST_TITLES, rows.length - 1);
  return Array.from({ length: Math.max(0, end - from) }, (_, k) => from + k);
}

/** The row that names the most rows below it. On a tie the later one, unless it looks like data. */
function mostNaming(
  rows: Grid,
  candidates: readonly number[],
  isBody: IsBody,
): (Naming & { at: number }) | null {
  let best: (Naming & { at: number }) | null = null;
  for (const at of candidates.filter((own) => rows[own].cells.length > 1 || own === rows.length - 2)) {
    const naming = namingBy(rows[at], rows.slice(at + 1, at + 1 + LIMITS.states));
    if (naming && (!best || naming.count > best.count || (naming.count === best.count && !isBody(rows[at]))))
      best = { ...naming, at };
  }
  return best;
}

/** The ways in which the rows could be titles, a header and a body. None if there are no numbers. */
export function framesOf({ rows: all, spaced, rowRoles }: Region): Frame[] {
  const rows = all.filter((row) => filledCount(row) > 0);
  const headed = (at: number, evidence: number, nameColumn?: number): Frame => {
    const below = rows.slice(at + 1);
    const header = withHeadings(withCorner(rows[at], below), [rows[at - 1], below[0]]);
    return { above: rows.slice(0, at), header, below, nameColumn, evidence };
  };
  const chosen = rows.findIndex(({ number }) => rowRoles[number] === "names");
  if (chosen >= 0) return [headed(chosen, EVIDENCE.names)];

  const isBody: IsBody = (row) => rowRoles[row.number] === "probabilities" || holdsData(row);
  const candidates = candidatesIn(rows, isBody).filter((at) => rowRoles[rows[at].number] === undefined);
  const width = usualWidth(rows.filter(isBody));
  const named = mostNaming(rows, candidates, isBody);
  const worded = candidates.find((at) => hasHeadings(rows[at], width));
  // Under a row of headings, one that names the states is the header's second row, unless it is plainly a state's own.
  const isStateRow = (at: number, under: number): boolean =>
    at > under && isBody(rows[at]) && (at > under + 1 || !isBlank(rows[at].cells[0]));
  if (worded !== undefined && (!named || isStateRow(named.at, worded)))
    return [headed(worded, EVIDENCE.names)];
  if (named && (named.byWords || named.at === worded))
    return [headed(named.at, EVIDENCE.names, named.column)];

  const start = rows.findIndex(isBody);
  if (start < 0) return [];
  const headless: Frame = {
    above: rows.slice(0, start),
    header: null,
    below: rows.slice(start),
    evidence: EVIDENCE.shape,
  };
  const body = rows.slice(start, start + SAMPLE).filter(isBody);
  const over = headless.above.findLastIndex((row) => filledCount(row) > 1 || width < 3);
  const hasWords = over >= Math.max(0, start - 2) && standsOver(rows[over], body, spaced);
  // Numbers that agree by chance give way to a word for every column.
  if (named && !(hasWords && rows[over].texts === width && body.length <= width))
    return [headed(named.at, EVIDENCE.shape, named.column), headless];
  if (hasWords) return [headed(over, EVIDENCE.names)];
  const first = rows[start].cells.slice(usedColumns(body)[0]);
  if (!couldNumberStates(first) || start + 1 === rows.length || rowRoles[rows[start].number])
    return [headless];
  // A square of zeros and ones is a matrix, though its first row could be names.
  const isSquare = rows.filter(isBody).length === rows[start].numbers;
  return headingOf(first[0]) === "from"
    ? [headed(start, EVIDENCE.names)]
    : [headless, headed(start, isSquare ? EVIDENCE.guess : EVIDENCE.shape)];
}
