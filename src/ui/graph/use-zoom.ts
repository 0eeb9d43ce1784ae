import { type RefObject, useCallback, useEffect, useRef, useState } from "react";
import type { Transform, ZoomControls } from "./zoom-behaviour.ts";

export interface Zoom extends ZoomControls {
  readonly transform: Transform;
}

const UNZOOMED: Transform = { x: 0, y: 0, k: 1 };

/** D3's zoom is a twentieth of the page's script, so it loads when a mouse first moves. A finger gives no such notice. */
export function useZoom(ref: RefObject<SVGSVGElement | null>): Zoom {
  const [transform, setTransform] = useState(UNZOOMED);
  const loading = useRef<Promise<ZoomControls | null> | null>(null);
  const on = useCallback(
    (act?: (controls: ZoomControls) => void): void => {
      loading.current ??= import("./zoom-behaviour.ts").then(
        ({ attachZoom }) => ref.current && attachZoom(ref.current, setTransform),
        // The graph stays whole without it, and the next use tries again.
        () => (loading.current = null),
      );
      void loading.current.then((controls) => controls && act?.(controls));
    },
    [ref],
  );
  useEffect(() => {
    const load = (): void => on();
    if (matchMedia("(any-pointer: coarse)").matches) load();
    window.addEventListener("pointermove", load, { once: true });
    return () => window.removeEventListener("pointermove", load);
  }, [on]);
  return {
    transform,
    by: (factor) => on((controls) => controls.by(factor)),
    centreOn: (point) => on((controls) => controls.centreOn(point)),
    reset: () => on((controls) => controls.reset()),
  };
}
