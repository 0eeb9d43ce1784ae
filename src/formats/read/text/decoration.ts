import { LIMITS } from "../../../model/limits.ts";
import { isNumeric } from "../table/grid.ts";
import { type Line, linesOf } from "./lines.ts";

// What consoles, notebooks and PDF files put around a table. Every line keeps its number.

/** Before each line of output, in knitr, in a reprex and in a quotation. */
const MARGINS = [/^ ?##(?: |$)/, /^ ?#>(?: |$)/, /^>(?: |$)/];
/** The pieces of tall brackets, in Unicode and in the Symbol font's private codes. */
const TALL = /[\u239b-\u23ad\uf8eb-\uf8fe]/g;
const UPRIGHT = /[│┃║┆┊‖]/g;
const BOX_RULE = /^[\s\u2500-\u257f]+$/;
/** “P =” beside one row. */
const NAME_BEFORE = /^\s*[\p{L}][\p{L}\d_]{0,10}\s?=(?=\s)/u;
/** One row in brackets of its own. */
const BRACKETED = /^\s*[[(]([^[\]()]*)[\])][.,;]?\s*$/;
/** Round brackets about a row's numbers, or one of a pair that spans the rows. */
const OPENS = /\((?= {0,20}[\d./]{1,30} {1,20}[\d./][\d./ ]*\)?[ .,]{0,20}$)/;
const CLOSES = /(?<=\d {0,20})\)(?=[ .,]{0,20}$)/;
/** An entry of a sparse matrix, as MATLAB and SciPy print it. */
const SPARSE = /^\s*\((\d+), ?(\d+)\)\s+(\S+)\s*$/;
const SPARSE_HEADING = /^\s*Coords\s+Values\s*$/;
const MOST_LINES = LIMITS.transitions + 1000;
const LONGEST_LINE = 100_000;
const ANY = /^ ?(?:##|#>|>)|[\u239b-\u23ad\uf8eb-\uf8fe\u2500-\u257f‖]|^ {0,40}[[(]| = |\d ?\)/m;

const endsInNumbers = (line: string): boolean =>
  line
    .slice(-200)
    .split(/[\s|,]+/)
    .filter(Boolean)
    .slice(-2)
    .filter(isNumeric).length === 2;
const isOnlyNumbers = (text: string): boolean => endsInNumbers(text) && !/(?![eE])\p{L}/u.test(text);

/** Lines without the margin are then the code that printed the others. */
function withoutMargin(lines: readonly string[]): readonly string[] {
  const data = lines.filter((line) => endsInNumbers(line) && !/[(=]|[,)]\s*$/.test(line));
  const margin = MARGINS.find((own) => data.length > 1 && data.every((line) => own.test(line)));
  const isQuotation = margin === MARGINS[2];
  if (!margin || (isQuotation && !lines.every((line) => margin.test(line)))) return lines;
  return lines.map((line) => (margin.test(line) ? line.replace(margin, "") : ""));
}

function bare(line: string, isSparse: boolean): string {
  if (BOX_RULE.test(line) || SPARSE_HEADING.test(line)) return "";
  const entry = SPARSE.exec(line);
  if (entry && isSparse) return entry.slice(1).join(" ");
  const open = line.replace(TALL, " ").replace(UPRIGHT, "|");
  const unnamed = open.replace(NAME_BEFORE, (name) => " ".repeat(name.length));
  const row = BRACKETED.exec(unnamed)?.[1];
  if (row !== undefined && isOnlyNumbers(row) && !row.includes(";")) return row;
  if (line.search(TALL) >= 0) return unnamed;
  const inner = unnamed.replace(OPENS, " ");
  const closed = inner.includes("(") ? inner : inner.replace(CLOSES, " ");
  return endsInNumbers(closed) && !/[[\]();=]|, /.test(closed) ? closed : open;
}

export function withoutDecoration(text: string): string {
  if (!ANY.test(text)) return text;
  const lines: Line[] = [];
  for (const line of linesOf(text, "\t"))
    if (lines.push(line) > MOST_LINES || line.text.length > LONGEST_LINE) return text;
  const isSparse = lines.filter((line) => SPARSE.test(line.text)).length > 1;
  return withoutMargin(lines.map((line) => line.text))
    .map((line, k) => "\n".repeat(lines[k].number - (lines[k - 1]?.number ?? 1)) + bare(line, isSparse))
    .join("");
}
