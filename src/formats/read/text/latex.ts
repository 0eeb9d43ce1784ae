import { amended, EVIDENCE, noting, type Proposal } from "../proposal.ts";
import { type Choices, InputError } from "../reading.ts";
import { GridCollector, MOST_CELLS } from "../table/collector.ts";
import { checkExtent, isNumeric } from "../table/grid.ts";
import { scaled } from "../table/numbers.ts";
import { proposalsIn } from "../table/proposals.ts";
import { latexCell } from "./latex-cell.ts";
import { lineCounter, replaced } from "./lines.ts";

const OPENING =
  /\\begin\{(\w{0,10}[mM]atrix\*?|(?:block)?array|tabular[x*]?|longtable|tblr)\}(?:\[[^\]]{0,60}\])?|\\(?:k?bordermatrix|pmatrix|matrix)\s?(?=\{)/g;
const RULES =
  /\\(?:hline|hdashline|(?:top|mid|bottom)rule|addlinespace|end(?:first)?head)|\\(?:cline|cmidrule(?:\(\w*\))?|noalign|rowcolor)\{[^{}]*\}|\\begin\{block\}\{[^{}]*\}|\\end\{block\}/g;
const BRACKET = String.raw`(?:\\(?:left|right|[bB]igg?[lr]?)\s?)?`;
const OPEN_BRACKET = new RegExp(String.raw`[\s{]*${BRACKET}[([]?[\s{]*$`);
const POWER = new RegExp(String.raw`^[\s}]*${BRACKET}[)\]]?[\s}]*[\^']`);
const MOST_MATRICES = 100;
const NEARBY = 200;

interface Environment {
  readonly start: number;
  readonly before: string;
  readonly body: string;
  readonly after: string;
}

/** The offset just past the group in braces that starts at `from`. */
function endOfGroup(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at + 1;
  }
  throw new InputError("The LaTeX matrix has a brace that is not closed. It may have been cut off.");
}

function environmentsIn(text: string): Environment[] {
  const found: Environment[] = [];
  let [done, count] = [0, 0];
  for (const { 0: opening, 1: name, index } of text.matchAll(OPENING)) {
    if (index < done) continue;
    if (++count > MOST_MATRICES)
      throw new InputError("The text has more than 100 matrices. Give only the one to open.");
    let from = index + opening.length;
    const arguments_ = /^tabular[x*]/.test(name) ? 2 : /array|tabular|table|tblr/.test(name) ? 1 : 0;
    for (let k = 0; k < arguments_; k++) from = endOfGroup(text, from);
    const closing = name ? `\\end{${name}}` : "}";
    const end = name ? text.indexOf(closing, from) : endOfGroup(text, from++) - 1;
    if (end < 0) throw new InputError("The LaTeX matrix has no \\end. It may have been cut off.");
    // An outer matrix may only place the names around an inner one.
    if (text.slice(from, end).search(OPENING) >= 0) continue;
    const before = text.slice(Math.max(done, index - NEARBY), index);
    done = end + closing.length;
    found.push({ start: index, before, body: text.slice(from, end), after: text.slice(done, done + NEARBY) });
  }
  return found;
}

/** A cell that spans columns is followed by blank ones. */
function cellsOf(row: string): string[] {
  const cells = row.split(/(?<!\\)&/, MOST_CELLS);
  checkExtent(0, cells.length);
  return cells.flatMap((cell) => {
    const [span, count] = /\\multicolumn\{(\d{1,3})\}\{[^{}]*\}/.exec(cell) ?? ["", "1"];
    const own = cell.replace(span, "").replace(/\\multirow\{[^{}]*\}\{[^{}]*\}/, "");
    return [latexCell(own), ...Array<string>(Math.max(0, Number(count) - 1)).fill("")];
  });
}

function* rowsOf(body: string): Generator<string[]> {
  let from = 0;
  for (const { 0: mark, index } of body.matchAll(/\\\\(?:\[[^\]]{0,20}\])?|\\cr\b|\\tabularnewline|$/g)) {
    const row = body.slice(from, index).replace(RULES, "");
    from = index + mark.length;
    if (/\S/.test(row)) yield cellsOf(row);
  }
}

