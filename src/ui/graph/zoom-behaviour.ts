import { select, zoom, zoomIdentity } from "d3";
import type { Point } from "./geometry.ts";

/** A point of the picture goes to (x + k × its x, y + k × its y). */
export interface Transform extends Point {
  readonly k: number;
}

export interface ZoomControls {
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

export function attachZoom(element: SVGSVGElement, onZoom: (transform: Transform) => void): ZoomControls {
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.3, 40])
    .clickDistance(3)
    .filter(startsZoom)
    .wheelDelta(
      (event: WheelEvent) => -Math.max(-0.4, Math.min(0.4, event.deltaY * (event.deltaMode ? 0.1 : 0.02))),
    )
    .on("zoom", (event: { transform: Transform }) => onZoom(event.transform));
  const svg = select(element).call(behaviour).on("dblclick.zoom", null);
  return {
    by: (factor) => behaviour.scaleBy(svg, factor),
    centreOn: ({ x, y }) => behaviour.translateTo(svg, x, y),
    reset: () => behaviour.transform(svg, zoomIdentity),
  };
}
