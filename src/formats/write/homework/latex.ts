import { answersTable, type Exercise } from "../../../analysis/exercises/homework.ts";
import { columnWidths, type Table } from "../../../analysis/exercises/statement.ts";
import { printed } from "../../../analysis/working/working.ts";
import { latexText } from "../latex-text.ts";
import { latexDocument, latexTable, workingLatex } from "../working-latex.ts";
import { LINK_TEXT, OWN_ANSWER, pointsFor, type Setter } from "./setter.ts";

const LINE_CHARACTERS = 104;
const GAP = 2;
const NARROW = 12;

/** If the table is wider than the page, its wide columns share what the others leave, and wrap. */
function table(own: Table): string {
  const widths = columnWidths(own);
  const total = (some: readonly number[]): number => some.reduce((sum, width) => sum + width, 0);
  const room = LINE_CHARACTERS - GAP * widths.length;
  const spare = room - total(widths.filter((width) => width <= NARROW));
  const shares = widths.map((width) => (width > NARROW ? Math.sqrt(width) : 0));
  const columns = shares.map((share) =>
    share && total(widths) > room
      ? `>{\\raggedright\\arraybackslash}p{${((share / total(shares)) * (spare / LINE_CHARACTERS)).toFixed(2)}\\linewidth}`
      : "l",
  );
  return `{\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.1}\n${latexTable(columns.join(""), own.head, own.rows)}}`;
}

const problem = (exercise: Exercise): string[] => [
  ...[...exercise.story, exercise.rules].map(latexText),
  ...exercise.givens.map((text, k) => (k === 0 ? `\\textbf{${latexText(text)}}` : latexText(text))),
  table(exercise.table),
];

/** The braces keep an item that starts with [ from being read as its label. */
const questions = (items: readonly string[]): string[] =>
  items.length
    ? [
        "\\subsection*{Questions}",
        ["\\begin{enumerate}", ...items.map((item) => `\\item {}${item}`), "\\end{enumerate}"].join("\n"),
      ]
    : [];

const urlText = (link: string): string =>
  link
    .replace(/[^\w:/?#&=%.+,;@[\]-]/g, (letter) => `%${letter.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/[#%&]/g, "\\$&");

/** Computer Modern is narrower than the fonts that the estimate allows for. */
const SIZES: Readonly<Partial<Record<number, string>>> = { 9: "\\small", 8: "\\small", 7: "\\footnotesize" };

const section = (title: string): string => `\\section*{${latexText(title)}}`;
const page = (parts: readonly string[]): string => [...parts, "\\clearpage"].join("\n\n");

export const latex: Setter = {
  sheet: (exercise, link) =>
    page([
      `\\begingroup\\thispagestyle{empty}\\setlength{\\parskip}{0.5em}${SIZES[pointsFor(exercise)] ?? ""}`,
      section(exercise.title),
      `\\textbf{Variant ${exercise.number}}\\hfill Name \\rule[-2pt]{7cm}{0.4pt}\\medskip`,
      ...problem(exercise),
      ...questions(exercise.questions.map(({ text }) => latexText(text))),
      ...(link ? [`\\href{${urlText(link)}}{\\underline{${LINK_TEXT}}}`] : []),
      "\\endgroup",
    ]),

  keyCover: (homework) =>
    page([
      section(`${homework.title}: the key`),
      ...homework.about.map(latexText),
      table(answersTable(homework)),
    ]),

  key(exercise) {
    const working = printed(exercise.variant.trace);
    return page([
      section(`${exercise.title}: key to variant ${exercise.number}`),
      ...problem(exercise),
      ...questions(
        exercise.questions.map(
          ({ text, answer }) => `${latexText(text)}\\par\\textbf{${latexText(answer() ?? OWN_ANSWER)}}`,
        ),
      ),
      `\\subsection*{${latexText(working.title)}}`,
      ...workingLatex(working),
    ]);
  },

  document: (_title, pages, hasLinks) =>
    latexDocument(pages, ["\\usepackage{array}", ...(hasLinks ? ["\\usepackage[hidelinks]{hyperref}"] : [])]),
};
