import { useEffect, useState } from "react";
import { type Found, findVariants, type Recipe } from "../../analysis/exercises/search.ts";
import type { Draft } from "../../model/draft.ts";

const SLICE_MS = 12;

/** Lets the page draw and take input. Unlike a timer, a message is not slowed in a hidden tab. */
export const pause = (): Promise<void> =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });

export interface Search {
  /** Null until this very recipe is done. */
  readonly found: Found | null;
  readonly soFar: number;
}

/** Searches in slices between frames, and starts again when the model or the recipe changes. */
export function useSearch(draft: Draft, recipe: Recipe | null): Search {
  const [state, setState] = useState<(Search & { draft: Draft; recipe: Recipe; error?: unknown }) | null>(
    null,
  );
  useEffect(() => {
    if (!recipe) return;
    let wanted = true;
    const search = findVariants(draft, recipe);
    async function run(own: Recipe): Promise<void> {
      let shown = 0;
      for (await pause(); wanted; await pause()) {
        const end = performance.now() + SLICE_MS;
        let step = search.next();
        while (!step.done && performance.now() < end) step = search.next();
        if (step.done) return setState({ draft, recipe: own, found: step.value, soFar: shown });
        if (step.value === null || step.value === shown) continue;
        shown = step.value;
        setState({ draft, recipe: own, found: null, soFar: shown });
      }
    }
    run(recipe).catch((error) => setState({ draft, recipe, found: null, soFar: 0, error }));
    return () => {
      wanted = false;
    };
  }, [draft, recipe]);
  if (state?.error) throw state.error;
  return state?.draft === draft && state.recipe === recipe ? state : { found: null, soFar: 0 };
}
