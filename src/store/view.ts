import { create } from "zustand";
import { actionNames, DEFAULT_ACTION } from "../model/draft.ts";
import { useDocument } from "./document.ts";

export const TABS = ["solution", "program", "price", "why", "simulate", "yours", "working"] as const;
export type Tab = (typeof TABS)[number];

export const PROGRAM_PARTS = ["lp", "certificate", "polygon", "paper"] as const;
export type ProgramPart = (typeof PROGRAM_PARTS)[number];

export const WHY_PARTS = ["rivals", "trade"] as const;
export type WhyPart = (typeof WHY_PARTS)[number];

/** How the model is being looked at. None of this is part of the model or of undo. */
export interface ViewState {
  readonly tab: Tab;
  readonly fractions: boolean;
  /** Overlays on the curve. */
  readonly deterministic: boolean;
  readonly deadline: boolean;
  /** For an exercise: no view gives the optimal rule or its value away. */
  readonly answerHidden: boolean;
  /** What the Program tab shows. */
  readonly program: ProgramPart;
  /** A price of time to try in place of the optimal λ, as typed. */
  readonly price: string | null;
  /** What the "Why randomise" tab shows. */
  readonly why: WhyPart;
  /** How far the trade between two coins has gone, from 0 to 1. */
  readonly trade: number;
  /** The index of the state that gets the second coin. Null leaves it to the model. */
  readonly partner: number | null;
  readonly edgeWeight: "probability" | "flow";
  /** The end of the α axis, when the user has set it. */
  readonly axisEnd: number | null;
  /** Otherwise it reaches at least this far, to take in a large α or a pinned curve. */
  readonly axisReach: number;
  /** The step of the working that the pictures show, from 1. Null shows the answer at α. */
  readonly step: number | null;
  /** In the working, the student finds each step. */
  readonly practice: boolean;
  /** The parameter that takes α's place on the curve's axis. */
  readonly against: string | null;
  /** Null leaves it to the model. */
  readonly picture: "shape" | "graph" | null;
  /** For a map: the variables across and up, by index, and a value for each variable to slice by. */
  readonly axes: readonly number[] | null;
  readonly slice: readonly number[] | null;
  /** The action that the editor shows and that drawing adds to. */
  readonly action: string | null;
  /** For a model in formulas: whether the editor shows the matrix that they make. */
  readonly showsMatrix: boolean;
  /** The id of the state under the pointer or the focus, in any view. */
  readonly pointed: number | null;
  /** The ids of the states that a lesson's step speaks of. */
  readonly lit: readonly number[];
  /** The id of the state last chosen, in any view. */
  readonly selected: number | null;
}

export const EVEN_TRADE = 0.5;

/** The settings that make sense for one model only. */
const FOR_A_NEW_MODEL = {
  axisEnd: null,
  axisReach: 1,
  price: null,
  trade: EVEN_TRADE,
  partner: null,
  step: null,
  against: null,
  picture: null,
  axes: null,
  slice: null,
  action: null,
  showsMatrix: false,
  pointed: null,
  lit: [],
  selected: null,
};

export const useView = create<ViewState>(() => ({
  tab: "solution",
  fractions: false,
  deterministic: false,
  deadline: false,
  answerHidden: false,
  program: "lp",
  why: "rivals",
  practice: false,
  edgeWeight: "probability",
  ...FOR_A_NEW_MODEL,
}));

/** "present" and "embed" show only the graph, the curve and the answer. */
export type Mode = "explore" | "present" | "embed";

export const useScreen = create<{ readonly mode: Mode; readonly printing: boolean }>(() => ({
  mode: "explore",
  printing: false,
}));

export const setView: (change: Partial<ViewState>) => void = useView.setState;

/** "Why randomise" is about the overlays, so they come and go with it. */
export function openTab(tab: Tab): void {
  const why = tab === "why";
  setView(why || useView.getState().tab === "why" ? { tab, deterministic: why, deadline: why } : { tab });
}

export function chosenAction(
  states: Parameters<typeof actionNames>[0],
  wanted: string | null = useView.getState().action,
): string {
  const names = actionNames(states);
  return wanted !== null && names.includes(wanted) ? wanted : (names[0] ?? DEFAULT_ACTION);
}

/** Practice hides the answer too. */
export const isAnswerHidden = (view: ViewState = useView.getState()): boolean =>
  view.answerHidden || view.practice;
export const useAnswerHidden = (): boolean => useView(isAnswerHidden);
export const showAnswer = (): void => setView({ answerHidden: false, practice: false });
export const toggleAnswer = (): void => (isAnswerHidden() ? showAnswer() : setView({ answerHidden: true }));

useDocument.subscribe((now, before) => {
  if (now.key !== before.key) setView(FOR_A_NEW_MODEL);
});
