import type { Draft } from "../../model/draft.ts";
import { caught, type Field, InputError, type Reading, type Role } from "./reading.ts";
import type { Grid } from "./table/grid.ts";

/** How much speaks for a reading, before anyone has looked at its sums. */
export const EVIDENCE = {
  /** Something in brackets that is not like a transition matrix. */
  stray: 0,
  /** Numbers that could be names. */
  guess: 1,
  /** A square of numbers. */
  shape: 2,
  /** The rows' names are the columns' names, or a header says what the columns are. */
  names: 3,
  /** The grammar of a script, of LaTeX or of a diagram. */
  syntax: 4,
  /** The first line announces the format. */
  declared: 5,
} as const;

/** What each line or row, and each column, became. Those that are not listed were ignored. */
export interface Account {
  readonly rows: ReadonlyMap<number, Role>;
  readonly grid?: Grid;
  readonly columns?: ReadonlyMap<number, Role>;
}

/** A reading whose numbers are not yet checked. */
export interface Unchecked extends Reading {
  readonly account?: Account;
  /** What the input gave besides the moves. */
  readonly given?: readonly Field[];
  /** The input says that its columns hold the moves from a state, or only hints at it. */
  readonly byColumns?: "said" | "hinted";
  /** Moves are listed one by one, so there are no rows and columns to swap. */
  readonly isEdges?: boolean;
  /** Another layout might explain wrong sums, so normalising must not be advised. */
  readonly doubtful?: boolean;
  /** The values of the names that its cells use. */
  readonly constants?: ReadonlyMap<string, string>;
}

/** One reader's account of the input. */
export interface Proposal {
  /** What to call it in a list to choose from. */
  readonly name: string;
  readonly evidence: number;
  readonly outcome: Unchecked | InputError;
  /** For showing the input when the outcome has no account of it. */
  readonly account?: Account;

  /** Offered to the user, and never taken unasked. */
  readonly spare?: boolean;
  /** Even with a fault it may be the matrix that was meant, so no rival is taken unasked. */
  readonly insists?: boolean;
}

export const propose = (name: string, evidence: number, read: () => Unchecked): Proposal => ({
  name,
  evidence,
  outcome: caught(read),
});

export const draftIn = ({ outcome }: Proposal): Draft | null =>
  outcome instanceof InputError ? null : outcome.draft;

export const amended = (proposal: Proposal, change: (reading: Unchecked) => Unchecked): Proposal => {
  const { outcome } = proposal;
  return outcome instanceof InputError ? proposal : { ...proposal, outcome: caught(() => change(outcome)) };
};

export const noting = (reading: Unchecked, ...notices: string[]): Unchecked => ({
  ...reading,
  notices: [...reading.notices, ...notices],
});
