import type { Draft } from "../../model/draft.ts";
import { LIMITS } from "../../model/limits.ts";

/** What a state has besides its moves. */
export type Field = "initial" | "reward" | "cost" | "mayStop";

/** What a line, a row or a column of the input became. */
export type Role = Field | "names" | "probabilities" | "action" | "to" | "setting" | "ignored";

/** What the user has decided about an input. Whatever is left out, the readers work out or ask. */
export interface Choices {
  readonly normalize?: boolean;
  /** Whether each column, and not each row, holds the moves from one state. */
  readonly transpose?: boolean;
  /** NAME=VALUE for each parameter to set. */
  readonly set?: readonly string[];
  /** A name from `Survey.matrices`, or its number from 1. */
  readonly matrix?: string;
  /** A name from `Survey.sheets`, or its number from 1. */
  readonly sheet?: string;
  readonly encoding?: string;
  /** By the row's number. */
  readonly rows?: Readonly<Record<number, Role>>;
  /** By the column's number from 1, or its heading. */
  readonly columns?: Readonly<Record<string, Role>>;
}

export interface ExcerptRow {
  readonly number: number;
  readonly cells: readonly string[];
  readonly role: Role;
}

/** As much of the input as a preview shows, with what it became. */
export interface Excerpt {
  readonly rows: readonly ExcerptRow[];
  /** Set if the input was split into cells. Otherwise each row has one cell, its line. */
  readonly columns?: readonly Role[];
  readonly isCut: boolean;
}

/** What there was to choose from, and what was taken. */
export interface Survey {
  readonly excerpt?: Excerpt;
  readonly matrices?: readonly string[];
  readonly matrix?: string;
  readonly sheets?: readonly string[];
  readonly sheet?: string;
  /** Set unless the input is plainly Unicode. Each comes with some of the text as it would read. */
  readonly encodings?: readonly (readonly [name: string, sample: string])[];
  readonly encoding?: string;
  /** Set if the input is a matrix. */
  readonly transposed?: boolean;
}

export interface Reading {
  readonly draft: Draft;
  /** Every guess and repair that was made. */
  readonly notices: readonly string[];
  /** Set when the input holds one matrix and nothing else, so that it could replace one action's transitions. */
  readonly matrix?: "labelled" | "bare";
  readonly survey?: Survey;
}

export type MatrixMend = "normalize" | "transpose";

/** The choice that would settle a refusal. */
export type Question = "matrix" | "sheet" | "encoding" | "roles";

export interface Offer {
  /** What was read, when it can be mended in the editor. */
  readonly draft?: Draft;
  /** The guesses that led to that draft. */
  readonly notices?: readonly string[];
  readonly mend?: MatrixMend;
  readonly question?: Question;
  readonly survey?: Survey;
}

/** Input that cannot be taken as it is. The message names the place and the fix. */
export class InputError extends Error {
  readonly offer: Offer;

  constructor(message: string, offer: Offer = {}) {
    super(message);
    this.offer = offer;
  }
}

export function checkByteCount(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError("The input is larger than the limit of 20 MB.");
}

/** The result, or the InputError in its place. */
export function caught<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Adds to the survey of a reading, or of the refusal in its place. */
export function surveyed(more: Survey, read: () => Reading): Reading {
  const outcome = caught(read);
  if (!(outcome instanceof InputError)) return { ...outcome, survey: { ...outcome.survey, ...more } };
  throw new InputError(outcome.message, { ...outcome.offer, survey: { ...outcome.offer.survey, ...more } });
}
