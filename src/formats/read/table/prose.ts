import { listText } from "../../../model/display.ts";

import { quote } from "../../../model/number-text.ts";
import { InputError } from "../reading.ts";
import { filledCells, type Grid, type GridRow, isNumeric, isText, isWholeNumber, textOf } from "./grid.ts";
import { roughly } from "./numbers.ts";

// Telling the words around a table from the table.

const NUMBERED_TITLE =
  /^\W*(?:table|tab\.|fig(?:ure|\.)?|example|exercise|problem|question|homework|chapter|section|lecture|week|page|version|matrix|action|decision|source|note)\b/i;

const TITLE_WORDS =
  /\b(?:matri(?:x|ces)|table|transitions?|probabilit(?:y|ies)|chain|markov|model|example|exercise|problem|homework|lecture|data|process|system|random|walk|ruin|weather|switching|stochastic|the|of)\b|[=:]$|^#/i;

const YEAR = /^\s*(?:19|20)\d\d\s*$/;

/** A row of a table's body, and not a title with a number in it. */
export function holdsData(row: GridRow): boolean {
  const { numbers, texts } = row;
  if (numbers === 0 || texts > numbers + 3) return false;
  if (numbers > Math.max(1, texts)) return true;
  const filled = filledCells(row);
  const isNumberedTitle =
    NUMBERED_TITLE.test(filled[0]) &&
    !/\d/.test(filled[0]) &&
    filled.every((cell) => isText(cell) || isWholeNumber(cell));
  if (isNumberedTitle) return false;
  const number = filled.find(isNumeric) ?? "";
  return numbers > 1 || (!YEAR.test(number) && (texts < 2 || number !== filled[0] || roughly(number) <= 1));
}

/** Numbers side by side, which no reading may pass over in silence, however the line was split. */
export function holdsNumbers(row: GridRow): boolean {
  const words = textOf(row)
    .slice(0, 2000)
    .split(/[\s;|]+|,(?!\d)/);
  return words.some((word, k) => k > 0 && /^[\d.,/%]+$/.test(word) && /^0|^[\d]*[./]\d/.test(words[k - 1]));
}

export function refuseStrayNumbers(skipped: Grid): void {
  const stray = skipped.find((row) => holdsData(row) && holdsNumbers(row));
  if (stray)
    throw new InputError(
      `Row ${stray.number} holds numbers that are not part of the table. Remove it or ignore it.`,
      { question: "roles" },
    );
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
