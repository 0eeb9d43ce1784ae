import { listText } from "../../../model/display.ts";
import { quote } from "../../../model/number-text.ts";
import { InputError } from "../reading.ts";
import { isCounting } from "./grid.ts";
import { FROM, folded, keyOf, misspellingIn, TO } from "./names.ts";

/** The state that each row and each column names. */
export interface Correspondence {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly notices: readonly string[];
}

type Names = readonly string[];

const MOST_ABBREVIATED = 50;

/** Each name less the words that all begin or end with, as in “sun today” or “P(sun)”. */
function coresOf(names: Names): string[] {
  const words = names.map((name) => name.slice(0, 200).match(/\p{L}+|\d+|[^\p{L}\d]/gu) ?? []);
  const shared = (at: (own: string[], k: number) => string | undefined, room: number): number => {
    let count = 0;
    while (count < room && words.every((own) => at(own, count) === at(words[0], count))) count++;
    return count;
  };
  const room = names.length > 1 ? words.reduce((least, own) => Math.min(least, own.length - 1), 200) : 0;
  const before = shared((own, k) => own[k], room);
  const after = shared((own, k) => own.at(-1 - k), room - before);
  return words.map((own) => own.slice(before, own.length - after).join(""));
}

function abbreviates(short: string, long: string): boolean {
  const letters = folded(short);
  const initials = (long.match(/[\p{L}\d]+/gu) ?? []).map((word) => word[0].toLowerCase()).join("");
  const inBrackets = long.includes(`(${short})`);
  return (
    inBrackets || (/^\p{L}+$/u.test(letters) && folded(long).startsWith(letters)) || initials === letters
  );
}

/** For each column, the row that it abbreviates or spells out. A name that fits two is settled by its place. */
function byAbbreviation(rows: Names, columns: Names): (string | undefined)[] | null {
  if (rows.length > MOST_ABBREVIATED || columns.length > MOST_ABBREVIATED) return null;
  const matches = columns.map((column, k) => {
    const fits = rows.filter((row) => abbreviates(column, row) || abbreviates(row, column));
    return fits.length === 1 ? fits[0] : fits.find((row) => row === rows[k]);
  });
  const found = matches.filter(Boolean);
  return found.length === rows.length && new Set(found).size === rows.length ? matches : null;
}

/** Exact names match first. Then “To X” names X, and letter case and spacing are forgiven. */
function bySpelling(rows: Names, columns: Names): (string | undefined)[] {
  const [exact, taken] = [new Set(rows), new Set(columns)];
  const free = new Map(rows.filter((row) => !taken.has(row)).map((row) => [keyOf(row), row]));
  const dotted = (name: string): string => keyOf(name).replace(/[^\p{L}\d]/gu, "");
  const mangled = new Map([...free.values()].map((row) => [dotted(row), row]));
  return columns.map((column) => {
    const bare = column.replace(TO, "").replace(FROM, "");
    if (exact.has(column) || (exact.has(bare) && !taken.has(bare))) return exact.has(column) ? column : bare;
    // R turns every sign in a column's name into a dot.
    return (
      free.get(keyOf(column)) ??
      (column.includes(".") && mangled.size === free.size ? mangled.get(dotted(column)) : undefined)
    );
  });
}

/** Numbers that a tool put where names were missing. */
const isNumbering = (names: Names): boolean =>
  isCounting(names.map((name) => name.replace(/^(?:V|X|Var|x|Column ?)(?=\d)/, "")));

function refuseStrangers(rows: Names, columns: Names): never {
  const some = (names: Names): string => listText(names.map(quote), 4);
  throw new InputError(
    `The rows are named ${some(rows)} and the columns ${some(columns)}, which have no name in common. Give them the same names, or ignore one of the two lists to match them by their order.`,
    { question: "roles" },
  );
}

/** Words that begin or end alike. “Year 1” and “Year 5”, or “Stage A” and “Stage D”, differ on purpose. */
function resemble(row: string, column: string): boolean {
  const [a, b] = coresOf([row, column]).map((core) => core.toLowerCase());
  const isPart = a === "" || b === "" || a.includes(b) || b.includes(a);
  return (
    /\p{L}{3}/u.test(a.length > b.length ? a : b) &&
    (isPart || a.slice(0, 3) === b.slice(0, 3) || a.slice(-3) === b.slice(-3))
  );
}

