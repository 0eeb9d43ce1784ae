import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { type Freshness, useFreshness } from "../../store/results.ts";

const BLINK_MS = 150;

/** As useFreshness, but a solve that ends within a blink never shows: greying the page costs more than it does. */
export function useVisibleFreshness(): Freshness {
  const freshness = useFreshness();
  const [settled, setSettled] = useState(freshness);
  useEffect(() => {
    const timer = setTimeout(setSettled, freshness === "behind" ? BLINK_MS : 0, freshness);
    return () => clearTimeout(timer);
  }, [freshness]);
  return freshness === "behind" ? settled : freshness;
}

/** Greys out results that are not for the model and α on screen. */
export function Stale(props: ComponentProps<"div">): ReactNode {
  return <div {...props} data-freshness={useVisibleFreshness()} />;
}
