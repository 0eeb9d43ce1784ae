import * as z from "zod/mini";
import { type Draft, rowEntries } from "../model/draft.ts";
import { parseAlpha } from "../model/number-text.ts";

/** A model in browser storage. It holds the draft as typed, so a half-finished row survives. */
export interface StoredModel {
  readonly version: 1;
  readonly slot: string;
  /** Changes at every save. A tab that finds another than it left knows that a second tab has written. */
  readonly revision: string;
  readonly savedAt: number;
  /** Whether it holds work that exists nowhere else. */
  readonly edited: boolean;
  readonly draft: Draft;
}

const text = z.string();

const schema = z.object({
  version: z.literal(1),
  slot: text,
  revision: text,
  savedAt: z.number(),
  edited: z.boolean(),
  draft: z.object({
    name: text,
    description: text,
    alpha: text,
    positions: z.record(text, z.tuple([z.number(), z.number()])),
    states: z.array(
      z.object({
        id: z.int(),
        name: text,
        initial: text,
        reward: text,
        actions: z.array(z.object({ name: text, cost: text, next: z.record(text, text) })),
      }),
    ),
  }),
});

function isCoherent({ states, positions, alpha }: Draft): boolean {
  const ids = new Set(states.map((state) => state.id));
  return (
    ids.size > 0 &&
    ids.size === states.length &&
    !parseAlpha(alpha).error &&
    Object.keys(positions).every((id) => ids.has(Number(id))) &&
    states.every(({ actions }) => actions.every(({ next }) => rowEntries(next).every(([id]) => ids.has(id))))
  );
}

/** Null if the text is damaged. */
export function readStored(json: string): StoredModel | null {
  try {
    const stored = schema.parse(JSON.parse(json));
    return isCoherent(stored.draft) ? stored : null;
  } catch {
    return null;
  }
}
