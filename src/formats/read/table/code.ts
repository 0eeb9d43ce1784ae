import { listText } from "../../../model/display.ts";
import { quote } from "../../../model/number-text.ts";
import { InputError } from "../reading.ts";
import { checkExtent, type Grid } from "./grid.ts";

function gridOf(rows: readonly string[], cellsOf: (row: string) => string[]): Grid {
  const filled = rows.filter((row) => /[^\s,]/.test(row));
  checkExtent(filled.length, filled.length);
  return filled.map((row, index) => {
    const cells = cellsOf(row);
    checkExtent(0, cells.length);
    return { number: index + 1, cells };
  });
}

const numbersIn = (row: string): string[] =>
  row
    .replace(/ ?\/ ?/g, "/")
    .split(/[\s,]+/)
    .filter(Boolean);

function refuseSecondMatrix(): never {
  throw new InputError(
    "This text holds more than one matrix, or arithmetic on one. Give the finished matrix by itself; a sheet can hold several actions.",
  );
}

function refuseUnclosed(): never {
  throw new InputError("The matrix has a bracket that is not closed. It may have been cut off.");
}

function latexCell(cell: string): string {
  return cell
    .replace(/\{,\}/g, ",")
    .replace(
      /\\(?:[dtsc]|nice)?frac\s*(?:\{([^{}]*)\}|(\d))\s*(?:\{([^{}]*)\}|(\d))/g,
      (_, a, b, c, d) => `${(a ?? b).trim()}/${(c ?? d).trim()}`,
    )
    .replace(/\s?\\(?:times|cdot)\s*10\^/g, "e")
    .replace(/\\(?:text(?:bf|it|rm)?|math(?:rm|bf|it)|displaystyle|quad|[,;! ])|[{}$~]/g, "")
    .replace(/\\([%_&#])/g, "$1");
}

function splitLatex(source: string): Grid {
  const text = source.replace(/(?<![\\\d])%.*/g, "");
  const starts = [
    ...text.matchAll(/\\begin\{(?:\w*matrix\*?\}(?:\[[lcr]\])?|(?:array|tabular)\}\s*\{[^}]{0,5000}\})/g),
  ];
  if (starts.length > 1) refuseSecondMatrix();
  const from = starts.length ? starts[0].index + starts[0][0].length : 0;
  const end = text.indexOf("\\end{", from);
  if (starts.length && end < 0)
    throw new InputError("The LaTeX matrix has no \\end. It may have been cut off.");
  if (end >= 0 && /^\\end\{\w+\}\s*(?:\\right.)?\s*\^/.test(text.slice(end))) refuseSecondMatrix();
  const body = text
    .slice(from, end < 0 ? undefined : end)
    .replace(/\\(?:hline|toprule|midrule|bottomrule)/g, "");
  return gridOf(body.split(/\\\\(?:\[[^\]]{0,20}\])?|\\cr\b/), (row) => row.split(/(?<!\\)&/).map(latexCell));
}

