import { type RefObject, useEffect, useState } from "react";
import { useScreen } from "../../store/view.ts";

/** The items from `start` up to `end` are rendered; blank space stands in for the rest. */
export interface Window {
  readonly start: number;
  readonly end: number;
  readonly indices: readonly number[];
}

const RENDERED_WHOLE = 12;
const OVERSCAN = 1;

/** Which of `count` items of one size are in view along an axis of a scrolling element, `leadPx` from its start. */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  axis: "rows" | "columns",
  count: number,
  itemPx: number,
  leadPx = 0,
): Window {
  const [first, setFirst] = useState(0);
  const [visible, setVisible] = useState(8);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => {
      setFirst(Math.floor(((axis === "rows" ? element.scrollTop : element.scrollLeft) - leadPx) / itemPx));
      setVisible(Math.ceil((axis === "rows" ? element.clientHeight : element.clientWidth) / itemPx));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [scroller, axis, itemPx, leadPx]);
  const printing = useScreen((screen) => screen.printing);
  const whole = count <= RENDERED_WHOLE || (printing && axis === "rows");
  const start = whole ? 0 : Math.max(0, Math.min(first, count - visible) - OVERSCAN);
  const end = whole ? count : Math.min(count, first + visible + OVERSCAN);
  return { start, end, indices: Array.from({ length: end - start }, (_, k) => start + k) };
}
