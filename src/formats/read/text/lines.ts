export interface Line {
  /** From 1, as an editor would number it. */
  readonly number: number;
  readonly text: string;
  /** Where it starts in the whole. */
  readonly offset: number;
}

const NEWLINE = 10;
const PIECE = 100_000;

/** The lines that are not blank. Blank ones cost no memory, however many there are. */
export function* linesOf(text: string, ink = /\S/g): Generator<Line> {
  let [number, offset] = [1, 0];
  while (ink.test(text)) {
    for (let at = offset; at < ink.lastIndex; at++) {
      if (text.charCodeAt(at) !== NEWLINE) continue;
      number++;
      offset = at + 1;
    }
    const found = text.indexOf("\n", offset);
    const end = found < 0 ? text.length : found;
    yield { number, text: text.slice(offset, end), offset };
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

/** In an exported sheet, a line end inside quotes is part of a name. */
export function withPlainLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  const keepsQuoted = /^"?state"?,"?action"?,/.test(text) && text.includes('"');
  if (keepsQuoted) return text.replace(/"[^"]*"|\r\n?/g, (match) => (match[0] === '"' ? match : "\n"));
  // Not with `replace`, which holds on to a piece for each of millions of matches.
  const pieces: string[] = [];
  for (let at = 0; at < text.length; ) {
    const end = at + PIECE + (text[at + PIECE - 1] === "\r" && text[at + PIECE] === "\n" ? 1 : 0);
    pieces.push(text.slice(at, end).split(/\r\n?/).join("\n"));
    at = end;
  }
  return pieces.join("");
}
