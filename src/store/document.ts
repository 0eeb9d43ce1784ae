import { create } from "zustand";
import paper from "../content/examples/paper.json" with { type: "json" };
import { readModelFile } from "../formats/read/model-file.ts";
import { withPositions } from "../layout/positions.ts";
import type { Draft } from "../model/draft.ts";
import { setParameter } from "../model/parameters.ts";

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
  draft: readModelFile(paper).draft,
  past: [],
  future: [],
  gesture: null,
}));

export const currentDraft = (): Draft => useDocument.getState().draft;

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
  if (changed !== draft) commit({ key, draft: withPositions(changed) }, gesture);
}

export function endGesture(): void {
  if (useDocument.getState().gesture !== null) useDocument.setState({ gesture: null });
}

export const setAlpha = (alpha: string, gesture: string | null = null): void =>
  edit((draft) => (draft.alpha === alpha ? draft : { ...draft, alpha }), gesture);

/** One step of a drag or a sweep, all of which is one undo step. */
export const slideParameter = (name: string, value: string, playing = false): void =>
  edit(
    (draft) =>
      draft.parameters?.some((own) => own.name === name && own.value !== value)
        ? setParameter(draft, name, { value })
        : draft,
    `${playing ? "slide-play" : "slide"} ${name}`,
  );

/** Whether a parameter or a probability is being dragged, or a parameter is playing. */
export const motionOf = ({ gesture }: DocumentState): "drag" | "play" | null =>
  gesture === "rebalance" || gesture?.startsWith("slide ")
    ? "drag"
    : gesture?.startsWith("slide-play ")
      ? "play"
      : null;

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
