import { create } from "zustand";
import { buildModel, isSameSource, type Source, sourceOf } from "../formulas/build.ts";
import { TakesLonger } from "../formulas/work.ts";
import { finish } from "../model/finish.ts";
import type { Model } from "../model/model.ts";
import type { Validation } from "../model/validate.ts";
import { useDocument } from "./document.ts";

/** The model that the document comes to. While it is being made, or cannot be, `drawn` is the last that could be drawn. */
export interface Built extends Validation {
  readonly key: string;
  readonly source: Source;
  /** "working": the formulas take too long for the page's own thread, and are with the worker. */
  readonly status: "ready" | "working" | "cancelled";
}

/** About a frame's worth of operations. */
const PATIENCE = 120_000;

function build(key: string, source: Source, earlier: Model | null): Built {
  try {
    const validation = finish(buildModel(source, PATIENCE));
    return { ...validation, drawn: validation.drawn ?? earlier, key, source, status: "ready" };
  } catch (error) {
    if (!(error instanceof TakesLonger)) throw error;
    return { model: null, drawn: earlier, problems: [], key, source, status: "working" };
  }
}

export const useBuilt = create<Built>(() => {
  const { key, draft } = useDocument.getState();
  return build(key, sourceOf(draft), null);
});

useDocument.subscribe(({ key, draft }) => {
  const built = useBuilt.getState();
  if (key === built.key && isSameSource(draft, built.source)) return;
  useBuilt.setState(build(key, sourceOf(draft), key === built.key ? built.drawn : null));
});

export const finishBuilding = (validation: Validation): void =>
  useBuilt.setState(({ drawn }) => ({ ...validation, drawn: validation.drawn ?? drawn, status: "ready" }));

export const cancelBuilding = (): void => useBuilt.setState({ status: "cancelled" });
export const resumeBuilding = (): void => useBuilt.setState({ status: "working" });
