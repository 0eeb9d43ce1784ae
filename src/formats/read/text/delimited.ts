import Papa from "papaparse";
import { progress } from "../progress.ts";
import { InputError } from "../reading.ts";
import { GridCollector, MOST_CELLS } from "../table/collector.ts";
import { checkExtent, type Grid, type GridRow, gridRow, isNumeric } from "../table/grid.ts";
import { type Line, lineCounter, linesOf } from "./lines.ts";
import { wordsOf } from "./words.ts";

export const SPACES = " ";
const RARE = ["\t", ";", "|"];
/** In order of preference. A comma comes late because it may be a decimal mark. */
const DELIMITERS = [...RARE, SPACES, ",", "，"];
const SAMPLE_LINES = 60;
const SAMPLE_CHARACTERS = 200_000;

interface TextRow extends Pick<GridRow, "number" | "cells"> {
  /** A quote that is never closed would swallow the rest of the table. */
  readonly isBroken?: boolean;
}

/** Where a record ends that starts with this line, since a quoted name may hold line ends. */
function endOfRecord(text: string, { offset }: Line): number {
  const marks = /["\n]/g;
  marks.lastIndex = offset;
  let isOpen = false;
  while (marks.test(text)) {
    if (text[marks.lastIndex - 1] === '"') isOpen = !isOpen;
    else if (!isOpen) return marks.lastIndex - 1;
  }
  return text.length;
}

function plainCells(line: string, delimiter: string): string[] {
  const cells = line.split(delimiter, MOST_CELLS);
  if (cells.length === MOST_CELLS && /[\p{L}\d]/u.test(line.slice(cells.join(delimiter).length)))
    checkExtent(0, MOST_CELLS);
  return cells;
}

function quotedCells(record: string, delimiter: string): Omit<TextRow, "number"> {
  if (record.split(delimiter, 20 * MOST_CELLS).length === 20 * MOST_CELLS) checkExtent(0, MOST_CELLS);
  // Papa takes a quote after a space literally, and people do write: a, "b".
  const tidy = / "/.test(record)
    ? record.replace(/"[^"]*"|([,;]) +(?=")/g, (match, mark) => mark ?? match)
    : record;
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: "\n" });
  return { cells: data[0] ?? [], isBroken: data.length > 1 || errors.some(({ type }) => type === "Quotes") };
}

/** The rows that have any cells, numbered as a spreadsheet would. Papa sees one at a time, or blank lines would fill the memory. */
export function* recordsOf(text: string, delimiter: string): Generator<TextRow> {
  let [end, swallowed] = [-1, 0];
  for (const line of linesOf(text, delimiter === SPACES ? "" : delimiter)) {
    if (line.offset <= end) continue;
    const number = line.number - swallowed;
    if (delimiter === SPACES) yield { number, cells: wordsOf(line.text) };
    else if (!line.text.includes('"') || !/(?:^|[,;\t|] {0,20})"/.test(line.text))
      yield { number, cells: plainCells(line.text, delimiter) };
    else {
      end = endOfRecord(text, line);
      const record = text.slice(line.offset, end);
      swallowed += lineCounter(record)(record.length) - 1;
      const row = quotedCells(record, delimiter);
      // A sentence may quote a word.
      const isProse =
        row.isBroken &&
        record === line.text &&
        !/\d/.test(record) &&
        !record.startsWith('"') &&
        end < text.length;
      yield isProse ? { number, cells: [record] } : { number, ...row };
    }
  }
}

/** Several numbers in one cell, or one with its comma: the sign of a wrong delimiter. */
const isGlued = (cell: string): boolean =>
  /^\s*[-\d.]+,\s*$/.test(cell) ||
  (!isNumeric(cell) && /\d/.test(cell) && /^[-+.\d%/e]+[\s;,|][-+.\d%/e\s;,|]*$/i.test(cell.trim()));

const isGood = (row: TextRow): boolean =>
  !row.isBroken && row.cells.length > 1 && row.cells.some(isNumeric) && !row.cells.some(isGlued);
/** A row of mostly words may be only a title with a number in it. */
function weightOf({ number, cells }: TextRow): number {
  const { numbers, texts } = gridRow(number, cells);
  return numbers >= Math.max(2, texts) ? 3 : 1;
}

function sampleOf(text: string): string[] {
  const lines: string[] = [];
  let room = SAMPLE_CHARACTERS;
  for (const line of linesOf(text)) {
    if (lines.push(line.text.slice(0, room)) === SAMPLE_LINES) break;
    room -= line.text.length;
    if (room <= 0) break;
  }
  return lines;
}

/** The delimiter that splits the first lines best into numbers. */
export function delimiterOf(text: string): string {
  const lines = sampleOf(text);
  const sample = lines.join("\n");
  const withNumbers = lines
    .filter((line) => /\d/.test(line))
    .map((line) => line.replace(/"[^"]*"|\[,?\d+,?\]|\(\w{1,20}(?:, ?\w{1,20}){1,9}\)/g, "x"));
  const commaSeparates =
    2 * withNumbers.filter((line) => /\D,|,\D/.test(line) && /,\s*[-.\dx]/.test(line)).length >
    withNumbers.length;
  const present = DELIMITERS.filter((own) => (own === SPACES ? !commaSeparates : sample.includes(own)));
  const good = present.map((own) => [...recordsOf(sample, own)].filter(isGood));
  const most = Math.max(0, ...good.map((rows) => rows.length));
  if (most === 0) return present.find((own) => own !== SPACES) ?? SPACES;
  // Tabs, semicolons and bars are rare in titles, so they need not be the very best.
  const rare = present.find(
    (own, k) => RARE.includes(own) && (2 * good[k].length > most || good[k].length > 1),
  );
  const scores = good.map((rows) => rows.reduce((sum, row) => sum + weightOf(row), 0));
  return rare ?? present[scores.indexOf(Math.max(...scores))];
}

export function delimitedGrid(text: string, delimiter: string): Grid {
  const grid = new GridCollector();
  let read = 0;
  for (const { number, cells, isBroken } of recordsOf(text, delimiter)) {
    if (isBroken)
      throw new InputError(
        `Row ${number} has a quotation mark that is not closed, or text after one that is. Mend the quotes.`,
      );
    grid.add(number, cells);
    read += cells.length;
    progress("splitting", Math.min(1, (2 * read) / text.length));
  }
  return grid.rows;
}

/** Semicolons come from countries where a point may group thousands. */
export function groupingNotices(text: string, delimiter: string): string[] {
  const doubtful =
    delimiter === ";" &&
    !/(?:^|;)"?-?0?\.\d/m.test(text) &&
    /(?:^|;)"?(-?[1-9]\d{0,2}\.\d{3})"?(?:;|$)/m.exec(text)?.[1];
  return doubtful
    ? [`The point in “${doubtful}” was read as a decimal mark. If it groups thousands, remove it.`]
    : [];
}
