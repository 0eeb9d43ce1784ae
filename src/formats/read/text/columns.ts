import { LIMITS } from "../../../model/limits.ts";
import { isCounting, isNumeric, isText, isWholeNumber } from "../table/grid.ts";
import { folded, headingOf } from "../table/names.ts";
import { placedWords, type Word, wordsOf } from "./words.ts";

// Where spaces part the cells, names may have spaces too. The names themselves, or their alignment, tell the two apart.

type Cells = readonly (readonly string[])[];

const MOST_WORDS = 8;
/** Past this many characters, a table was written by a program and not laid out for reading. */
const LONGEST_LAID_OUT = 2_000_000;

const indent = (line: string): number => line.search(/\S/);
const trailingNumbers = (words: readonly string[]): number =>
  words.length - 1 - words.findLastIndex((word) => !isNumeric(word));
type Spelling = (name: string) => string;
/** The exact spelling goes first, since “To” and “do” may be two names. */
const SPELLINGS: readonly Spelling[] = [
  (name) => name,
  (name) => folded(name.replace(/^(?:to|from) (?=\S)/i, "")),
];

/** The header cut into the rows' names, longest first, and other words one by one. */
function cutByNames(
  words: readonly string[],
  names: ReadonlySet<string>,
  spelt: Spelling,
): { cells: string[]; found: number } {
  const cells: string[] = [];
  const left = new Set(names);
  for (let at = 0; at < words.length; ) {
    let length = Math.min(MOST_WORDS, words.length - at);
    while (!left.delete(spelt(words.slice(at, at + length).join(" "))) && length > 1) length--;
    cells.push(words.slice(at, at + length).join(" "));
    at += length;
  }
  return { cells, found: names.size - left.size };
}

const withLabels = (body: Cells, count: number): Cells =>
  body.map((words) => [words.slice(0, -count).join(" "), ...words.slice(-count)]);

/** All but the last numbers of each row is its name, if the header repeats those names. */
function byNames(header: readonly string[], body: Cells): Cells | null {
  const most = body.reduce(
    (least, words) => Math.min(least, trailingNumbers(words), words.length - 1),
    LIMITS.states + 20,
  );
  for (let count = most; count > Math.max(0, most - 3); count--) {
    const rows = withLabels(body, count);
    const inOrder = rows.map(([name]) => name);
    const lead = ` ${header.join(" ")}`.split(` ${inOrder.join(" ")}`);
    if (count === rows.length && lead.length === 2 && lead[1] === "")
      return [[lead[0].trim(), ...inOrder], ...rows];
    for (const spelt of SPELLINGS) {
      const names = new Set(rows.map(([name]) => spelt(name)));
      const { cells, found } = cutByNames(header, names, spelt);
      const spare = cells.length - count;
      const corner = cells.slice(0, Math.max(0, spare));
      const isCorner =
        spare >= 0 && (spare < 2 || found === count) && !corner.some((cell) => names.has(spelt(cell)));
      if (names.size === rows.length && found >= Math.min(count, rows.length) && isCorner)
        return [[corner.join(" "), ...cells.slice(spare)], ...rows];
    }
  }
  return null;
}

interface Band {
  start: number;
  end: number;
  readonly words: { row: number; word: Word }[];
}

/** The stretches between gutters that run through all the lines. */
function bandsOf(lines: readonly string[]): Band[] {
  const words = lines.flatMap((line, row) => placedWords(line).map((word) => ({ row, word })));
  const bands: Band[] = [];
  for (const own of words.sort((a, b) => a.word.start - b.word.start)) {
    const last = bands.at(-1);
    if (!last || own.word.start > last.end)
      bands.push({ start: own.word.start, end: own.word.end, words: [own] });
    else {
      last.end = Math.max(last.end, own.word.end);
      last.words.push(own);
    }
  }
  return bands;
}

