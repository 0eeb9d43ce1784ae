import { type RefObject, useEffect, useState } from "react";
import { useScreen } from "../../store/view.ts";

/** The items from `start` up to `end` are rendered; blank space stands in for the rest. */
export interface Window {
  readonly start: number;
  readonly end: number;
  readonly indices: readonly number[];
}

interface Options {
  /** How far from the element's start the first item is. */
  readonly leadPx?: number;
  /** Also leaves out rows below the browser's window. Worth it for rows that change at every frame. */
  readonly onScreenOnly?: boolean;
}

const RENDERED_WHOLE = 12;
const OVERSCAN = 1;

/** Which of `count` items of one size are in view along an axis of a scrolling element. */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  axis: "rows" | "columns",
  count: number,
  itemPx: number,
  { leadPx = 0, onScreenOnly = false }: Options = {},
): Window {
  const [first, setFirst] = useState(0);
  const [visible, setVisible] = useState(8);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => {
      setFirst(Math.floor(((axis === "rows" ? element.scrollTop : element.scrollLeft) - leadPx) / itemPx));
      const belowPx = onScreenOnly
        ? Math.max(0, element.getBoundingClientRect().bottom - window.innerHeight)
        : 0;
      const lengthPx = axis === "rows" ? element.clientHeight - belowPx : element.clientWidth;
      setVisible(Math.max(2, Math.ceil(lengthPx / itemPx)));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    const listening = new AbortController();
    const options = { passive: true, signal: listening.signal };
    element.addEventListener("scroll", measure, options);
    if (onScreenOnly)
      for (const type of ["scroll", "resize"]) window.addEventListener(type, measure, options);
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [scroller, axis, itemPx, leadPx, onScreenOnly]);
  const printing = useScreen((screen) => screen.printing);
  const whole = count <= RENDERED_WHOLE || (printing && axis === "rows");
  const start = whole ? 0 : Math.max(0, Math.min(first, count - visible) - OVERSCAN);
  const end = whole ? count : Math.min(count, first + visible + OVERSCAN);
  return { start, end, indices: Array.from({ length: end - start }, (_, k) => start + k) };
}
