import { listText, plural } from "../../../model/display.ts";
import { quote } from "../../../model/number-text.ts";
import { InputError } from "../reading.ts";
import { type Correspondence, correspond } from "./correspond.ts";
import type { Frame, Region } from "./frame.ts";
import { type GridRow, isNumeric, refuseRagged, textOf } from "./grid.ts";
import { headedColumns } from "./headed-columns.ts";
import { bodyOf, headedRows } from "./headed-rows.ts";
import type { Layout } from "./layout.ts";
import { allWhole, extraColumns, sumColumnOf } from "./margins.ts";
import { FROM, isTotal, nameIn, TO } from "./names.ts";
import { roughSum } from "./numbers.ts";
import { orientationOf } from "./orientation.ts";
import { holdsNumbers } from "./prose.ts";

type Named = Layout["rows"];
type Targets = Layout["targets"];

function ask(message: string): never {
  throw new InputError(message, { question: "roles" });
}

function refuseRepeats(header: GridRow, targets: Targets): void {
  const seen = new Set<string>();
  for (const { name, index } of targets) {
    if (name === "")
      ask(`Row ${header.number}: column ${index + 1} has numbers in it and no name. Name it or ignore it.`);
    if (seen.has(name)) ask(`Row ${header.number}: two columns name the state ${quote(name)}. Keep one.`);
    seen.add(name);
  }
}

function byOrder(header: GridRow, heads: readonly string[], rowCount: number): Correspondence {
  if (rowCount !== heads.length)
    ask(
      `Row ${header.number} names ${plural(heads.length, "state")}, with ${plural(rowCount, "row")} below it. Begin each row with its state’s name.`,
    );
  const names = heads.map((head) => head.replace(TO, "").replace(FROM, ""));
  return {
    rows: names,
    columns: names,
    notices: [`The rows have no names, so row ${header.number} was read as the states’ names, in order.`],
  };
}

/** Rows with no column that follow a whole matrix, and are nothing like distributions. */
function extraRows(rows: Named, targets: Targets, { rowRoles }: Region): Named {
  const [withRow, withColumn] = [rows, targets].map((own) => new Set(own.map(({ name }) => name)));
  const after = rows.findLastIndex(({ name }) => withColumn.has(name)) + 1;
  const first = rows.at(after);
  if (!first || after === 0 || rowRoles[first.row.number] || !targets.every(({ name }) => withRow.has(name)))
    return [];
  if (first.row.number > rows[after - 1].row.number + 1)
    ask(
      `Row ${first.row.number}: ${quote(first.name)} stands apart from the matrix, and has no column. Say what it is, or ignore it.`,
    );
  const columns = targets.map(({ index }) => index);
  const isFar = ({ row }: Named[number]): boolean =>
    [1, 100].every((whole) => Math.abs(roughSum(row, columns) / whole - 1) > 0.5);
  const isWhole = allWhole(
    rows.slice(0, after).map(({ row }) => row),
    columns,
  );
  return isWhole && rows.slice(after).every(isFar) ? rows.slice(after) : [];
}

const ignored = (what: string, names: readonly string[], why: string): string[] =>
  names.length
    ? [`Ignored the ${what}${names.length > 1 ? "s" : ""} ${listText(names.map(quote))}: ${why}.`]
    : [];

/** A matrix or a sheet under a header. */
export function headedLayout(frame: Frame, header: GridRow, region: Region): Layout {
  const body = bodyOf(frame, header, region);
  if (body.length === 0)
    throw new InputError(`Row ${header.number} was taken as a header, and no rows of numbers follow it.`);
  const columns = headedColumns(header, body, frame, region);
  const { nameColumn, fields, remarks } = columns;
  const headOf = (index: number): string => nameIn(header.cells[index]);
  const long = body.find(({ cells }) => cells.slice(header.cells.length).some(isNumeric));
  if (long) refuseRagged(long, header.cells.length);

  const summed = body.filter(({ cells }) => !isTotal(nameIn(cells[nameColumn ?? -1])));
  const sums = sumColumnOf(header, summed, columns.free);
  const free = columns.free.filter((index) => index !== sums || region.columnRoles.has(index));
  const { rows: labelled, vectors, summaries } = headedRows(header, body, { ...columns, free }, region);
  if (labelled.length === 0 || (free.length === 0 && (fields.reward === undefined || nameColumn === null)))
    ask(
      `Row ${header.number} is a header, but no ${free.length ? "row" : "column"} is left to hold the probabilities.`,
    );

  const heads = free.map(headOf);
  const labels = nameColumn === null ? [] : labelled.map(({ name }) => name);
  const names = nameColumn === null ? byOrder(header, heads, labelled.length) : correspond(labels, heads);
  const allRows = labelled.map(({ row }, k) => ({ row, name: names.rows[k] }));
  const allTargets = free.map((index, k) => ({ index, name: names.columns[k] }));
  const stray = fields.action === undefined ? extraRows(allRows, allTargets, region) : [];
  const rows = allRows.slice(0, allRows.length - stray.length);
  const [withRow, withColumn] = [new Set(rows.map(({ name }) => name)), new Set(names.columns)];
  const allHaveColumns = rows.every(({ name }) => withColumn.has(name));
  const extra = allHaveColumns ? extraColumns(rows, allTargets, region) : [];
  const targets = allTargets.filter((target) => !extra.includes(target));
  refuseRepeats(header, targets);
  const inBody = new Set(body);
  const passed = frame.below.filter((row) => !inBody.has(row));
  const rowless = targets.filter(({ name }) => !withRow.has(name));
  // Between spaces, stray words and states with no row are more likely a name that was cut in two.
  if (region.spaced && remarks.length && rowless.length)
    ask(
      `Row ${header.number}: its names could not be told apart at the spaces. Part the cells with tabs or commas.`,
    );
  const lost = passed.find(
    (row) => holdsNumbers(row) && rowless.some(({ name }) => textOf(row).startsWith(name)),
  );
  if (lost)
    ask(
      `Row ${lost.number} begins with a state’s name, but its cells are not parted as the others are. Mend it or ignore it.`,
    );
  return {
    header,
    nameColumn,
    fields,
    targets,
    rows,
    vectors,
    skipped: [...frame.above, ...passed],
    notices: [
      ...names.notices,
      ...(fields.discount === undefined
        ? []
        : ["Read the column “discount” as the factor for each step, and not as a rate."]),
      ...ignored("column", remarks.map(headOf).filter(Boolean), "text, and no numbers"),
      ...ignored(
        "column",
        columns.free.filter((index) => !free.includes(index)).map(headOf),
        "the sums of the rows",
      ),
      ...ignored(
        "column",
        extra.map(({ name, index }) => name || `${index + 1}`),
        "no row has that name, and the rows sum to 1 as they are",
      ),
      ...ignored("row", summaries, "a summary of the others"),
      ...ignored(
        "row",
        stray.map(({ name }) => name),
        "no column has that name, and the numbers are no distribution",
      ),
    ],
    byColumns:
      fields.action === undefined ? orientationOf(frame, header, nameColumn, labels, heads) : undefined,
    doubtful: free.length > 0 && (!allHaveColumns || rowless.length > 0),
  };
}
