import { strToU8, zipSync } from "fflate";

const NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

type Cell = number | string | null | { xml: string };

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const letters = (k: number): string =>
  (k < 26 ? "" : letters(Math.floor(k / 26) - 1)) + String.fromCharCode(65 + (k % 26));

/** A cell is a number, text, null, or `{ xml }` with all that follows its address. */
function cellXml(cell: Cell, address: string) {
  if (cell === null) return "";
  if (typeof cell === "object") return `<c r="${address}"${cell.xml}</c>`;
  return typeof cell === "number"
    ? `<c r="${address}"><v>${cell}</v></c>`
    : `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
}

const rowsXml = (rows: Cell[][]) =>
  rows
    .map(
      (row, i) =>
        `<row r="${i + 1}">${row.map((cell, j) => cellXml(cell, letters(j) + (i + 1))).join("")}</row>`,
    )
    .join("");

/** An .xlsx file with these sheets, by name. Each is its rows, or their XML. Style 1 is a date. */
export function workbook(sheets: Record<string, Cell[][] | string>) {
  const entries = Object.entries(sheets);
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<workbook ${NAMESPACE} xmlns:r="${RELATIONS}"><sheets>${entries.map(([name], k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="s${k}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${entries.map((_, k) => `<Relationship Id="s${k}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${k}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet ${NAMESPACE}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
  for (const [k, [, rows]] of entries.entries())
    parts[`xl/worksheets/sheet${k}.xml`] =
      `<worksheet ${NAMESPACE}><sheetData>${typeof rows === "string" ? rows : rowsXml(rows)}</sheetData></worksheet>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
