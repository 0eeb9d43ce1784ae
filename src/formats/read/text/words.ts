import { MOST_CELLS } from "../table/collector.ts";
import { checkExtent } from "../table/grid.ts";

/** A quoted name, a fraction or a percentage with spaces in it, or else whatever lies between spaces. */
const WORD = /"[^"]*"(?!\S)|\d{1,30} [/⁄] \d{1,30}(?!\S)|[\d.,]{1,30}[ \u00a0\u202f]%(?!\S)|\S+/g;

export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const unquoted = (word: string): string =>
  word.length > 1 && word[0] === '"' && word.endsWith('"') ? word.slice(1, -1) : word;

export function placedWords(line: string): Word[] {
  const words: Word[] = [];
  for (const { 0: word, index } of line.matchAll(WORD))
    if (words.push({ text: unquoted(word), start: index, end: index + word.length }) === MOST_CELLS)
      checkExtent(0, MOST_CELLS);
  return words;
}

export function wordsOf(line: string): string[] {
  if (/["%]| [/⁄] /.test(line)) return placedWords(line).map(({ text }) => text);
  const words = line.trim().split(/\s+/, MOST_CELLS);
  if (words.length === MOST_CELLS) checkExtent(0, MOST_CELLS);
  return words;
}
