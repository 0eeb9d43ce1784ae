import { LIMITS } from "../../../model/limits.ts";

export interface Line {
  /** From 1, as an editor would number it. */
  readonly number: number;
  readonly text: string;
  /** Where it starts in the whole. */
  readonly offset: number;
}

const NEWLINE = 10;
const PIECE = 100_000;

/**
 * The lines that are not blank. Blank ones cost no memory, however many there are.
 * A line of `delimiter` alone is a row of blank cells, but only for as many as a matrix could have.
 */
export function* linesOf(text: string, delimiter = ""): Generator<Line> {
  const content = new RegExp(`[^\\s${delimiter.replace(/[\\\]^-]/, "\\$&")}]`, "g");
  let ink = delimiter === "\t" ? /[\S\t]/g : /\S/g;
  let blankRows = 0;
  let [number, offset] = [1, 0];
  while (ink.test(text)) {
    for (let at = offset; at < ink.lastIndex; at++) {
      if (text.charCodeAt(at) !== NEWLINE) continue;
      number++;
      offset = at + 1;
    }
    const found = text.indexOf("\n", offset);
    const end = found < 0 ? text.length : found;
    const line = text.slice(offset, end);
    yield { number, text: line, offset };
    if (delimiter && line.search(content) < 0 && ++blankRows > LIMITS.states) ink = content;
    offset = end;
    ink.lastIndex = end;
  }
}

/** The number of the line at each offset. Offsets must be asked for in order. */
export function lineCounter(text: string): (offset: number) => number {
  let [number, at] = [1, 0];
  return (offset) => {
    for (; at < offset; at++) if (text.charCodeAt(at) === NEWLINE) number++;
    return number;
  };
}

/** Only the line ends, so that what follows keeps its line. */
export const blanked = (text: string): string => "\n".repeat(lineCounter(text)(text.length) - 1);

/** For a pattern within one line. `replace` would hold on to a piece for each of millions of matches. */
export function replaced(text: string, pattern: RegExp, by: string): string {
  const lineEnd = /\r?\n|\r|$/g;
  const pieces: string[] = [];
  for (let at = 0; at < text.length; at = lineEnd.lastIndex) {
    lineEnd.lastIndex = Math.min(at + PIECE, text.length);
    lineEnd.test(text);
    pieces.push(text.slice(at, lineEnd.lastIndex).split(pattern).join(by));
  }
  return pieces.join("");
}

/** In an exported sheet, a line end inside quotes is part of a name. */
export function withPlainLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  const keepsQuoted = /^"?state"?,"?action"?,/.test(text) && text.includes('"');
  if (keepsQuoted) return text.replace(/"[^"]*"|\r\n?/g, (match) => (match[0] === '"' ? match : "\n"));
  return replaced(text, /\r\n?/, "\n");
}
