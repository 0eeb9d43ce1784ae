import { useEffect, useState } from "react";
import { motionOf, useDocument } from "../../store/document.ts";
import { type Shown, useResults } from "../../store/results.ts";

const REST_MS = 150;

/**
 * The answer on screen, for a view too heavy to follow a drag. With `lags`, a slide of α is skipped until it rests,
 * and the view is `behind` meanwhile. `lagsModel` does the same for a drag of the model.
 */
export function useRestedShown(lags: boolean, lagsModel = false): { shown: Shown | null; behind: boolean } {
  const [held, hold] = useState<Shown | null>(null);
  useEffect(() => {
    if (!lags && !lagsModel) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let holding = false;
    function release(): void {
      holding = false;
      hold(null);
    }
    const unsubscribe = useResults.subscribe(({ shown }, before) => {
      if (shown === before.shown) return;
      const document = useDocument.getState();
      const sliding =
        shown?.result === before.shown?.result
          ? lags && document.gesture === "slide"
          : lagsModel && motionOf(document) !== null;
      if (sliding !== holding) hold(sliding ? before.shown : null);
      holding = sliding;
      clearTimeout(timer);
      timer = setTimeout(release, REST_MS);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
      release();
    };
  }, [lags, lagsModel]);
  return { shown: useResults(({ shown }) => held ?? shown), behind: held !== null };
}
