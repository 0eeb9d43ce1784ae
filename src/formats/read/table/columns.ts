import { listText } from "../../../model/display.ts";
import { quote } from "../../../model/number-text.ts";
import { InputError } from "../reading.ts";
import { type Grid, type GridRow, isBlank, isCounting, isNumeric, isText } from "./grid.ts";
import { folded, headingOf, nameIn } from "./names.ts";
import { roughSum, type Shape } from "./shape.ts";

type Field = "action" | "initial" | "reward" | "cost";

/** What each column of a matrix or a sheet holds, and which state each row is about. */
export interface Columns {
  readonly fields: Partial<Record<Field, number>>;
  readonly targets: readonly { readonly index: number; readonly name: string }[];
  readonly rows: readonly { readonly row: GridRow; readonly name: string }[];
}

const TOTAL = /^(?:row|column|grand)?(?:sum|total)s?$|^Σ$/i;

/** R prints [1,] and [,1] where there are no names. */
const labelIn = (cell: string | undefined, printedByR: boolean): string =>
  printedByR ? nameIn(cell).replace(/^\[,?(\d+),?\]$/, "$1") : nameIn(cell);

/** A heading that also names a row is that state's column, unless it appears again for the purpose. */
function fieldsOf(
  heads: readonly string[],
  skip: number | null,
  named: ReadonlySet<string>,
): Columns["fields"] {
  const keys = heads.map(folded);
  const hasSymbols = ["r", "c"].every((symbol) => keys.includes(symbol) && !named.has(symbol));
  const fields: Columns["fields"] = {};
  for (const [index, key] of keys.entries()) {
    const heading =
      hasSymbols && key === "r" ? "reward" : hasSymbols && key === "c" ? "cost" : headingOf(heads[index]);
    const isField =
      heading === "action" || heading === "initial" || heading === "reward" || heading === "cost";
    if (isField && index !== skip && (!named.has(key) || keys.includes(key, index + 1)))
      fields[heading] ??= index;
  }
  return fields;
}

function rowNames(body: Grid, labelColumn: number, continues: boolean, printedByR: boolean): string[] {
  const names: string[] = [];
  for (const row of body) {
    // Merged cells leave the state blank in all but the first of its rows.
    const name = labelIn(row.cells[labelColumn], printedByR) || (continues ? names.at(-1) : undefined);
    if (!name) throw new InputError(`Row ${row.number}: the state’s name is missing.`);
    names.push(name);
  }
  return names;
}

/** Exact names match first. "To X" names X, and after that letter case and spacing are forgiven. */
function matchHeads(heads: readonly string[], labels: ReadonlySet<string>, notices: string[]): string[] {
  const stripped = heads.map((head) =>
    labels.has(head) ? head : head.replace(/^(?:to[\s:_.]+|(?:→|->)\s*)(?=\S)/i, ""),
  );
  const taken = new Set(stripped);
  const unmatched = new Map(
    [...labels].filter((label) => !taken.has(label)).map((label) => [folded(label), label]),
  );
  const forgiven: string[] = [];
  const names = stripped.map((head) => {
    const label = labels.has(head)
      ? head
      : (unmatched.get(folded(head)) ?? unmatched.get(head.replace(/^X(?=\d)/, "")) ?? head);
    if (label !== head) forgiven.push(`${quote(head)} to ${quote(label)}`);
    return label;
  });
  if (forgiven.length)
    notices.push(`Matched columns to rows that are spelt differently: ${listText(forgiven, 4)}.`);
  return names;
}

function isSumColumn(body: Grid, indices: readonly number[], head: string): boolean {
  if (!TOTAL.test(folded(head)) && head !== "Σ") return false;
  const sums = body.map(({ cells }) => [
    roughSum(indices.slice(0, -1).map((k) => cells[k] ?? "")),
    roughSum([cells[indices[indices.length - 1]] ?? ""]),
  ]);
  return (
    sums.every(([rest, last]) => Math.abs(rest - last) <= 0.02 * last) &&
    sums.some(([rest, last]) => rest + last > 1.5)
  );
}

const isRemarks = (body: Grid, index: number): boolean =>
  !body.some(({ cells }) => isNumeric(cells[index] ?? "")) && body.some(({ cells }) => isText(cells[index]));

