import { amended, noting, type Proposal } from "../proposal.ts";
import type { Choices } from "../reading.ts";
import type { Grid } from "../table/grid.ts";
import { proposalsIn } from "../table/proposals.ts";
import { withoutDecoration } from "./decoration.ts";
import { delimitedGrid, delimiterOf, groupingNotices, SPACES } from "./delimited.ts";
import { markdownGrid } from "./markdown.ts";
import { printedGrid } from "./printed.ts";

export const isExportedSheet = (text: string): boolean =>
  text.startsWith("state,action,initial,reward,cost,");

function split(source: string): { grid: Grid; spaced: boolean; notices: readonly string[] } {
  if (isExportedSheet(source)) return { grid: delimitedGrid(source, ","), spaced: false, notices: [] };
  const declared = /^"?sep=([^\n"])"?\n/i.exec(source);
  const text = declared ? source.slice(declared[0].length) : withoutDecoration(source);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  if (delimiter === SPACES) return { ...printedGrid(text), spaced: true };
  const grid = delimiter === "|" ? markdownGrid(text) : delimitedGrid(text, delimiter);
  return { grid, spaced: false, notices: groupingNotices(text, delimiter) };
}

/** The readings of a text as delimited or printed tables. */
export function tableProposals(text: string, choices: Choices): Proposal[] {
  const { grid, spaced, notices } = split(text);
  return proposalsIn(grid, choices, spaced).map((proposal) =>
    amended(proposal, (reading) => noting(reading, ...notices)),
  );
}
