import { type DOMAttributes, type PointerEvent, useRef } from "react";
import { endGesture } from "../../store/document.ts";

export interface Drag {
  /** Called once the pointer has really moved, with its distance in pixels from where it went down. */
  move(event: PointerEvent, dx: number, dy: number): void;
  end?(event: PointerEvent, moved: boolean): void;
}

const SLOP_PX = 3;

export type DragHandlers = Pick<
  DOMAttributes<Element>,
  "onPointerDown" | "onPointerMove" | "onPointerUp" | "onPointerCancel"
>;

/** Pointer handlers for a drag that is one undo step. `begin` may decline it by returning null. */
export function useDrag(begin: (event: PointerEvent) => Drag | null): DragHandlers {
  const active = useRef<{ drag: Drag; x: number; y: number; moved: boolean } | null>(null);
  const finish = (event: PointerEvent): void => {
    const current = active.current;
    active.current = null;
    if (!current) return;
    current.drag.end?.(event, current.moved || event.type === "pointercancel");
    endGesture();
  };
  return {
    onPointerDown(event) {
      const drag = event.button === 0 && event.isPrimary ? begin(event) : null;
      if (!drag) return;
      (event.target as Element).setPointerCapture(event.pointerId);
      active.current = { drag, x: event.clientX, y: event.clientY, moved: false };
    },
    onPointerMove(event) {
      const current = active.current;
      if (!current || !event.isPrimary) return;
      const [dx, dy] = [event.clientX - current.x, event.clientY - current.y];
      current.moved ||= Math.hypot(dx, dy) > SLOP_PX;
      if (current.moved) current.drag.move(event, dx, dy);
    },
    onPointerUp: finish,
    onPointerCancel: finish,
  };
}
