import type { DOMAttributes } from "react";
import { setView, useView } from "../../store/view.ts";

export type PointingHandlers = Pick<DOMAttributes<Element>, "onPointerEnter" | "onPointerLeave">;

/** Pointing at a state in any view lights it in all. */
export const pointingAt = (id: number): PointingHandlers => ({
  onPointerEnter: () => setView({ pointed: id }),
  onPointerLeave: () => setView({ pointed: null }),
});

export const useIsPointed = (id: number): boolean =>
  useView((view) => view.pointed === id || view.lit.includes(id));
