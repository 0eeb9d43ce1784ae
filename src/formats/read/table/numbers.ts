import { cellText, parseNumber, quote } from "../../../model/number-text.ts";
import { multiply, toNumber } from "../../../model/rational.ts";
import { InputError } from "../reading.ts";
import { type Grid, type GridRow, isDash, plainDigits } from "./grid.ts";

/** Gives a cell's number in the editor's spelling, or "" for a blank. `column` names the place in an error. */
type NumberReader = (row: GridRow, index: number, column: string) => string;

const COMMA_DECIMAL = /^-?(?:0,\d+|\d*,(?:\d{1,2}|\d{4,}))\s?%?$/;
const DOT_DECIMAL = /^-?(?:0\.\d+|\d*\.(?:\d{1,2}|\d{4,}))\s?%?$/;
const THREE_AFTER_MARK = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
export const SPACE_GROUPED = /^-?\d{1,3}(?:\s\d{3})+(?:[.,]\d+)?$/;
const DATE = /^\d{1,4}[-/. ](?:[a-z]{3,}|\d{1,2}[-/.]\d{2,4})|^[a-z]{3}[- ]\d/i;

/** Thousands marks go only where they cannot be a decimal mark. */
function withoutGrouping(text: string): string {
  if (/^-?\d{1,3}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,})$/.test(text)) return text.replaceAll(",", "");
  if (/^-?\d{1,3}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,})$/.test(text))
    return text.replaceAll(".", "").replace(",", ".");
  return SPACE_GROUPED.test(text) ? text.replace(/\s/g, "").replace(",", ".") : text;
}

/** A comma after $ or £ groups thousands. */
function withoutCurrency(text: string): string {
  const [, sign, amount] = /^([-−]?)[$£] ?(\d{1,3}(?:,\d{3})*(?:\.\d+)?|\d+(?:\.\d+)?)$/.exec(text) ?? [];
  return amount ? sign + amount.replaceAll(",", "") : text.replace(/^€ ?(?=-?\d)|(?<=\d)\s?€$/, "");
}

/** What "1,500" or "1.500" means depends on the decimal mark of the other cells. */
export function numberReaderFor(body: Grid, columns: readonly (number | undefined)[]): NumberReader {
  const uses = (mark: string, pattern: RegExp): boolean =>
    body.some(({ cells }) =>
      columns.some((index = -1) => cells[index]?.includes(mark) && pattern.test(cells[index].trim())),
    );
  const commaIsDecimal = uses(",", COMMA_DECIMAL) && !uses(".", DOT_DECIMAL);

  return (row, index, column) => {
    const written = row.cells[index]?.trim() ?? "";
    if (written === "0") return written;
    if (written === "" || isDash(written)) return "";
    const cell = withoutCurrency(plainDigits(written));
    const fail = (cause: string): never => {
      throw new InputError(`Row ${row.number}, column ${column}: ${cause}`);
    };
    const mark = THREE_AFTER_MARK.exec(cell)?.[1];
    if (mark === "." && commaIsDecimal) {
      fail(
        `${quote(cell)} can be read in two ways, since other cells have decimal commas. Write ${cell.replace(".", "")} or ${cell.replace(".", ",")}.`,
      );
    }
    const text =
      mark === "," && !commaIsDecimal ? cell : withoutGrouping(cell).replace(/^([^,]*),([^,]*)$/, "$1.$2");
    if (!parseNumber(text).error) return text;
    if (cell.startsWith("="))
      fail(`${quote(cell)} is a formula with no value. Save the file again from a spreadsheet.`);
    const hint = DATE.test(cell)
      ? " A spreadsheet may have turned a fraction into a date: format the cells as text."
      : "";
    return fail(`${parseNumber(cell).error}${hint}`);
  };
}

export const isZeroText = (text: string): boolean => /^[-+]?0*\.?0*(?:e[-+]?\d+| ?%)?$/i.test(text);

/** Near enough for telling what a row or a column is. Text counts as 0. */
export function roughly(cell = ""): number {
  if (cell === "" || cell === "0") return 0;
  const { value } = parseNumber(plainDigits(cell.trim()));
  return value ? toNumber(value) : 0;
}

export const roughSum = ({ cells }: GridRow, columns: readonly number[]): number =>
  columns.reduce((sum, index) => sum + roughly(cells[index]), 0);

export const isNear = (sum: number, whole: number): boolean => Math.abs(sum - whole) <= 0.0201 * whole;

/** A cell times a number that stands before its matrix. A power of ten keeps the digits, and so what their rounding explains. */
export function scaled(cell: string, factor: string): string {
  const [value, by] = [parseNumber(cell).value, parseNumber(factor).value];
  if (!value || !by || value.n === 0n) return cell;
  const power = /^1(?:\.0*)?e([-+]?\d+)$/.exec(factor)?.[1];
  return power && /^-?[\d.]+$/.test(cell) ? `${cell}e${Number(power)}` : cellText(multiply(value, by));
}
