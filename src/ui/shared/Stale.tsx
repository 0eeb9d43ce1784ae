import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { useFreshness } from "../../store/results.ts";

const BLINK_MS = 150;

/** True once a wait has lasted longer than a blink. Greying the page for less would only flicker. */
export function useLasting(waiting: boolean): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!waiting) return;
    const timer = setTimeout(setLasted, BLINK_MS, true);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [waiting]);
  return waiting && lasted;
}

/** Greys out results that are not for the model and α on screen. `behind` says so of a view that lags on purpose. */
export function Stale({ behind, ...props }: ComponentProps<"div"> & { behind?: boolean }): ReactNode {
  const freshness = useFreshness();
  const lasting = useLasting(freshness !== "fresh");
  const own = behind ? "behind" : "fresh";
  return <div {...props} data-freshness={lasting || freshness === "invalid" ? freshness : own} />;
}
