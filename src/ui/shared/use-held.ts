import { useState } from "react";
import { motionOf, useDocument } from "../../store/document.ts";

export type Range = readonly [low: number, high: number];

export const union = (a: Range, b: Range): Range => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];

export const useModelMotion = (): ReturnType<typeof motionOf> => useDocument(motionOf);

/** The value as it was before the model began to move. */
export function useHeld<T>(value: T): T {
  const moving = useModelMotion() !== null;
  const [held, hold] = useState(value);
  if (!moving && held !== value) hold(value);
  return moving ? held : value;
}

/** An axis holds still during a drag, so that the change is seen against it. While a parameter plays it may only grow. */
export function useHeldRange(range: Range): Range {
  const motion = useModelMotion();
  const [held, hold] = useState(range);
  const wanted = motion === "drag" ? held : motion === "play" ? union(held, range) : range;
  if (wanted[0] === held[0] && wanted[1] === held[1]) return held;
  hold(wanted);
  return wanted;
}
