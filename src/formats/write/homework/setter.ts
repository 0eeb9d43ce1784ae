import type { Exercise, Homework } from "../../../analysis/exercises/homework.ts";
import { columnWidths } from "../../../analysis/exercises/statement.ts";

/** One medium's way of setting homework. Each page, or run of pages, is one string. */
export interface Setter {
  sheet(exercise: Exercise, link: string | undefined): string;
  keyCover(homework: Homework): string;
  key(exercise: Exercise): string;
  document(title: string, pages: readonly string[], hasLinks: boolean): string;
}

export const LINK_TEXT = "Practise this variant on screen";
export const OWN_ANSWER = "Your own question: the key has no answer to it.";

/** The type area that A4 and US Letter share, and a wide serif's letter and line, in points and ems. */
const PAGE = { width: 480, height: 680, letter: 0.56, line: 1.35 };
const HEADING_LINES = 9;
const POINTS = [11, 10, 9, 8];
const LEAST_POINTS = 7;

/** The largest type in which a sheet should keep to one page. It is an estimate, since the fonts are the reader's. */
export function pointsFor({ story, rules, givens, table, questions }: Exercise): number {
  const paragraphs = [...story, rules, ...givens, ...questions.map(({ text }) => text)];
  const tableWidth = columnWidths(table).reduce((total, width) => total + width, 0);
  const fits = (points: number): boolean => {
    const linesFor = (letters: number): number => Math.ceil((letters * PAGE.letter * points) / PAGE.width);
    const prose = paragraphs.reduce((total, text) => total + linesFor(text.length) + 0.4, HEADING_LINES);
    return (
      (prose + (table.rows.length + 1) * (linesFor(tableWidth) + 0.15)) * PAGE.line * points <= PAGE.height
    );
  };
  return POINTS.find(fits) ?? LEAST_POINTS;
}
