import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { useFreshness, useResults } from "../../store/results.ts";

const BLINK_MS = 150;

/** True once a wait has lasted longer than a blink, with no `progress`. Greying the page for less would only flicker. */
export function useLasting(waiting: boolean, progress: unknown = null): boolean {
  const [lasted, setLasted] = useState<{ progress: unknown } | null>(null);
  useEffect(() => {
    if (!waiting) return;
    const timer = setTimeout(setLasted, BLINK_MS, { progress });
    return () => {
      clearTimeout(timer);
      setLasted(null);
    };
  }, [waiting, progress]);
  return waiting && lasted?.progress === progress;
}

/** Greys out results that are not for the model and α on screen. `behind` says so of a view that lags on purpose. */
export function Stale({ behind, ...props }: ComponentProps<"div"> & { behind?: boolean }): ReactNode {
  const freshness = useFreshness();
  // A dragged parameter is always a step ahead of the picture, which is live as long as it keeps moving.
  const lasting = useLasting(
    freshness !== "fresh",
    useResults(({ shown }) => shown?.result.request),
  );
  const own = behind ? "behind" : "fresh";
  return <div {...props} data-freshness={lasting || freshness === "invalid" ? freshness : own} />;
}
