import type { ComponentProps, ReactNode } from "react";
import { useFreshness } from "../../store/results.ts";

/** Greys out results that are not for the model and α on screen. */
export function Stale(props: ComponentProps<"div">): ReactNode {
  return <div {...props} data-freshness={useFreshness()} />;
}
