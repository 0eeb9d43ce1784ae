import * as z from "zod/mini";
import { type Draft, rowEntries } from "../model/draft.ts";
import { budgetError } from "../model/number-text.ts";
import { splitNotice } from "./read/notice.ts";

/** A model in browser storage. It holds the draft as typed, so a half-finished row survives. */
export interface StoredModel {
  /** That of the model file which the draft needs. */
  readonly version: 1 | 2;
  readonly slot: string;
  /** Changes at every save. A tab that finds another than it left knows that a second tab has written. */
  readonly revision: string;
  readonly savedAt: number;
  /** Whether it holds work that exists nowhere else. */
  readonly edited: boolean;
  readonly draft: Draft;
}

const text = z.string();

const position = z.tuple([z.number(), z.number()]);
const clauses = {
  when: z.nullable(text),
  repeat: z.nullable(z.object({ name: text, first: text, last: text })),
};
const moves = z.array(z.object({ ...clauses, end: z.nullable(text), to: z.array(text), chance: text }));

const formulas = z.object({
  variables: z.array(text),
  shorthands: z.array(z.object({ name: text, value: text })),
  start: moves,
  reward: text,
  mayStop: z.nullable(text),
  actions: z.array(z.object({ ...clauses, name: text, cost: text, moves })),
  ends: z.array(z.object({ name: text, reward: text })),
});

const parameter = z.object({
  name: text,
  value: text,
  range: z.optional(z.tuple([text, text])),
  step: z.optional(text),
  label: z.optional(text),
});

export const draftSchema = z.object({
  name: text,
  description: text,
  alpha: text,
  notice: z.optional(text),
  discount: z.optional(text),
  parameters: z.optional(z.array(parameter)),
  formulas: z.optional(formulas),
  lesson: z.optional(z.record(text, z.unknown())),
  places: z.optional(z.record(text, position)),
  positions: z.record(text, position),
  states: z.array(
    z.object({
      id: z.int(),
      name: text,
      initial: text,
      reward: text,
      mayStop: z.optional(text),
      actions: z.array(z.object({ name: text, cost: text, next: z.record(text, text) })),
    }),
  ),
});

const schema = z.object({
  version: z.literal([1, 2]),
  slot: text,
  revision: text,
  savedAt: z.number(),
  edited: z.boolean(),
  draft: draftSchema,
});

function isCoherent({ states, formulas, positions, alpha }: Draft): boolean {
  const ids = new Set(states.map((state) => state.id));
  return (
    ids.size > 0 === !formulas &&
    ids.size === states.length &&
    !budgetError(alpha) &&
    Object.keys(positions).every((id) => ids.has(Number(id))) &&
    states.every(({ actions }) => actions.every(({ next }) => rowEntries(next).every(([id]) => ids.has(id))))
  );
}

/** Null if the text is damaged. */
export function readStored(json: string): StoredModel | null {
  try {
    const stored = schema.parse(JSON.parse(json));
    const { draft, version } = stored;
    if (!isCoherent(draft)) return null;
    return version > 1 || draft.notice
      ? stored
      : { ...stored, draft: { ...draft, ...splitNotice(draft.description) } };
  } catch {
    return null;
  }
}
