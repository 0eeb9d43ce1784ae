import { useEffect, useState } from "react";
import { alphaScale, currentAlpha, currentAxis, currentCorners, slideAlpha } from "../../store/alpha-axis.ts";
import { currentDraft, endGesture, setAlpha } from "../../store/document.ts";

const SWEEP_MS = 9000;

/** Sweeps α to the end of the axis, or with reduced motion steps from corner to corner. Any other change of α ends the sweep. */
export function usePlay(): [playing: boolean, setPlaying: (playing: boolean) => void] {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    const axis = currentAxis();
    const [{ end }, place] = [axis, alphaScale(axis)];
    const [from, startedAt] = [currentAlpha() >= end ? 1 : currentAlpha(), performance.now()];
    const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
    let lastSet = currentDraft().alpha;
    let frame = requestAnimationFrame(function advance() {
      if (currentDraft().alpha !== lastSet) return setPlaying(false);
      const alpha = place.invert(place(from) + (performance.now() - startedAt) / SWEEP_MS);
      const corner = currentCorners().findLast((passed) => passed.alpha <= alpha);
      if (reducedMotion && corner && alpha < end) setAlpha(corner.text, "slide");
      else slideAlpha(alpha, 0);
      lastSet = currentDraft().alpha;
      if (alpha >= end) setPlaying(false);
      else frame = requestAnimationFrame(advance);
    });
    return () => {
      cancelAnimationFrame(frame);
      endGesture();
    };
  }, [playing]);
  return [playing, setPlaying];
}
