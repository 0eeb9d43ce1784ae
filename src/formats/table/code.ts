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
    "This text holds more than one matrix, or arithmetic on one. Give one matrix by itself; a sheet can hold several actions.",
  );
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

/** matrix(c(…)) fills by columns unless it says byrow = TRUE. */
function splitRMatrix(values: string, options: string): Grid {
  const numbers = numbersIn(values);
  const size = Math.sqrt(numbers.length);
  if (!Number.isInteger(size))
    throw new InputError(`The R matrix has ${numbers.length} numbers, which do not make a square.`);
  checkExtent(size, size);
  const byRow = /byrow\s*=\s*T|,\s*TRUE\b/.test(options);
  return Array.from({ length: size }, (_, i) => ({
    number: i + 1,
    cells: Array.from({ length: size }, (_, j) => numbers[byRow ? i * size + j : j * size + i]),
  }));
}

/** NumPy and Python nest their rows in brackets. MATLAB ends each with a semicolon or a line break. */
function splitBrackets(text: string, open: number): Grid {
  const close = text.lastIndexOf("]");
  const body = text.slice(open + 1, close);
  if (close < open || body.split("[").length !== body.split("]").length) {
    throw new InputError("The matrix has a bracket that is not closed. It may have been cut off.");
  }
  if (/=|\[\s*\[/.test(body) || /^[\s)]*(?:[*/'^]|\.T\b|\.')/.test(text.slice(close + 1)))
    refuseSecondMatrix();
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
export function splitCode(source: string): Grid | null {
  const text = source.replace(/\r\n?/g, "\n");
  if (/^\W*state\W+action\W/i.test(text.slice(0, 40))) return null;
  if (/\\begin\{(?:\w*matrix|array|tabular)/.test(text) || isLatexRow(text.trimStart().split("\n", 1)[0]))
    return splitLatex(text);
  const code = text
    .replace(/(?:#|(?<!\d)%).*/g, "")
    .replace(/^(?:import|from) [\w. ]+$/gm, "")
    .trim();
  const [, values, options] =
    /^(?:[\w.]+\s*(?:=|<-)\s*)?matrix\(\s*(?:data\s*=\s*)?c\(([^)]*)\)([\s\S]*)/.exec(code) ?? [];
  if (values) return splitRMatrix(values, options);
  const start = BEFORE_BRACKET.exec(code.slice(0, 2000));
  // A header such as "[0,1),[1,2)" or a first name such as "[1]" does not end the way code does.
  return start && /\][^\d]*(?:float\d+\W*|[*/^][^\n]*)?$|^[^\]]*$|\[[^\]]*$/.test(code.slice(-200))
    ? splitBrackets(code, start[0].length - 1)
    : null;
}
