import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../reading.ts";
import { damaged, repack, unpack } from "./unpack.ts";

export interface Sheet {
  readonly name: string;
  readonly cells: readonly (readonly string[])[];
}

/** The library pads every row to the widest, so one far cell could ask for billions. */
const MOST_CELLS = 5_000_000;
const CELL = /<((?:\w{1,9}:)?)c( [^<>]{0,400})(?<!\/)>((?:(?!<(?:\w{1,9}:)?c[ >]).){0,20000}?)<\/\1c>/gs;
const ADDRESS = /<(?:\w{1,9}:)?(?:c|row) [^<>]{0,400}?\br=["']([A-Z]*)(\d+)["'][^<>]{0,400}>/g;

/** The library reads an error, and a formula that was never worked out, as a blank, which would count as 0. */
function withFaultsAsText(xml: string): string {
  return xml.replace(CELL, (cell, prefix: string, attributes: string, inside: string) => {
    const value = /<(?:\w+:)?v>([^<]+)</.exec(inside)?.[1];
    const isUnworked =
      value === undefined && /<(?:\w+:)?f[ >/]/.test(inside) && !/\bt=["'](?:str|inlineStr)/.test(attributes);
    if (!isUnworked && !/\bt=["']e["']/.test(attributes)) return cell;
    const text = value ?? `=${/<(?:\w+:)?f[^<>]*>([^<]*)</.exec(inside)?.[1] ?? ""}`;
    return `<${prefix}c${attributes.replace(/ t=["']\w*["']/, "")} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
  });
}

/** Cells and rows that hold only a format are dropped, since a whole column of them is common. */
const withoutBlanks = (xml: string): string =>
  xml
    .replace(/<(?:\w{1,9}:)?c [^<>]{0,400}\/>/g, "")
    .replace(/<(?:\w{1,9}:)?row [^<>]{0,400}(?:\/>|><\/(?:\w{1,9}:)?row>)/g, "");

function areaOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(ADDRESS)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((count, letter) => count * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * (columns + 4);
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? "a date" : cell.toISOString().slice(0, 10);
  // A spreadsheet shows 15 digits, and the rest are dust.
  return typeof cell === "number" ? String(Number(cell.toPrecision(15))) : String(cell ?? "");
}

export async function sheetsOf(archive: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(archive);
    let area = 0;
    for (const [name, xml] of parts) {
      if (!xml.includes("sheetData")) continue;
      parts.set(name, withFaultsAsText(withoutBlanks(xml)));
      area += areaOf(parts.get(name) ?? "");
    }
    if (area > MOST_CELLS)
      throw new InputError(
        "The workbook’s sheets span more cells than the limit of 5 million. Clear any far cells, or copy the table to a workbook of its own.",
      );
    const sheets = await readXlsxFile(repack(parts), { trim: false });
    return sheets.map(({ sheet, data }) => ({ name: sheet, cells: data.map((row) => row.map(textOf)) }));
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}
