import { create } from "zustand";
import type { Traced } from "../analysis/sample.ts";
import { sourceOf } from "../formulas/build.ts";
import type { Draft } from "../model/draft.ts";
import { currentAxisEnd } from "./alpha-axis.ts";
import { useBuilt } from "./building.ts";
import { currentDraft, useDocument } from "./document.ts";
import { useResults } from "./results.ts";
import { ask } from "./solving.ts";
import { setView } from "./view.ts";

/** An earlier version of the open model, kept to compare with. */
export interface Pin {
  /** Which of the three line styles it has. It keeps that while others come and go. */
  readonly slot: number;
  readonly draft: Draft;
  /** Null until the worker has traced a pin whose curve was not at hand. */
  readonly curve: Traced | null;
}

export const MOST_PINS = 3;

/** By document key, so that undoing the opening of another model brings a model's pins back with it. */
const usePinned = create<Readonly<Partial<Record<string, readonly Pin[]>>>>(() => ({}));

const NO_PINS: readonly Pin[] = [];
const MOST_MODELS = 3;

const currentPins = (key: string = useDocument.getState().key): readonly Pin[] =>
  usePinned.getState()[key] ?? NO_PINS;

export const pinnedDrafts = (): Draft[] => currentPins().map(({ draft }) => draft);

export function usePins(): readonly Pin[] {
  const key = useDocument((document) => document.key);
  return usePinned((pinned) => pinned[key] ?? NO_PINS);
}

function setPins(pins: readonly Pin[], key: string = useDocument.getState().key): void {
  const others = Object.entries(usePinned.getState()).filter(([own]) => own !== key);
  usePinned.setState(Object.fromEntries([...others.slice(1 - MOST_MODELS), [key, pins]]), true);
}

export function pinPresent(): void {
  const { result } = useResults.getState();
  const pins = currentPins();
  if (pins.length === MOST_PINS) return;
  const slot = [0, 1, 2].find((free) => !pins.some((pin) => pin.slot === free)) ?? 0;
  const whole = result?.model === useBuilt.getState().model && result.stage !== "tracing";
  const curve = whole ? { model: result.model, chain: result.chain, rounded: result.rounded } : null;
  if (whole) setView({ axisReach: currentAxisEnd() });
  setPins([...pins, { slot, draft: { ...currentDraft(), lesson: undefined }, curve }]);
  traceWaiting();
}

export const unpin = (slot: number): void => setPins(currentPins().filter((pin) => pin.slot !== slot));

function traceWaiting(): void {
  const { key } = useDocument.getState();
  for (const waiting of currentPins().filter((pin) => !pin.curve)) {
    void ask<Traced | "none">((worker) => worker.trace(waiting.slot, sourceOf(waiting.draft))).then(
      (curve) => {
        const pins = currentPins(key);
        if (curve && pins.includes(waiting))
          setPins(
            pins.flatMap((pin) => (pin !== waiting ? pin : curve === "none" ? [] : { ...pin, curve })),
            key,
          );
      },
    );
  }
}

export function restorePins(drafts: readonly Draft[]): void {
  setPins(drafts.slice(0, MOST_PINS).map((draft, slot) => ({ slot, draft, curve: null })));
  traceWaiting();
}

useResults.subscribe((now, before) => now.loading === null && before.loading !== null && traceWaiting());
