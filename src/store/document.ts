import { create } from "zustand";
import type { Draft } from "../model/draft.ts";
import { paper } from "../model/examples/paper.ts";
import { withPositions } from "../model/layout.ts";
import { parseAlpha } from "../model/number-text.ts";
import { ONE, type Rational } from "../model/rational.ts";
import { type Validation, validate } from "../model/validate.ts";

export interface Snapshot {
  /** The same through every edit of one model, and new for each model opened. */
  readonly key: string;
  readonly draft: Draft;
}

export interface DocumentState extends Snapshot {
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  /** Edits in a row with the same gesture are one undo step. */
  readonly gesture: string | null;
}

const MOST_UNDO_STEPS = 200;

export const newKey = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

export const useDocument = create<DocumentState>(() => ({
  key: newKey(),
  draft: paper(),
  past: [],
  future: [],
  gesture: null,
}));

export const currentDraft = (): Draft => useDocument.getState().draft;
export const selectValidation = ({ draft }: Snapshot): Validation => validate(draft.states);

/** The draft's α is checked on the way in, so it always parses. */
export const alphaOf = (text: string): Rational => parseAlpha(text).value ?? ONE;

function commit(next: Snapshot, gesture: string | null): void {
  useDocument.setState(({ key, draft, past, gesture: running }) => ({
    ...next,
    past:
      gesture !== null && gesture === running ? past : [...past.slice(1 - MOST_UNDO_STEPS), { key, draft }],
    future: [],
    gesture,
  }));
}

export function edit(change: (draft: Draft) => Draft, gesture: string | null = null): void {
  const { key, draft } = useDocument.getState();
  const changed = change(draft);
  if (changed !== draft) commit({ key, draft: changed }, gesture);
}

export const endGesture = (): void => useDocument.setState({ gesture: null });

export const setAlpha = (alpha: string, gesture: string | null = null): void =>
  edit((draft) => (draft.alpha === alpha ? draft : { ...draft, alpha }), gesture);

export const openDraft = (draft: Draft): void => commit({ key: newKey(), draft: withPositions(draft) }, null);

export function undo(): void {
  const { key, draft, past, future } = useDocument.getState();
  const previous = past.at(-1);
  if (previous)
    useDocument.setState({
      ...previous,
      past: past.slice(0, -1),
      future: [{ key, draft }, ...future],
      gesture: null,
    });
}

export function redo(): void {
  const { key, draft, past, future } = useDocument.getState();
  const [next, ...later] = future;
  if (next) useDocument.setState({ ...next, past: [...past, { key, draft }], future: later, gesture: null });
}
