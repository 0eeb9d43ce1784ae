import { useEffect, useState } from "react";
import { useDocument } from "../../store/document.ts";
import { type Shown, useResults } from "../../store/results.ts";

const REST_MS = 150;

/**
 * The answer on screen, for a view too heavy to follow a drag. With `lags`, a slide of α is skipped until it rests,
 * and the view is `behind` meanwhile.
 */
export function useRestedShown(lags: boolean): { shown: Shown | null; behind: boolean } {
  const [held, hold] = useState<Shown | null>(null);
  useEffect(() => {
    if (!lags) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let holding = false;
    function release(): void {
      holding = false;
      hold(null);
    }
    const unsubscribe = useResults.subscribe(({ shown }, before) => {
      if (shown === before.shown) return;
      const sliding = useDocument.getState().gesture === "slide" && shown?.result === before.shown?.result;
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
  }, [lags]);
  return { shown: useResults(({ shown }) => held ?? shown), behind: held !== null };
}
