import type { Draft } from "../../model/draft.ts";
import type { ViewState } from "../../store/view.ts";
import type { Facts } from "./facts.ts";

export interface Question {
  readonly options: readonly string[];
  /** The index of the right option, worked out from the solver's answer. */
  readonly right: (facts: Facts) => number;
  readonly reveal: (facts: Facts) => string;
  /** What would have given the answer away. */
  readonly thenShow?: Step["view"];
}

export interface Step {
  readonly model: () => Draft;
  readonly alpha: string;
  readonly view?: Partial<Pick<ViewState, "tab" | "deterministic" | "deadline" | "edgeWeight">>;
  /** How many first steps of the student's rule have their own δ. */
  readonly earlySteps?: number;
  readonly text: (facts: Facts) => string;
  /** The answer stays hidden in every view until the student has predicted it. */
  readonly question?: Question;
}

export interface Lesson {
  /** It appears in links, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
}

/** 0, 1 or 2, as `a` is less than, equal to or more than `b`. */
export const order = (a: number, b: number): number => (Math.abs(a - b) < 1e-9 ? 1 : a < b ? 0 : 2);
