import { InputError, type Reading } from "../reading.ts";
import { splitCode } from "./code.ts";
import { splitDelimited } from "./delimited.ts";
import { edgeLayout, readEdgeList } from "./edge-list.ts";
import { isNumeric } from "./grid.ts";
import { readMatrix } from "./matrix.ts";
import { withoutBlankColumns, withoutBlankRows, withoutProse } from "./trim.ts";

/** Any table: a matrix, a sheet or an edge list, as delimited text or as source code. */
export function readTable(text: string): Reading {
  const notices: string[] = [];
  const whole = splitCode(text, notices) ?? splitDelimited(text, notices);
  if (withoutBlankRows(whole).length === 0) throw new InputError("The table is empty.");
  if (!whole.some(({ cells }) => cells.some(isNumeric))) {
    throw new InputError(
      "No cell here is a number such as 0.25, 1/4 or 25%. Give a JSON model, a matrix, a sheet or a list of edges. If a spreadsheet has turned fractions into dates, format its cells as text.",
    );
  }
  const grid = withoutProse(whole, notices);
  const tight = withoutBlankColumns(withoutBlankRows(grid));
  const layout = edgeLayout(tight);
  const reading = layout ? readEdgeList(tight, layout) : readMatrix(grid);
  return { ...reading, notices: [...reading.notices, ...notices] };
}
