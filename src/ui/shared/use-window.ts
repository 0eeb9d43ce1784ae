import { type RefObject, useEffect, useState } from "react";

/** The items from `start` up to `end` are rendered; blank space stands in for the rest. */
export interface Window {
  readonly start: number;
  readonly end: number;
  readonly indices: readonly number[];
}

const RENDERED_WHOLE = 24;
const OVERSCAN = 3;

/** Which of `count` items of one size are in view along an axis of a scrolling element. */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  axis: "rows" | "columns",
  count: number,
  itemPx: number,
): Window {
  const [first, setFirst] = useState(0);
  const [visible, setVisible] = useState(12);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => {
      setFirst(Math.floor((axis === "rows" ? element.scrollTop : element.scrollLeft) / itemPx));
      setVisible(Math.ceil((axis === "rows" ? element.clientHeight : element.clientWidth) / itemPx));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [scroller, axis, itemPx]);
  const whole = count <= RENDERED_WHOLE;
  const start = whole ? 0 : Math.max(0, Math.min(first, count - visible) - OVERSCAN - 1);
  const end = whole ? count : Math.min(count, first + visible + OVERSCAN);
  return { start, end, indices: Array.from({ length: end - start }, (_, k) => start + k) };
}
