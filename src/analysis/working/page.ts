import type { Line } from "./line.ts";

// What the working says, in a shape that the tab, plain text, LaTeX and HTML can each set. All strings are plain text.

export interface Group {
  /** "values" and the final "answers" are short, and run on in a row. A "detail" is routine algebra, which the tab folds away. */
  readonly kind: "lines" | "values" | "answers" | "detail" | "switch";
  readonly title?: string;
  readonly lines: readonly Line[];
  readonly note?: string;
  /** For a switch: the state that it is in, and whether it is the one that is made. */
  readonly state?: number;
  readonly chosen?: boolean;
}

export interface Part {
  readonly title: string;
  readonly text: string;
  readonly groups: readonly Group[];
  readonly conclusion?: string;
  /** It does not share its row with another. */
  readonly wide?: boolean;
}

export interface Step {
  readonly title: string;
  readonly text: string;
  readonly parts: readonly Part[];
}

export const SUMMARY_HEAD = [
  "Step",
  "Rule goes on in",
  "Mean time E[τ]",
  "Value",
  "Best next switch",
  "Its ratio",
];

/** A row of the summary, under `SUMMARY_HEAD`. */
export type SummaryRow = readonly [
  step: string,
  rule: string,
  time: string,
  value: string,
  next: string,
  ratio: string,
];

/** The working as it is printed. */
export interface Printed {
  readonly title: string;
  readonly method: readonly string[];
  readonly summary: readonly SummaryRow[];
  readonly steps: readonly Step[];
}
