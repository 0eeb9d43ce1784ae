import { filledCount, type Grid } from "./grid.ts";
import type { ColumnField, Layout } from "./layout.ts";
import { headingOf, nameIn } from "./names.ts";

const LEAD = /^state,action,initial,reward,cost(?:,may_stop)?(?:,discount)?$/;

/** An exported sheet has its fields and then a column for each state in order, whatever the states are called. */
export function exportedLayout(grid: Grid): Layout | null {
  const [header] = grid;
  if (header?.cells[0] !== "state" || header.cells[1] !== "action") return null;
  const rows = grid
    .slice(1)
    .filter((row) => filledCount(row) > 0)
    .map((row) => ({ row, name: nameIn(row.cells[0]) }));
  const names = [...new Set(rows.map(({ name }) => name))];
  const lead = header.cells.slice(0, Math.max(0, header.cells.length - names.length));
  const isExported =
    LEAD.test(lead.join()) &&
    names.every((name, k) => name !== "" && name === nameIn(header.cells[lead.length + k])) &&
    rows.every(({ row }) => row.cells.length === header.cells.length);
  if (!isExported || rows.length === 0) return null;
  return {
    header,
    nameColumn: 0,
    fields: Object.fromEntries(lead.slice(1).map((head, k) => [headingOf(head) as ColumnField, k + 1])),
    targets: names.map((name, k) => ({ name, index: lead.length + k })),
    rows,
    vectors: [],
    skipped: [],
    notices: [],
  };
}
