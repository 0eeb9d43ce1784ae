import { InputError } from "../reading.ts";
import { isNumeric } from "../table/grid.ts";
import type { Line } from "./lines.ts";
import { isSentence } from "./sentences.ts";

// A matrix too wide for the console is printed in pieces, which are put side by side again.

const COLUMNS = /^\s*Columns? (\d+)(?: (?:through|and|to) (\d+))?:?\s*$/;

const endsInNumber = ({ text }: Line): boolean =>
  isNumeric(text.trimEnd().slice(-100).split(/\s/).at(-1) ?? "") && !isSentence(text.trim());
const beside = (left: readonly Line[], right: readonly Line[], cut: number): Line[] =>
  left.map((line, k) => ({
    ...line,
    text: `${line.text.replace(/ \\ *$/, "").trimEnd()}  ${right[k].text.slice(cut)}`,
  }));

/** MATLAB and Octave say which columns each piece holds. */
function byAnnouncement(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  let [rows, reached] = [0, 0];
  for (let at = 0; at < lines.length; ) {
    const line = lines[at++];
    const [, first, last = first] = COLUMNS.exec(line.text) ?? [];
    if (!first) {
      joined.push(line);
      reached = 0;
      continue;
    }
    const start = at;
    while (at < lines.length && !COLUMNS.test(lines[at].text) && endsInNumber(lines[at])) at++;
    const piece = lines.slice(start, at);
    if (first !== "1" && (Number(first) !== reached + 1 || piece.length !== rows))
      throw new InputError(
        `Line ${line.number}: these columns do not continue those before them. Copy the whole of the output.`,
      );
    for (const row of first === "1" ? piece : beside(joined.splice(joined.length - rows), piece, 0))
      joined.push(row);
    [rows, reached] = [piece.length, Number(last)];
  }
  return joined;
}

interface Piece {
  readonly head: Line[];
  readonly body: Line[];
}

const indentOf = ({ text }: Line): number => text.search(/\S/);

function piecesOf(lines: readonly Line[]): Piece[] {
  const pieces: Piece[] = [];
  // The corner of a crosstab comes again over each piece.
  const corner = lines
    .find(({ text }) => /^\S/.test(text) && text.trimEnd().endsWith(" \\"))
    ?.text.split("  ", 1)[0];
  for (const [k, line] of lines.entries()) {
    const labelEnd = lines[k + 1]?.text.search(/\S\s/) ?? -1;
    const isHead =
      !endsInNumber(line) ||
      (corner !== undefined && line.text.startsWith(`${corner}  `)) ||
      (labelEnd >= 0 && indentOf(line) > labelEnd);
    if (pieces.length === 0 || (isHead && pieces[pieces.length - 1].body.length))
      pieces.push({ head: [], body: [] });
    pieces[pieces.length - 1][isHead ? "head" : "body"].push(line);
  }
  return pieces;
}

const WIDEST_LABEL = 120;

/** The width of the labels that both pieces begin their lines with, or 0. */
function labelWidth(left: readonly Line[], right: readonly Line[], headLines: number): number {
  const at = (line: Line, k: number): string => line.text[k] ?? " ";
  let [width, inked] = [0, 0];
  for (let k = 0; k < WIDEST_LABEL && left.every((line, row) => at(line, k) === at(right[row], k)); k++) {
    if (left.every((line) => at(line, k) === " ")) width = inked;
    else if (left.some((line, row) => (row >= headLines || k === inked) && at(line, k) !== " "))
      inked = k + 1;
  }
  const labels = left.slice(headLines).map(({ text }) => text.slice(0, width).trim());
  return labels.includes("") || new Set(labels).size < labels.length ? 0 : width;
}

const sortedWords = (lines: readonly Line[]): string =>
  lines
    .flatMap(({ text }) => text.trim().split(/\s+/))
    .sort()
    .join();

/** R and pandas repeat the rows' names under other columns' names. */
function byLabels(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  let previous: Piece = { head: [], body: [] };
  for (const piece of piecesOf(lines)) {
    const { head, body } = piece;
    const over = previous.head.slice(-head.length);
    const fits =
      body.length > 1 &&
      body.length === previous.body.length &&
      head.length <= 2 &&
      !head.some(({ text }) => isSentence(text.trim())) &&
      over.length === head.length;
    const own = [...head, ...body];
    const width =
      fits && sortedWords(over) !== sortedWords(head)
        ? labelWidth([...over, ...previous.body], own, head.length)
        : 0;
    for (const line of width ? beside(joined.splice(-own.length), own, width) : own) joined.push(line);
    if (!width) previous = piece;
  }
  return joined;
}

export function unwrapped(lines: readonly Line[]): { lines: Line[]; notices: string[] } {
  const joined = lines.some(({ text }) => COLUMNS.test(text)) ? byAnnouncement(lines) : byLabels(lines);
  const notices =
    joined.length < lines.length ? ["The columns were printed in pieces, which were put side by side."] : [];
  return { lines: joined, notices };
}