/** A row with no column and a column with no row are likely one state if they are spelt nearly alike, or if most names are so. */
function refuseSlips(rows: Names, columns: Names, facing: ReadonlyMap<string, string>): void {
  const misspelt = misspellingIn(rows);
  const areMost = rows.length > 1 && rows.length === columns.length && 2 * rows.length > facing.size;
  const spare = new Set(rows);
  for (const column of columns) {
    const opposite = facing.get(column) ?? "";
    const row =
      misspelt(column) ??
      (spare.has(opposite) && (areMost || resemble(opposite, column)) ? opposite : undefined);
    if (row)
      throw new InputError(
        `The row ${quote(row)} has no column, and the column ${quote(column)} has no row. If they are one state, spell them alike. If not, add the missing row.`,
      );
  }
}

/** Pairs rows with columns. Some may be left over on either side, but never all. */
export function correspond(rowNames: Names, heads: Names): Correspondence {
  if (heads.length === 0) return { rows: rowNames, columns: [], notices: [] };
  const written = [...new Set(rowNames)];
  const rename = new Map<string, string>();
  const plain = (name: string): string => name.replace(TO, "").replace(FROM, "");
  const inHeads = new Set(heads);
  if (!written.some((name) => inHeads.has(name))) for (const name of written) rename.set(name, plain(name));
  const labels = written.map((name) => rename.get(name) ?? name);
  const finished = (columns: Names, ...notices: string[]): Correspondence => {
    const rows = rowNames.map((name) => rename.get(name) ?? name);
    const pairs = heads.flatMap((head, k) =>
      plain(head) === columns[k] || head === columns[k] ? [] : `${quote(head)} to ${quote(columns[k])}`,
    );
    const told =
      pairs.length && !notices.length
        ? [`Matched columns to rows that are spelt differently: ${listText(pairs, 4)}.`]
        : notices;
    return { rows, columns, notices: told };
  };

  let matches = bySpelling(labels, heads);
  if (!matches.some(Boolean)) {
    const [rowCores, cores] = [coresOf(labels), coresOf(heads)];
    const [cut, bothCut] = [bySpelling(labels, cores), bySpelling(rowCores, cores)];
    const toLabel = (core?: string): string | undefined => labels[rowCores.indexOf(core ?? "\n")];
    const rowsCut = bySpelling(rowCores, heads).map(toLabel);
    const isFull = (found: (string | undefined)[]): boolean =>
      new Set(found.filter(Boolean)).size === labels.length;
    const sameSize = labels.length === heads.length;
    if (sameSize && isNumbering(heads) && !isFull(rowsCut))
      return finished(labels, "The columns are only numbered, so they were taken in the order of the rows.");
    if (sameSize && isNumbering(labels) && !isFull(cut)) {
      for (const [k, name] of written.entries()) rename.set(name, plain(heads[k]));
      return finished(
        heads.map(plain),
        "The rows are only numbered, so they were taken in the order of the columns.",
      );
    }
    if (isFull(cut)) return finished(cut.map((name, k) => name ?? cores[k]));
    if (isFull(rowsCut)) matches = rowsCut;
    else if (isFull(bothCut) && !isCounting(rowCores)) {
      for (const [k, name] of written.entries()) rename.set(name, rowCores[k]);
      return finished(bothCut.map((name, k) => name ?? cores[k]));
    } else if (isFull(bothCut)) matches = bothCut.map(toLabel);
  }

  const matched = new Set(matches);
  const [spareRows, spareHeads] = [
    labels.filter((name) => !matched.has(name)),
    heads.filter((_, k) => !matches[k]).map(plain),
  ];
  const short = spareRows.length ? byAbbreviation(spareRows, spareHeads) : null;
  // Beside names that match exactly, “a” and “ab” are two states, unless they stand in the same place.
  const inPlace = (row: string | undefined, k: number): boolean =>
    !row ||
    (Math.min(row.length, spareHeads[k].length) > 2 &&
      labels.indexOf(row) === heads.map(plain).indexOf(spareHeads[k]));
  if (short && (spareRows.length === labels.length || short.every(inPlace))) {
    let k = 0;
    const columns = heads.map((head, at) => {
      if (matches[at]) return matches[at];
      const row = short[k++];
      if (!row || row.length >= plain(head).length) return row ?? plain(head);
      rename.set(written[labels.indexOf(row)], plain(head));
      return plain(head);
    });
    const pairs = short.flatMap((row, at) => (row ? `${quote(spareHeads[at])} to ${quote(row)}` : []));
    return finished(columns, `Matched columns to rows by their short names: ${listText(pairs, 4)}.`);
  }
  if (spareRows.length === labels.length && (labels.length > 1 || heads.length === 1))
    refuseStrangers(labels, heads);
  refuseSlips(spareRows, spareHeads, new Map(heads.map((head, k) => [plain(head), labels[k]])));
  return finished(heads.map((head, k) => matches[k] ?? plain(head)));
}
