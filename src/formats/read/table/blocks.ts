import { actionIn } from "./captions.ts";
import {
  filledCells,
  filledCount,
  type Grid,
  type GridRow,
  gridRow,
  isBlank,
  isNumeric,
  isText,
  textOf,
  usedColumns,
} from "./grid.ts";
import { holdsData } from "./prose.ts";

// Cutting a grid into the tables that stand above or beside one another.

const MOST_BLOCKS = 200;

const headsOf = (row: GridRow): string => row.cells.slice(1).join("\n");

/** A table begins with words after numbers, after a gap, or where the first header comes again. */
function stacked(rows: Grid): Grid[] {
  const blocks: GridRow[][] = [];
  let last: GridRow | undefined;
  const header = rows.find((row) => filledCount(row) > 1);
  const repeatsHeader = (row: GridRow): boolean =>
    header !== undefined &&
    isBlank(row.cells[0]) &&
    isBlank(header.cells[0]) &&
    headsOf(row) === headsOf(header);
  let hasBody = false;
  for (const row of rows) {
    if (filledCount(row) === 0) continue;
    const isApart = last !== undefined && row.number > last.number + 1;
    // A header of numbers may have a rule or a gap under it.
    const isHeader = repeatsHeader(row);
    const namesColumn =
      !isApart &&
      filledCount(row) === 1 &&
      header?.cells.slice(1).includes(row.cells[0]) &&
      isText(row.cells[0]);
    if (!last || (hasBody && !namesColumn && (isApart || isHeader || !holdsData(row)))) {
      if (blocks.push([]) > MOST_BLOCKS) return [];
      hasBody = false;
    }
    blocks[blocks.length - 1].push(row);
    hasBody ||= holdsData(row) && !isHeader;
    last = row;
  }
  return blocks;
}

const MOST_BESIDE = 10;
const TALLEST_BESIDE = 1000;

/** Each cell keeps its column. */
const only = (rows: Grid, isKept: (column: number) => boolean): Grid =>
  rows.map(({ number, cells }) => {
    const end = cells.findLastIndex((_, k) => isKept(k)) + 1;
    return gridRow(
      number,
      cells.slice(0, end).map((cell, k) => (isKept(k) ? cell : "")),
    );
  });

/** The parts between wholly blank columns. */
function betweenGaps(rows: Grid): Grid[] | null {
  const used = usedColumns(rows);
  const starts = used.filter((k, at) => at === 0 || used[at - 1] < k - 1);
  if (starts.length < 2 || starts.length > MOST_BESIDE) return null;
  const parts = starts.map((start, at) =>
    only(rows, (k) => k >= start && k < (starts[at + 1] ?? Number.POSITIVE_INFINITY) - 1),
  );
  return parts.every((part) => usedColumns(part).length > 1) ? parts : null;
}

/** The parts under a header that gives the states' names several times over. They share the first column. */
function underRepeats(rows: Grid): Grid[] | null {
  for (const { cells } of rows.slice(0, 10)) {
    const heads = cells.slice(1);
    const size = new Set(heads).size;
    const count = heads.length / size;
    const repeats =
      size > 1 &&
      count > 1 &&
      count <= MOST_BESIDE &&
      Number.isInteger(count) &&
      heads.every((head, k) => head === heads[k % size]);
    if (
      repeats &&
      rows.some((row) => row.cells[0] === heads[0] && row.cells !== cells) &&
      !isNumeric(cells[0])
    )
      return Array.from({ length: count }, (_, part) =>
        only(rows, (k) => k === 0 || Math.ceil(k / size) === part + 1),
      );
  }
  return null;
}

const sideBySide = (rows: Grid): Grid[] =>
  (rows.length <= TALLEST_BESIDE && (betweenGaps(rows) ?? underRepeats(rows))) || [rows];

/** Those with numbers in them. Words after the last are left out. */
export const blocksOf = (rows: Grid): Grid[] =>
  sideBySide(rows)
    .flatMap(stacked)
    .filter((block) => block.some(holdsData));

/** The last of a block's titles, or else the word in its header's corner. `isRead` tells the table's own rows. */
export function captionOf(block: Grid, isRead: (row: GridRow) => boolean): string {
  const body = block.findIndex(
    (row) => isRead(row) && holdsData(row) && block.indexOf(row) > block.findIndex(isRead),
  );
  const titles = block.slice(0, body < 0 ? block.findIndex(isRead) : body).filter((row) => !isRead(row));
  const title =
    titles.findLast((row) => actionIn(textOf(row))) ??
    titles.findLast(
      (row) => !/^(?:from|to|next|now|(?:next|current|to|from) state)(?: to)?:?$/i.test(textOf(row)),
    );
  if (title) return textOf(title);
  const [header, first] = block.filter(isRead);
  const hasCorner =
    first !== undefined &&
    filledCount(header) >= filledCount(first) &&
    filledCells(header).slice(1).includes(filledCells(first)[0]);
  return hasCorner ? filledCells(header)[0].trim() : "";
}
