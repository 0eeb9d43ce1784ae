import { type CSSProperties, type RefObject, useLayoutEffect, useState } from "react";

export const BASE_FONT_PX = 14;

/** In chart units, which are pixels at the usual font size. Larger type in CSS enlarges a whole chart. */
export interface Size {
  readonly width: number;
  readonly height: number;
  readonly pixelsPerUnit: number;
}

export function useSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0, pixelsPerUnit: 1 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => {
      const pixelsPerUnit = Number.parseFloat(getComputedStyle(element).fontSize) / BASE_FONT_PX;
      const [width, height] = [element.clientWidth / pixelsPerUnit, element.clientHeight / pixelsPerUnit];
      // A hidden chart keeps its last size, so that it can still be exported.
      if (width > 0)
        setSize((old) =>
          old.width === width && old.height === height ? old : { width, height, pixelsPerUnit },
        );
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

/** A printed page is laid out with no chance to measure again, so there a chart keeps the shape that it has on screen. */
export const shapeOf = (width: number, height: number): CSSProperties =>
  ({ "--shape": `${width} / ${height}` }) as CSSProperties;