function refuseRepeats(header: GridRow, targets: Columns["targets"]): void {
  const seen = new Set<string>();
  for (const { name } of targets) {
    if (name === "")
      throw new InputError(
        `Row ${header.number}: a column with numbers in it has no name. Name it or remove it.`,
      );
    if (seen.has(name))
      throw new InputError(`Row ${header.number}: two columns name the state ${quote(name)}. Keep one.`);
    seen.add(name);
  }
}

export function columnsOf({ header, body, labelColumn }: Shape, notices: string[]): Columns {
  const printedByR =
    header?.cells.slice(0, 2).some((cell) => cell.trim() === "[,1]") === true && isBlank(header.cells[0]);
  if (!header) {
    const names =
      labelColumn === null ? body.map((_, k) => `${k + 1}`) : rowNames(body, labelColumn, false, false);
    if (labelColumn !== null)
      notices.push("The columns have no names, so they were taken in the order of the rows.");
    return {
      fields: {},
      rows: body.map((row, k) => ({ row, name: names[k] })),
      targets: names.map((name, k) => ({ name, index: labelColumn === null ? k : k + 1 })),
    };
  }
  const heads = header.cells.map((cell) => labelIn(cell, printedByR));
  const named = new Set(
    labelColumn === null ? [] : body.map(({ cells }) => folded(nameIn(cells[labelColumn]))),
  );
  const fields = fieldsOf(heads, labelColumn, named);
  const isRowNumbers = (index: number): boolean =>
    heads[index] === "" && isCounting(body.map(({ cells }) => cells[index] ?? ""));
  const others = [...heads.keys()].filter(
    (k) => k !== labelColumn && !Object.values(fields).includes(k) && !(k === 0 && isRowNumbers(k)),
  );
  const remarks = others.filter(
    (k) => labelColumn !== null && !named.has(folded(heads[k])) && isRemarks(body, k),
  );
  if (remarks.length)
    notices.push(`Ignored as text: the column ${listText(remarks.map((k) => quote(heads[k])))}.`);
  const indices = others.filter((k) => !remarks.includes(k));
  if (indices.length > 1 && isSumColumn(body, indices, heads[indices[indices.length - 1]])) {
    notices.push(`Ignored the column of sums, ${quote(heads[indices.pop() ?? 0])}.`);
  }
  let names = indices.map((index) => heads[index]);
  let labels =
    labelColumn === null
      ? null
      : rowNames(
          body,
          labelColumn,
          fields.action !== undefined,
          printedByR || (body[0].cells[labelColumn]?.trim() === "[1,]" && isBlank(header.cells[0])),
        );
  if (labels && !labels.some((label) => names.includes(label)))
    labels = labels.map((label) => label.replace(/^from[\s:_.]+(?=\S)/i, ""));
  names = matchHeads(names, new Set(labels), notices);
  let rows = body;
  const last = labels?.at(-1) ?? "";
  if (labels && TOTAL.test(folded(last)) && !names.includes(last)) {
    notices.push(`Ignored the row of sums, ${quote(last)}.`);
    [rows, labels] = [rows.slice(0, -1), labels.slice(0, -1)];
  }

  // Numbers that a tool put where names were missing are no labels.
  const known = new Set(names);
  if (
    labels &&
    labels.length === names.length &&
    isBlank(header.cells[0]) &&
    labelColumn === 0 &&
    !labels.some((label) => known.has(label))
  ) {
    if (isCounting(names.map((name) => name.replace(/^[VX]/, "")))) {
      notices.push("The columns are only numbered, so they were taken in the order of the rows.");
      names = labels;
    } else if (isCounting(labels)) labels = null;
  }
  if (!labels && rows.length !== names.length) {
    throw new InputError(
      `Row ${header.number} names ${names.length} states, and ${rows.length} rows follow. Begin each row with its state’s name.`,
    );
  }
  if (!labels) notices.push("The rows have no names, so they were taken in the order of the columns.");
  const targets = indices.map((index, k) => ({ index, name: names[k] }));
  refuseRepeats(header, targets);
  return { fields, targets, rows: rows.map((row, k) => ({ row, name: (labels ?? names)[k] })) };
}
