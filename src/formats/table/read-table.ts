import { InputError, type Reading } from "../reading.ts";
import { splitCode } from "./code.ts";
import { splitDelimited } from "./delimited.ts";
import { edgeLayout, readEdgeList } from "./edge-list.ts";
import { isNumeric } from "./grid.ts";
import { readMatrix } from "./matrix.ts";
import { withoutBlankColumns, withoutBlankRows, withoutProse } from "./trim.ts";

/** Any table: a matrix, a sheet or an edge list, as delimited text or as source code. */
export function readTable(text: string): Reading {
  const whole = splitCode(text) ?? splitDelimited(text);
  if (withoutBlankRows(whole).length === 0) throw new InputError("The table is empty.");
  if (!whole.some(({ cells }) => cells.some(isNumeric))) {
    throw new InputError(
      "There are no numbers to read here. Give a JSON model, a matrix, a sheet or a list of edges.",
    );
  }
  const notices: string[] = [];
  const grid = withoutProse(whole, notices);
  const tight = withoutBlankColumns(withoutBlankRows(grid));
  const layout = edgeLayout(tight);
  const reading = layout ? readEdgeList(tight, layout) : readMatrix(grid);
  return { ...reading, notices: [...reading.notices, ...notices] };
}
