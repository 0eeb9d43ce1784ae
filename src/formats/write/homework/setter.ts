import type { Exercise, Homework } from "../../../analysis/exercises/homework.ts";

/** One medium's way of setting homework. Each page, or run of pages, is one string. */
export interface Setter {
  sheet(exercise: Exercise, link: string | undefined): string;
  keyCover(homework: Homework): string;
  key(exercise: Exercise): string;
  document(title: string, pages: readonly string[], hasLinks: boolean): string;
}

export const LINK_TEXT = "Practise this variant on screen";
export const OWN_ANSWER = "Your own question: the key has no answer to it.";

/** Past this many rows, a table is set small so that its variant keeps to one page. */
export const ROOMY_ROWS = 20;
