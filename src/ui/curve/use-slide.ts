import type { PointerEvent, RefObject } from "react";
import { type DragHandlers, useDrag } from "../shared/use-drag.ts";

/** Makes a plot its own slider. `slide` gets the pointer's place along it, in chart units. */
export function useSlide(
  plot: RefObject<HTMLElement | null>,
  pixelsPerUnit: number,
  slide: (place: number) => void,
): DragHandlers {
  const follow = (event: PointerEvent): void =>
    slide((event.clientX - (plot.current?.getBoundingClientRect().left ?? 0)) / pixelsPerUnit);
  // A finger may be about to scroll, so it slides only once it lifts or goes sideways.
  return useDrag((event) => {
    if (event.pointerType !== "touch") follow(event);
    return { move: follow, end: (last) => last.type === "pointerup" && follow(last) };
  });
}
