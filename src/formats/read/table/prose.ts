import { listText } from "../../../model/display.ts";
import { cached } from "../../../model/model.ts";
import { quote } from "../../../model/number-text.ts";
import {
  filledCells,
  type Grid,
  type GridRow,
  isNumeric,
  isText,
  isWholeNumber,
  tallyOf,
  textOf,
} from "./grid.ts";
import { roughly } from "./numbers.ts";

// Telling the words around a table from the table.

const NUMBERED_TITLE =
  /^\W*(?:table|tab\.|fig(?:ure|\.)?|example|exercise|problem|question|homework|chapter|section|lecture|week|page|version|matrix|action|decision|source|note)\b/i;

const TITLE_WORDS =
  /\b(?:matri(?:x|ces)|table|transitions?|probabilit(?:y|ies)|chain|markov|model|example|exercise|problem|homework|lecture|data|the|of)\b|[=:]$|^#/i;

const YEAR = /^\s*(?:19|20)\d\d\s*$/;

/** A row of a table's body, and not a title with a number in it. */
export const holdsData = cached((row: GridRow): boolean => {
  const { numbers, texts } = tallyOf(row);
  if (numbers === 0) return false;
  if (texts === 0) return numbers > 1 || !YEAR.test(textOf(row));
  const filled = filledCells(row);
  const isNumberedTitle =
    texts >= numbers &&
    NUMBERED_TITLE.test(filled[0]) &&
    !/\d/.test(filled[0]) &&
    filled.every((cell) => isText(cell) || isWholeNumber(cell));
  if (isNumberedTitle || texts > numbers + 3) return false;
  if (numbers > 1) return true;
  const number = filled.find(isNumeric);
  return !YEAR.test(number ?? "") && (texts === 1 || !isNumeric(filled[0]) || roughly(number) <= 1);
});

/** Numbers side by side, which no reading may pass over in silence, however the line was split. */
export function holdsNumbers(row: GridRow): boolean {
  const words = textOf(row)
    .slice(0, 2000)
    .split(/[\s;|]+|,(?!\d)/);
  return words.some((word, k) => k > 0 && /^[\d.,/%]+$/.test(word) && /^0|^[\d]*[./]\d/.test(words[k - 1]));
}

const kindOf = (word: string): number => [/^\p{Lu}/u, /^\p{Ll}/u].findIndex((kind) => kind.test(word));

/** Words that could be one name for each column, but read as a title. Between spaces, names all begin alike and a title’s words do not. */
export const readsAsTitle = (row: GridRow, spaced: boolean): boolean =>
  TITLE_WORDS.test(textOf(row)) ||
  (spaced && kindOf(textOf(row)) === 0 && filledCells(row).some((word) => kindOf(word) !== 0));

export const skippedNotice = (rows: Grid): string[] =>
  rows.length
    ? [
        `Skipped as text around the table: ${listText(
          rows.map((row, k) => (k < 4 ? `row ${row.number}, ${quote(textOf(row))}` : "")),
          4,
        )}.`,
      ]
    : [];
