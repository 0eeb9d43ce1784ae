import type { Frame } from "./frame.ts";
import { filledCells, type GridRow, isText, textOf } from "./grid.ts";
import type { Layout } from "./layout.ts";
import { FROM, TO } from "./names.ts";

const EARLIER =
  /^(?:from|current|present|today|this|now|origin)(?: (?:state|day|week|month|year|period))?:?$/i;
const LATER = /^(?:to|next|tomorrow|new|destination)(?: (?:state|day|week|month|year|period))?:?$/i;

const SAYS_EARLIER = /\b(?:today|now|current|this)\b|\([nt]\)/i;
const SAYS_LATER = /\b(?:tomorrow|next)\b|\([nt] ?\+ ?1\)/i;

/** Whether the labels say that each column, and not each row, holds the moves from a state. */
export function orientationOf(
  { above, below }: Frame,
  header: GridRow,
  nameColumn: number | null,
  labels: readonly string[],
  heads: readonly string[],
): Layout["byColumns"] {
  const allLater =
    labels.length > 0 && labels.every((label) => TO.test(label)) && !heads.some((head) => TO.test(head));
  const areTimed =
    labels.length > 0 &&
    labels.every((label) => SAYS_LATER.test(label)) &&
    heads.every((head) => SAYS_EARLIER.test(head));
  if (heads.length === 0) return undefined;
  if (allLater || areTimed || heads.every((head) => FROM.test(head))) return "said";
  if (above.some((row) => /\bby col(?:umn)?s\b/i.test(textOf(row)))) return "said";
  const corner = header.cells[nameColumn ?? -1]?.trim() ?? "";
  const wordsIn = (cells: readonly string[]): string[] => cells.filter(isText).map((cell) => cell.trim());
  // pandas puts the columns' label in the corner, and the rows' label under it.
  const under = below[0] && filledCells(below[0]).length === 1 ? textOf(below[0]) : "";
  const over = [
    ...wordsIn(above.at(-1)?.cells.slice(-heads.length) ?? []),
    ...(LATER.test(under) ? [corner] : []),
  ];
  const beside = [
    corner,
    under,
    ...[header, ...below.slice(0, labels.length)].flatMap(({ cells }) =>
      wordsIn(cells.slice(0, nameColumn ?? 0)),
    ),
  ];
  const [isOver, isBeside] = [
    over.some((word) => EARLIER.test(word)),
    beside.some((word) => LATER.test(word)),
  ];
  if (isOver && isBeside) return "said";
  const isAlone =
    isOver && !over.some((word) => LATER.test(word)) && !beside.some((word) => EARLIER.test(word));
  return isAlone || /^to\W+from\W*$/i.test(corner) ? "hinted" : undefined;
}
