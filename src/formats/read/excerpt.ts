import type { Account } from "./proposal.ts";
import type { Excerpt, ExcerptRow } from "./reading.ts";
import { isBlank, widthOf } from "./table/grid.ts";
import { linesOf } from "./text/lines.ts";

const MOST_LINES = 400;
const MOST_ROWS = 60;
const MOST_COLUMNS = 24;
const MOST_CHARACTERS = 160;
/** How much is shown of what comes before the first row that was read, when the input is too long to show. */
const LEAD = 10;

/** The part of the input to show beside a reading. */
export function excerptOf(account: Account | undefined, text: string): Excerpt {
  let first = Number.POSITIVE_INFINITY;
  for (const number of account?.rows.keys() ?? []) first = Math.min(first, number);
  const shown = (number: number, cells: readonly string[]): ExcerptRow => ({
    number,
    cells: cells.slice(0, MOST_COLUMNS).map((cell) => cell.slice(0, MOST_CHARACTERS)),
    role: account?.rows.get(number) ?? "ignored",
  });
  if (account?.grid) {
    const filled = account.grid.filter(
      ({ number, cells }) => account.rows.has(number) || !cells.every(isBlank),
    );
    const start =
      filled.length > MOST_ROWS ? Math.max(0, filled.findIndex(({ number }) => number === first) - LEAD) : 0;
    const rows = filled.slice(start, start + MOST_ROWS);
    const width = widthOf(rows);
    return {
      rows: rows.map(({ number, cells }) => shown(number, cells)),
      columns: Array.from(
        { length: Math.min(width, MOST_COLUMNS) },
        (_, k) => account.columns?.get(k) ?? "ignored",
      ),
      isCut: rows.length < filled.length || width > MOST_COLUMNS,
    };
  }
  const start = Number.isFinite(first) && first > MOST_LINES / 2 ? first - LEAD : 1;
  const rows: ExcerptRow[] = [];
  for (const line of linesOf(text)) {
    if (rows.length === MOST_LINES) return { rows, isCut: true };
    if (line.number >= start) rows.push(shown(line.number, [line.text]));
  }
  return { rows, isCut: start > 1 };
}