/** Code after the matrix is not run. It is refused if it would change the matrix, and otherwise named. */
function skipRest(code: string, rest: string, notices: string[]): void {
  const variable = /^(?:>>>?\s*)?([\w.]+)\s*(?:=|<-)/.exec(code)?.[1];
  const [sameLine, ...lines] = rest.split(/[\n;]/).map((line) => line.trim());
  const later = lines.filter((line) => !/^(?:dtype.*|[\s),]*)$/.test(line));
  const assigned = later.map((line) => /^([\w.]+)\s*(?:[[(][^=<]*)?(?:[-+*/@]?=|<-)/.exec(line)?.[1]);
  if (/^[\s)]*(?:[-+*/'^%@]|\.(?!$))/.test(sameLine) || (variable && assigned.includes(variable)))
    refuseSecondMatrix();
  if (later.length) notices.push(`Skipped the code after the matrix: ${listText(later.map(quote), 4)}.`);
}

/** The index just past the bracket that closes the first one. */
function endOfCall(code: string): number {
  let depth = 0;
  for (const { 0: bracket, index } of code.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth === 0) return index + 1;
  }
  return refuseUnclosed();
}

/** matrix(c(…)) fills by columns unless it says byrow = TRUE. rbind has a c(…) for each row. */
function splitR(call: string): Grid {
  const lists = [...call.matchAll(/\bc\(([^()]*)\)/g)].map(([, values]) => values);
  if (/^[^(]*rbind/.test(call)) return gridOf(lists, numbersIn);
  const numbers = numbersIn(lists[0] ?? "");
  const size = Math.sqrt(numbers.length);
  if (!Number.isInteger(size))
    throw new InputError(`The R matrix has ${numbers.length} numbers, which do not make a square.`);
  checkExtent(size, size);
  const byRow = /byrow\s*=\s*T|,\s*T(?:RUE)?\b/.test(call);
  return Array.from({ length: size }, (_, i) => ({
    number: i + 1,
    cells: Array.from({ length: size }, (_, j) => numbers[byRow ? i * size + j : j * size + i]),
  }));
}

/** NumPy and Python nest their rows in brackets. MATLAB ends each with a semicolon or a line break. */
function splitBrackets(text: string, open: number, notices: string[]): Grid {
  const close = text.lastIndexOf("]");
  const body = text.slice(open + 1, close);
  if (close < open || body.split("[").length !== body.split("]").length) refuseUnclosed();
  if (/=|\[\s*\[/.test(body) || /transpose|matrix_power|\bt\(/.test(text.slice(0, open)))
    refuseSecondMatrix();
  skipRest(text, text.slice(close + 1), notices);
  if (!body.includes("[")) return gridOf(body.replace(/\.\.\..*\n/g, " ").split(/[;\n]/), numbersIn);
  if (body.includes("..."))
    throw new InputError(
      "NumPy has shortened this matrix with “...”. Write it out whole with numpy.savetxt.",
    );
  return gridOf(body.replaceAll("[", " ").replaceAll(";", " ").split("]"), numbersIn);
}

const isLatexRow = (line: string): boolean => /^[^,;\t&]*&/.test(line) && line.includes("\\\\");

/** An assignment or a call may come before the bracket, but a table's cells may not. */
const BEFORE_BRACKET = /^\s*(?:>>>?\s*)?(?:[\w.]+\s*(?:=|<-)\s*)?(?:[\w.]+\(\s*)?\[(?=\s*[-+.\d[])(?!\d+,\])/;

/** The grid in NumPy, MATLAB, R or LaTeX source; null if the text is none of those. */
export function splitCode(source: string, notices: string[] = []): Grid | null {
  const text = source.replace(/\r\n?/g, "\n");
  if (/^\W*state\W+action\W/i.test(text.slice(0, 40))) return null;
  if (/\\begin\{(?:\w*matrix|array|tabular)/.test(text) || isLatexRow(text.trimStart().split("\n", 1)[0]))
    return splitLatex(text);
  const code = text
    .replace(/(?:#|(?<!\d|%\*)%(?!\*%)).*/g, "")
    .replace(/^(?:import|from) [\w. ]+$/gm, "")
    .trim();
  if (/^(?:[\w.]+\s*(?:=|<-)\s*)?(?:matrix|rbind)\(\s*(?:\w+\s*=\s*)?c\(/.test(code)) {
    const end = endOfCall(code);
    skipRest(code, code.slice(end), notices);
    return splitR(code.slice(0, end));
  }
  const start = BEFORE_BRACKET.exec(code.slice(0, 2000));
  // A table may begin with a name such as "[0,1)" or "[1]". Its next line is then no row of code.
  const isTable = /^\[[^\]\n]*[\])][,;\t]\s*[^[\s]/.test(code) && !/^\[\s*\[/.test(code);
  return start && !isTable ? splitBrackets(code, start[0].length - 1, notices) : null;
}
