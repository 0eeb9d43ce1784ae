import { progress } from "../progress.ts";
import { InputError } from "../reading.ts";
import { GridCollector } from "../table/collector.ts";
import { checkExtent, type Grid, isNumeric } from "../table/grid.ts";
import { scaled } from "../table/numbers.ts";
import { cellsOfLines } from "./columns.ts";
import { type Line, linesOf } from "./lines.ts";
import { isSentence } from "./sentences.ts";
import { wordsOf } from "./words.ts";
import { unwrapped } from "./wrapped.ts";

// Tables as consoles print them, with spaces between the cells.

/** Underlines, and the types under a tibble's header. */
const NOISE = /^(?:[-_=+|]{3,}|<\w{2,5}>)$/;
const SCALE = /^(\d\.\d+e[-+]\d+) +\*$|^Common scale factor is (\S+)$/;
const ELLIPSIS = /(?:^|\s)(?:\.\.\.|[…⋮⋱⋯])(?:\s|$)/;
const OMISSION = /reached (?:getOption\("max.print"\)|'max')|^# .{0,3}\d+ more (?:rows?|variables?)/;
const BARS = /(?<!\S)\||\|(?!\S)/g;
/** What pandas leaves where a pivot has no entry. */
const MISSING = /(?<= )NaN(?!\S)/g;

const isShortened = (text: string): boolean =>
  OMISSION.test(text) ||
  (ELLIPSIS.test(text) && /\d\.\d|^[\s\d.…⋮⋱⋯]+$/.test(text) && text.length > 3 && !isSentence(text));
const isNoise = (text: string): boolean =>
  /^[-_=<+|]/.test(text) && text.split(/\s+/, 50).every((word) => NOISE.test(word));

/** R's [1,] and [,1] stand for no names, its [1] begins a vector, and Julia's 1//2 is a half. */
function plainCells(cells: readonly string[]): readonly string[] {
  if (cells[0] === "[1]" && cells.length > 1 && cells.slice(1).every(isNumeric)) return cells.slice(1);
  const plain = cells.map((cell) =>
    cell.length < 4
      ? cell
      : cell.replace(/^\[(?:,(\d+)|(\d+),)\]$/, "$1$2").replace(/^(\d+)\/\/(?=\d+$)/, "$1/"),
  );
  return cells[0] === "[,1]" ? ["", ...plain] : plain;
}

/** A sentence may end beside the matrix. A dot that a row needs is a sparse matrix's zero. */
function withoutFullStop(line: string, above = ""): string {
  if (!/\s[.,;]$/.test(line.trimEnd().slice(-2))) return line;
  const words = wordsOf(above);
  const isSpare = words.some((word) => /\d[./]\d/.test(word)) && wordsOf(line).length === words.length + 1;
  return isSpare || !line.trimEnd().endsWith(".") || line.trim() === "." ? line.trimEnd().slice(0, -1) : line;
}

function tableLines(text: string): Line[] {
  const lines: Line[] = [];
  for (const line of linesOf(text)) {
    const trimmed = line.text.trim();
    if (isShortened(trimmed))
      throw new InputError(
        `Line ${line.number}: the matrix was shortened when it was printed. Print it whole, or save it as CSV.`,
      );
    if (!isNoise(trimmed))
      checkExtent(lines.push({ ...line, text: line.text.replace(BARS, " ").replace(MISSING, "  0") }), 0);
  }
  return lines;
}

export function printedGrid(text: string): { grid: Grid; notices: string[] } {
  const { lines, notices } = unwrapped(tableLines(text));
  if (text.search(MISSING) >= 0) notices.push("Read NaN as 0.");
  const grid = new GridCollector();
  let run: Line[] = [];
  let factor = "";
  const flush = (): void => {
    let k = 0;
    for (const cells of cellsOfLines(run.map((line, at) => withoutFullStop(line.text, run[at - 1]?.text)))) {
      const own = plainCells(cells);
      grid.add(run[k].number, factor ? own.map((cell) => scaled(cell, factor)) : own);
      progress("splitting", run[k++].offset / text.length);
    }
    run = [];
  };
  for (const line of lines) {
    const trimmed = line.text.trim();
    const scale = SCALE.exec(trimmed);
    if (!scale && !isSentence(trimmed)) {
      run.push(line);
      continue;
    }
    flush();
    factor = scale ? (scale[1] ?? scale[2]) : "";
    if (scale) notices.push(`Multiplied the numbers after line ${line.number} by its ${factor}.`);
    else grid.add(line.number, [trimmed.replace(/\s{2,}/g, " ")]);
  }
  flush();
  return { grid: grid.rows, notices };
}
