import { listText } from "../../../model/display.ts";

import { quote } from "../../../model/number-text.ts";
import { InputError } from "../reading.ts";
import {
  filledCells,
  type Grid,
  type GridRow,
  isBlank,
  isNumeric,
  isText,
  isWholeNumber,
  textOf,
} from "./grid.ts";
import { isTotal } from "./names.ts";
import { roughly } from "./numbers.ts";

// Telling the words around a table from the table.

const NUMBERED_TITLE =
  /^\W*(?:table|tab\.|fig(?:ure|\.)?|example|exercise|problem|question|homework|chapter|section|lecture|week|page|version|matrix|action|decision|source|note)\b/i;

const TITLE_WORDS =
  /\b(?:matri(?:x|ces)|table|transitions?|probabilit(?:y|ies)|chain|markov|example|homework)\b|[=:]$|^#/i;
/** These may be part of a name in a cell of its own, but hardly a name between spaces. */
const SPACED_TITLE_WORDS =
  /\b(?:model|exercise|problem|lecture|data|process|system|random|weather|switching|stochastic|gambler|market|loyalty|mobility|ratings|dynamics|forecast|states|the|of)\b/i;

const YEAR = /^\s*(?:19|20)\d\d\s*$/;

/** A row of a table's body, and not a title with a number in it. */
export function holdsData(row: GridRow): boolean {
  const { numbers, texts } = row;
  if (numbers === 0 || texts > numbers + 3) return false;
  if (numbers > Math.max(1, texts)) return true;
  const filled = filledCells(row);
  const isNumberedTitle =
    NUMBERED_TITLE.test(filled[0]) &&
    !isBlank(row.cells[row.cells.indexOf(filled[0]) + 1]) &&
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

/** Such as “%” or “–” under the headings, with nothing where a state's name would be. */
export const isUnits = (row: GridRow): boolean =>
  isBlank(row.cells[0]) && !/\d/.test(textOf(row)) && row.texts > 0;

export function refuseStrayNumbers(skipped: Grid): void {
  const stray = skipped.find((row) => holdsData(row) && holdsNumbers(row) && !isTotal(filledCells(row)[0]));
  if (stray)
    throw new InputError(
      `Row ${stray.number} holds numbers that are not part of the table. Remove it or ignore it.`,
      { question: "roles" },
    );
}

/** Words that could be one name for each column, but read as a title. Between spaces, so does one capital with none after it. */
export function readsAsTitle(row: GridRow, spaced: boolean): boolean {
  const text = textOf(row);
  return (
    TITLE_WORDS.test(text) ||
    (spaced && (SPACED_TITLE_WORDS.test(text) || /^\p{Lu}[\p{Ll}'’]+(?: \P{Lu}+)$/u.test(text)))
  );
}

export const skippedNotice = (rows: Grid): string[] =>
  rows.length
    ? [
        `Skipped as text around the table: ${listText(
          rows.map((row, k) => (k < 4 ? `row ${row.number}, ${quote(textOf(row))}` : "")),
          4,
        )}.`,
      ]
    : [];