/** What stands before a matrix: its name, and any number that multiplies it. */
function leadOf({ before }: Environment): { caption?: string; factor?: string } {
  const lead = before.replace(OPEN_BRACKET, "").replace(/\\(?:cdot|times)\s*$/, "");
  const [, name, written] =
    /(?:((?:[^\s$=&[]|(?<=\\text\{\w*) )+)\s*&?=|\$|\\\[|^)([^=$\n]*)$/.exec(lead.replace(/=\s+/g, "=")) ??
    [];
  const factor = latexCell(written ?? "");
  const title = /\\(?:caption|(?:sub)*section\*?|paragraph)\{([^{}]*)\}/.exec(before)?.[1];
  return {
    caption: name ? `${latexCell(name)} =` : title,
    factor: /\d/.test(factor) && isNumeric(factor) ? factor : undefined,
  };
}

const ROW_END = /\\\\/;

/** A row of names, a column of the same names and then a matrix are one table. */
function withBorders(environments: readonly Environment[]): Environment[] {
  const namesIn = (body: string, mark: RegExp): string[] =>
    body.split(mark, MOST_CELLS).map(latexCell).filter(Boolean);
  const joined: Environment[] = [];
  for (const environment of environments) {
    const [across, down] = joined
      .slice(-2)
      .map(({ body }) => body)
      .sort((a, b) => Number(b.includes("&")) - Number(a.includes("&")));
    const [heads, labels] =
      down === undefined ? [[], []] : [namesIn(across.replace(ROW_END, ""), /&/), namesIn(down, ROW_END)];
    const rows =
      heads.length > 1 && heads.join() === labels.join()
        ? environment.body.split(ROW_END, MOST_CELLS).filter((row) => row.trim())
        : [];
    if (rows.length === 0 || rows.length !== heads.length) joined.push(environment);
    else
      joined.splice(-2, 2, {
        ...environment,
        body: [["", ...heads].join("&"), ...rows.map((row, k) => `${heads[k]}&${row}`)].join("\\\\"),
      });
  }
  return joined;
}

const isRows = (text: string): boolean =>
  /^\s*[^,;\t&\n]*&[^\n]*\\\\/.test(text.slice(0, 50_000).trimStart());

/** The matrices and tables in LaTeX source, one below another. */
export function latexProposals(source: string, choices: Choices): Proposal[] {
  if (source.search(OPENING) < 0 && !isRows(source)) return [];
  const text = replaced(source, /(?<![\\\d])%.*/, "");
  const found = withBorders(environmentsIn(text));
  const environments =
    found.length || !isRows(text) ? found : [{ start: 0, before: "", body: text, after: "" }];
  const lineAt = lineCounter(text);
  const grid = new GridCollector();
  const notices: string[] = [];
  const raised: string[] = [];
  let number = 0;
  for (const environment of environments) {
    const line = lineAt(environment.start);
    if (POWER.test(environment.after)) {
      raised.push(
        `Line ${line}: the matrix is raised to a power or transposed, and such arithmetic is not done.`,
      );
      continue;
    }
    const { caption, factor } = leadOf(environment);
    if (factor) notices.push(`Multiplied the matrix on line ${line} by the ${factor} before it.`);
    if (environments.length > 1) grid.add(++number, [caption ?? `The matrix on line ${line} =`]);
    for (const cells of rowsOf(environment.body))
      grid.add(++number, factor ? cells.map((cell) => scaled(cell, factor)) : cells);
  }
  const proposals = proposalsIn(grid.rows, choices);
  if (raised.length && !proposals.length) throw new InputError(`${raised[0]} Give the finished matrix.`);
  return proposals.map((proposal) => ({
    ...amended(proposal, (reading) => noting(reading, ...notices, ...raised)),
    evidence: proposal.evidence < EVIDENCE.shape ? proposal.evidence : EVIDENCE.syntax,
  }));
}
