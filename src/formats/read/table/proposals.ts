import { quote } from "../../../model/number-text.ts";
import { type Account, amended, draftIn, EVIDENCE, type Proposal } from "../proposal.ts";
import { type Choices, InputError, type Role } from "../reading.ts";
import { GridCollector } from "./collector.ts";
import { MOST_TITLES, type Region } from "./frame.ts";
import { type Grid, gridRow, isNumeric, usedColumns, widthOf } from "./grid.ts";
import { folded } from "./names.ts";
import { readingsOf } from "./one-table.ts";
import { holdsData } from "./prose.ts";
import { severalTablesIn } from "./several-tables.ts";

function columnNamed(grid: Grid, key: string): number {
  if (/^[1-9]\d*$/.test(key) && Number(key) <= widthOf(grid)) return Number(key) - 1;
  for (const { cells } of grid.slice(0, MOST_TITLES)) {
    const index = cells.findIndex((cell) => folded(cell) === folded(key));
    if (index >= 0 && cells.length > 1 && key.trim()) return index;
  }
  throw new InputError(
    `There is no column ${quote(key)}. Give its heading, or its number from 1 to ${widthOf(grid)}.`,
    { question: "roles" },
  );
}

/** The grid less what the user has said to ignore. */
function regionOf(grid: Grid, { rows = {}, columns = {} }: Choices, spaced: boolean): Region {
  const columnRoles = new Map<number, Role>(
    Object.entries(columns).map(([key, role]) => [columnNamed(grid, key), role]),
  );
  const kept = grid.filter(({ number }) => rows[number] !== "ignored");
  const hidesColumns = [...columnRoles.values()].includes("ignored");
  return {
    rows: hidesColumns
      ? kept.map(({ number, cells }) =>
          gridRow(
            number,
            cells.map((cell, k) => (columnRoles.get(k) === "ignored" ? "" : cell)),
          ),
        )
      : kept,
    spaced,
    rowRoles: rows,
    columnRoles,
  };
}

function refuseWithoutNumbers(grid: Grid): Proposal[] {
  const isTable =
    grid.filter(({ cells }) => cells.length > 1).length > 1 &&
    !grid.some(({ cells }) => cells.some(isNumeric));
  const outcome = new InputError(
    "No cell here is a number such as 0.25, 1/4 or 25%. Give a JSON model, a matrix, a sheet or a list of edges. If a spreadsheet has turned fractions into dates, format its cells as text.",
  );
  return isTable
    ? [{ name: "a table", evidence: EVIDENCE.stray, outcome, account: { grid, rows: new Map() } }]
    : [];
}

/** Whether one table takes in all the numbers, so that there is no call to look for several. */
function leavesNothing({ outcome, evidence }: Proposal, { rows }: Region): boolean {
  if (evidence === EVIDENCE.declared) return true;
  if (outcome instanceof InputError || outcome.doubtful) return false;
  const { account } = outcome;
  const data = rows.filter(holdsData);
  const holdsNumber = (k: number): boolean => data.some(({ cells }) => isNumeric(cells[k] ?? ""));
  return (
    data.every(({ number }) => account?.rows.has(number)) &&
    usedColumns(data).every((k) => account?.columns?.has(k) || !holdsNumber(k))
  );
}

/** Every reading of a grid, as one table or as several. `spaced` says that it was split at spaces. */
export function proposalsIn(grid: Grid, choices: Choices, spaced = false): Proposal[] {
  if (grid.length === 0) return [];
  const region = regionOf(grid, choices, spaced);
  const whole = readingsOf(region);
  const several = whole.some((proposal) => leavesNothing(proposal, region)) ? [] : severalTablesIn(region);
  const all = [...(several.length ? whole.filter(draftIn) : whole), ...several];
  const chosen: Account = {
    grid,
    rows: new Map(Object.entries(region.rowRoles).map(([number, role]) => [Number(number), role])),
    columns: region.columnRoles,
  };
  const shown = all.map((proposal) => ({
    ...amended(proposal, (reading) => ({ ...reading, account: { ...(reading.account ?? chosen), grid } })),
    account: chosen,
  }));
  return shown.length ? shown : refuseWithoutNumbers(grid);
}

/** The same for a worksheet's cells. */
export function gridProposals(cells: readonly (readonly string[])[], choices: Choices): Proposal[] {
  const grid = new GridCollector();
  for (const [k, row] of cells.entries()) grid.add(k + 1, row);
  return proposalsIn(grid.rows, choices);
}
