import Papa from "papaparse";
import { LIMITS } from "../../../model/limits.ts";
import { quote } from "../../../model/number-text.ts";
import { InputError } from "../reading.ts";
import { checkExtent, type Grid, type GridRow, isBlank, isNumeric } from "./grid.ts";

const SPACES = " ";
/** In order of preference. A comma comes last because it may be a decimal mark. */
const DELIMITERS = ["\t", ";", "|", SPACES, ","];
const SAMPLE_LINES = 60;
const SAMPLE_CHARACTERS = 200_000;

/** Line ends inside quotes belong to a name. */
export const withPlainLineEnds = (text: string): string =>
  text.includes("\r") ? text.replace(/"[^"]*"|\r\n?/g, (match) => (match[0] === '"' ? match : "\n")) : text;

const splitAtSpaces = (line: string): string[] =>
  line
    .replace(/(\d) %/g, "$1%")
    .match(/"[^"]*"|\S+/g)
    ?.map((word) => word.replace(/^"(.*)"$/, "$1")) ?? [];

/** Calls `take` for each row. A quote that is never closed is an error, or it would swallow the rest of the table. */
export function forEachRow(
  text: string,
  delimiter: string,
  take: (row: GridRow, broken: boolean) => void,
): void {
  let number = 0;
  if (delimiter === SPACES) {
    for (const line of text.split("\n")) take({ number: ++number, cells: splitAtSpaces(line) }, false);
    return;
  }
  // Papa takes a quote after a space literally, and people do write: a, "b".
  const tidy = text.replace(/"[^"]*"|([,;]) +(?=")/g, (match, mark) => mark ?? match);
  Papa.parse<string[]>(tidy, {
    delimiter,
    newline: "\n",
    step: ({ data, errors }) =>
      take(
        { number: ++number, cells: data },
        errors.some(({ type }) => type === "Quotes"),
      ),
  });
}

/** Several numbers in one cell: the sign of a wrong delimiter. */
const isGlued = (cell: string): boolean =>
  !isNumeric(cell) && /\d/.test(cell) && /^[-+.\d%/e]+[\s;,|][-+.\d%/e\s;,|]*$/i.test(cell.trim());

export function delimiterOf(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split("\n")
    .filter((line) => line.trim() !== "")
    .slice(0, SAMPLE_LINES);
  const sample = lines.join("\n");
  const commaSeparates =
    2 * lines.filter((line) => /\D,|,\D/.test(line.replace(/"[^"]*"|\[,?\d+,?\]/g, "x"))).length >
    lines.length;
  const present = DELIMITERS.filter(
    (delimiter) => sample.includes(delimiter) && !(delimiter === SPACES && commaSeparates),
  );
  const scores = present.map((delimiter) => {
    let good = 0;
    forEachRow(sample, delimiter, ({ cells }, broken) => {
      if (!broken && cells.length > 1 && cells.some(isNumeric) && !cells.some(isGlued)) good++;
    });
    return good;
  });
  const best = Math.max(0, ...scores);
  return (best ? present[scores.indexOf(best)] : present.find((delimiter) => delimiter !== SPACES)) ?? SPACES;
}

const MARKDOWN_RULE = /^[-:\s]*--[-:\s]*$/;

/** Rows with no cells at all are dropped. Rows of blank cells stay, since in a bare matrix they may mean zeros. */
export function splitDelimited(raw: string, notices: string[]): Grid {
  const text = withPlainLineEnds(raw);
  const declared = /^"?sep=([^\n"])"?\n/i.exec(text);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  const grid: GridRow[] = [];
  let blankRows = 0;
  forEachRow(declared ? text.slice(declared[0].length) : text, delimiter, (row, broken) => {
    if (broken)
      throw new InputError(
        `Row ${row.number} has a quotation mark that is not closed, or text after one that is. Mend the quotes.`,
      );
    const blank = row.cells.every(isBlank);
    if (blank && (row.cells.length < 2 || ++blankRows > LIMITS.states)) return;
    if (!blank && delimiter === "|" && row.cells.every((cell) => isBlank(cell) || MARKDOWN_RULE.test(cell)))
      return;
    checkExtent(
      grid.push(row) - blankRows,
      row.cells.findLastIndex((cell) => !isBlank(cell)),
    );
  });
  // Semicolons come from countries where a point may group thousands.
  const doubtful =
    delimiter === ";" &&
    !/(?:^|;)"?-?0?\.\d/m.test(text) &&
    /(?:^|;)"?(-?[1-9]\d{0,2}\.\d{3})"?(?:;|$)/m.exec(text)?.[1];
  if (doubtful)
    notices.push(
      `The point in ${quote(doubtful)} was read as a decimal mark. If it groups thousands, remove it.`,
    );
  return grid;
}
