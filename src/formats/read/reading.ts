import type { Draft } from "../../model/draft.ts";

export interface Reading {
  readonly draft: Draft;
  /** Every guess and repair that was made. */
  readonly notices: readonly string[];
  /** Set when the input holds one matrix and nothing else, so that it could replace one action's transitions. */
  readonly matrix?: "labelled" | "bare";
}

/** Changes that are made only when the user asks for them. */
export interface Mends {
  readonly normalize?: boolean;
  readonly transpose?: boolean;
  /** NAME=VALUE for each parameter to set. */
  readonly set?: readonly string[];
}

export type MatrixMend = "normalize" | "transpose";

interface Offer {
  /** What was read, when it can be mended in the editor. */
  readonly draft?: Draft;
  /** The guesses that led to that draft. */
  readonly notices?: readonly string[];
  readonly mend?: MatrixMend;
}

/** Input that cannot be taken as it is. The message names the place and the fix. */
export class InputError extends Error {
  readonly offer: Offer;

  constructor(message: string, offer: Offer = {}) {
    super(message);
    this.offer = offer;
  }
}
