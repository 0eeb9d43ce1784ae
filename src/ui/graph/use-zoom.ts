import { select, type ZoomTransform, zoom, zoomIdentity } from "d3";
import { type RefObject, useEffect, useMemo, useState } from "react";
import type { Point } from "./geometry.ts";

export interface Zoom {
  readonly transform: ZoomTransform;
  by(factor: number): void;
  /** Brings a point of the unzoomed picture to the middle. */
  centreOn(point: Point): void;
  reset(): void;
}

/** A plain wheel and one finger scroll the page, and a drag that starts on a node belongs to the node. */
function startsZoom(event: Event): boolean {
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
  if ("touches" in event) return (event as TouchEvent).touches.length > 1;
  return (event as MouseEvent).button === 0 && !(event.target as Element).closest(".node");
}

export function useZoom(ref: RefObject<SVGSVGElement | null>): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.3, 40])
        .clickDistance(3)
        .filter(startsZoom)
        .wheelDelta(
          (event: WheelEvent) =>
            -Math.max(-0.4, Math.min(0.4, event.deltaY * (event.deltaMode ? 0.1 : 0.02))),
        )
        .on("zoom", (event: { transform: ZoomTransform }) => setTransform(event.transform)),
    [],
  );
  useEffect(() => {
    if (!ref.current) return;
    const svg = select(ref.current).call(behaviour).on("dblclick.zoom", null);
    return () => void svg.on(".zoom", null);
  }, [ref, behaviour]);

  const on = (act: (svg: ReturnType<typeof select<SVGSVGElement, unknown>>) => void): void => {
    if (ref.current) act(select(ref.current));
  };
  return {
    transform,
    by: (factor) => on((svg) => behaviour.scaleBy(svg, factor)),
    centreOn: ({ x, y }) => on((svg) => behaviour.translateTo(svg, x, y)),
    reset: () => on((svg) => behaviour.transform(svg, zoomIdentity)),
  };
}
