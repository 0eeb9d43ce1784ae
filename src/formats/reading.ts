import type { Draft } from "../model/draft.ts";

export interface Reading {
  readonly draft: Draft;
  /** Every guess and repair that was made. */
  readonly notices: readonly string[];
}

/** Input that cannot be taken as it is. The message names the place and the fix. */
export class InputError extends Error {
  /** What was read, when it can be mended in the editor. */
  readonly draft?: Draft;

  constructor(message: string, offer: { draft?: Draft } = {}) {
    super(message);
    this.draft = offer.draft;
  }
}