/** Cells by their place under the header, which is the first line. */
function byAlignment(lines: readonly string[]): Cells | null {
  const isHeaded = ({ words }: Band): boolean => words.some(({ row }) => row === 0);
  const below = ({ words }: Band): string[] =>
    words.filter(({ row }) => row > 0).map(({ word }) => word.text);
  const columns: Band[] = [];
  const bands = bandsOf(lines);
  for (const [k, band] of bands.entries()) {
    const last = columns.at(-1);
    const isNear = last !== undefined && band.start === last.end + 1;
    const isIndex = columns.length === 1 && isCounting(below(columns[0]));
    // A heading's word with nothing under it goes with the next one, since numbers are aligned to the right.
    const sharesName =
      isNear &&
      (below(last).length === 0 || (below(band).length === 0 && bands[k + 1]?.start !== band.end + 1));
    const sharesLabel =
      isNear &&
      !isIndex &&
      below(last).some(isText) &&
      below(band).every((word) => isText(word) || isWholeNumber(word)) &&
      !(isHeaded(band) && (isHeaded(last) || !below(band).some(isText)));
    if (last && (sharesName || sharesLabel))
      columns[columns.length - 1] = { ...last, end: band.end, words: [...last.words, ...band.words] };
    else columns.push(band);
  }
  const rows = lines.map(() => columns.map(() => ""));
  for (const [k, { words }] of columns.entries())
    for (const { row, word } of words) rows[row][k] += rows[row][k] ? ` ${word.text}` : word.text;
  const [header, ...body] = rows;
  const isFull = (k: number): boolean => body.every((cells) => isNumeric(cells[k]));
  const isWords = (k: number): boolean =>
    body.some((cells) => isText(cells[k])) &&
    !body.some((cells) => /^[\d.,/% ]+$/.test(cells[k]) && isText(cells[k]));
  const isSeries =
    header.length > 2 &&
    header.slice(0, -1).every((cell, k) => headingOf(cell) && (k === 0 || body.every((cells) => cells[k])));
  const fits = columns.every(
    (_, k) => k === 0 || ((header[k] !== "" || isSeries) && isFull(k)) || isWords(k),
  );
  return fits && columns.length > 1 && isFull(columns.length - 1) ? rows : null;
}

/** pandas names its index on a line below the header: two names for two levels. */
function withIndexNames(header: string, below: string): string | null {
  const names = below.trimEnd();
  const [first] = placedWords(header);
  const isFree = first !== undefined && first.start > names.length;
  return isFree && wordsOf(names).length > 1 && wordsOf(names).every((word) => headingOf(word))
    ? names + header.slice(names.length)
    : null;
}

/** The lines above a run of rows that end in numbers, and those rows. */
function tableCells(above: readonly string[], lines: readonly string[]): Cells {
  const body = lines.map(wordsOf);
  const plain = [...above.map(wordsOf), ...body];
  if (body.length < 2 || body.length > 2 * LIMITS.states) return plain;
  const all = [...above, ...lines];
  const assembled = (at: number, start: number, [header, ...rows]: Cells): Cells => [
    ...plain.slice(0, at).map((words) => [words.join(" ")]),
    header,
    ...plain.slice(at + 1, start).map((words) => [words.join(" ")]),
    ...rows,
  ];
  // A header that ends in a number is the first of the run.
  const candidates = [
    [above.length, above.length + 1],
    [above.length - 1, above.length],
    [above.length - 2, above.length],
  ].filter(([at]) => at >= 0);
  const isRagged = (start: number): boolean =>
    plain.slice(start).some((words) => words.length !== plain[start].length || words.slice(1).some(isText));
  for (const [at, start] of candidates) {
    const hasWords = [plain[at], ...plain.slice(start)].some((words) => words.some(isText));
    const named = hasWords && plain.length - start > 1 && byNames(plain[at], plain.slice(start));
    if (named) return assembled(at, start, named);
  }
  const merged = above.length > 1 && withIndexNames(above[above.length - 2], above[above.length - 1]);
  const indexed = merged && byAlignment([merged, ...lines]);
  if (indexed) return [...plain.slice(0, above.length - 2), [], ...indexed];
  for (const [at, start] of candidates.slice(0, 2)) {
    const isHeader =
      at < above.length || plain[at].slice(1).some(isText)
        ? / {2}/.test(all[at])
        : /^ {2}/.test(all[at]) && indent(all[at]) > indent(all[start]);
    const needsIt = isRagged(start) || plain[at].length > plain[start].length;
    const aligned = isHeader && needsIt && byAlignment([all[at], ...all.slice(start)]);
    if (aligned && (at < above.length || aligned[0][0] === "" || aligned[0].every(isText)))
      return assembled(at, start, aligned);
  }
  // With no header, a square of numbers ends the rows.
  const isSquare = body.every(
    (words) => trailingNumbers(words) >= body.length && words.length > body.length && isText(words[0]),
  );
  const rows = isSquare ? withLabels(body, body.length) : body;
  const isHeaded = above.length > 0 && plain[above.length - 1].length >= body[0].length - 1;
  return isHeaded || new Set(rows.map(([name]) => name)).size < rows.length
    ? plain
    : [...plain.slice(0, above.length), ...rows];
}

/** One list of cells for each line. */
export function* cellsOfLines(lines: readonly string[]): Generator<readonly string[]> {
  if (lines.reduce((length, line) => length + line.length, 0) > LONGEST_LAID_OUT) {
    for (const line of lines) yield wordsOf(line);
    return;
  }
  let [start, body] = [0, 0];
  for (let at = 0; at <= lines.length; at++) {
    if (at < lines.length && isNumeric(wordsOf(lines[at]).at(-1) ?? "")) continue;
    // One such line alone is a title or a header.
    if (at > body + 1 || at === lines.length) {
      yield* tableCells(lines.slice(start, body), lines.slice(body, at));
      start = at;
    }
    body = at + 1;
  }
}
