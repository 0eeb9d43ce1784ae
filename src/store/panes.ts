import * as z from "zod/mini";
import { create } from "zustand";
import { type Tab, useView } from "./view.ts";

export type Pane = "editor" | "graph" | "curve" | "tabs";

const SIZES_KEY = "stopping-explorer:panes";

const share = z.optional(z.number().check(z.gt(0), z.lt(1)));
const schema = z.object({
  /** Of the page's width. */
  editorShare: share,
  /** Of the width that the graph and the curve have between them. */
  graphShare: share,
  heightPx: z.optional(z.number().check(z.positive())),
});

/** A size that the user has not set follows the window and the model. */
export type Sizes = z.infer<typeof schema>;

interface PanesState {
  readonly sizes: Sizes;
  readonly enlarged: Pane | null;
  /** The room that the editor's matrix would need to be seen whole. */
  readonly matrix: { readonly widthPx: number; readonly heightPx: number } | null;
}

export const usePanes = create<PanesState>(() => ({ sizes: {}, enlarged: null, matrix: null }));

export const enlarge = (enlarged: Pane | null): void => usePanes.setState({ enlarged });
export const toggleEnlarged = (pane: Pane): void =>
  enlarge(usePanes.getState().enlarged === pane ? null : pane);

/** The picture that a tab points at, which stays beside it when it is enlarged. */
const COMPANIONS: Partial<Record<Tab, "graph" | "curve">> = {
  price: "graph",
  why: "curve",
  yours: "curve",
  simulate: "graph",
  working: "graph",
};

export function useCompanion(): "graph" | "curve" | undefined {
  const tab = useView((view) => view.tab);
  return usePanes(({ enlarged }) => (enlarged === "tabs" ? COMPANIONS[tab] : undefined));
}

export function useCurveIsAway(): boolean {
  const companion = useCompanion();
  return usePanes(({ enlarged }) => enlarged !== null && enlarged !== "curve" && companion !== "curve");
}

export const resize = (change: Sizes): void =>
  usePanes.setState(({ sizes }) => ({ sizes: { ...sizes, ...change } }));
export const resetSizes = (): void => usePanes.setState({ sizes: {} });

/** Sizes suit a screen and not a model, so they are in no link and no file. */
export function keepSizes(): void {
  try {
    resize(schema.parse(JSON.parse(localStorage.getItem(SIZES_KEY) ?? "{}")));
  } catch {
    // The usual sizes stand in for any that cannot be read.
  }
  usePanes.subscribe(({ sizes }, before) => {
    try {
      if (sizes !== before.sizes) localStorage.setItem(SIZES_KEY, JSON.stringify(sizes));
    } catch {
      // They still hold until the page closes.
    }
  });
}
