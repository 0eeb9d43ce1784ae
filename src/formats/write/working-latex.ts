import type { Line, Token } from "../../analysis/working/line.ts";
import { type Group, type Part, type Printed, SUMMARY_HEAD } from "../../analysis/working/page.ts";
import { latexText } from "./latex-text.ts";

const PREAMBLE = String.raw`% Compiles with pdflatex.
\documentclass[a4paper]{article}
\usepackage{amsmath}
\usepackage{longtable}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\setlength{\lineskip}{3pt}
\setlength{\lineskiplimit}{2pt}
\setlength{\LTleft}{0pt}
\raggedright
% One line of arithmetic, which may break at any sign.
\newcommand{\worked}[1]{{\par\leftskip=1.5em\hangindent=2em\noindent#1\par}}`;

export const latexDocument = (body: readonly string[], preamble: readonly string[] = []): string =>
  `${[[PREAMBLE, ...preamble, "\\begin{document}"].join("\n"), ...body, "\\end{document}"].join("\n\n")}\n`;

const COMMANDS: Readonly<Partial<Record<string, string>>> = {
  "≈": "\\approx",
  "−": "-",
  "×": "\\times",
  "÷": "\\div",
  δ: "\\delta",
  λ: "\\lambda",
  "E[τ]": "\\mathrm{E}[\\tau]",
};

const numberMath = (text: string): string =>
  text
    .replaceAll("−", "-")
    .replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}")
    .replace(/(.*\d)e(-?\d+)/, "($1 \\cdot 10^{$2})");

function tokenMath(token: Token): string {
  if (token.kind === "number") return numberMath(token.text);
  if (token.kind === "words") return `\\text{${latexText(token.text)}}`;
  const name = token.kind === "symbol" && token.of !== undefined ? `(\\text{${latexText(token.of)}})` : "";
  return (COMMANDS[token.text] ?? token.text) + name;
}

const lineMath = (line: Line): string => `$${line.map(tokenMath).join(" ")}$`;

function groupLatex({ kind, title, note, lines }: Group): string[] {
  const head = title ? `\\emph{${latexText(title)}}${note ? ` (${latexText(note)})` : ""}` : "";
  if (kind === "values" || kind === "answers")
    return [`\\worked{${head && `${head}\\quad `}${lines.map(lineMath).join(",\\quad ")}}`];
  return [
    ...(head ? [`${head}\\nopagebreak`] : []),
    lines.map((line) => `\\worked{${lineMath(line)}}`).join("\n"),
  ];
}

const partLatex = ({ title, text, groups, conclusion }: Part): string[] => [
  `\\smallskip\\textbf{${latexText(title)}.} ${latexText(text)}${groups.length ? "\\nopagebreak" : ""}`,
  ...groups.flatMap(groupLatex),
  ...(conclusion ? [latexText(conclusion)] : []),
];

/** A table that may run over pages. Its cells are text. */
export function latexTable(
  columns: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  // Braces keep a cell that starts with [ or * from being read as part of the line break before it.
  const row = (cells: readonly string[]): string =>
    `${cells.map((cell) => `{${latexText(cell)}}`).join(" & ")} \\\\`;
  return [
    // As one chunk, and with no repeated head, its columns line up after a single run.
    `\\setcounter{LTchunksize}{${rows.length + 2}}`,
    `\\begin{longtable}{${columns}}`,
    `${row(head)} \\hline`,
    ...rows.map(row),
    "\\end{longtable}",
  ].join("\n");
}

export const workingLatex = ({ method, summary, steps }: Printed): string[] => [
  ...method.map(latexText),
  latexTable("lp{3.6cm}llp{2.8cm}l", SUMMARY_HEAD, summary),
  ...steps.flatMap(({ title, text, parts }) => [
    `\\subsection*{${latexText(title)}}`,
    latexText(text),
    ...parts.flatMap(partLatex),
  ]),
];

export const writeWorking = (name: string, working: Printed): string =>
  latexDocument([
    ...(name ? [`\\section*{${latexText(name)}}`] : []),
    `\\subsection*{${latexText(working.title)}}`,
    ...workingLatex(working),
  ]);
