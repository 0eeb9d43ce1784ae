import { useEffect, useMemo, useState } from "react";
import { stepRuleAt } from "../../../analysis/working/step-rule.ts";
import type { Trace } from "../../../analysis/working/trace.ts";
import { hasQuestion, stepCount } from "../../../analysis/working/working.ts";
import { useLesson } from "../../../store/lesson.ts";
import { useTrying } from "../../../store/trial-rule.ts";
import { setView, useScreen, useView } from "../../../store/view.ts";
import { stepDirection } from "../../shared/step-keys.ts";

export interface Stepping {
  /** From 1; 0 is the overview, which practice does without. */
  readonly step: number;
  readonly first: number;
  /** The last step that may be opened. */
  readonly furthest: number;
  readonly asking: boolean;
  readonly go: (step: number) => void;
  readonly onFound: () => void;
}

const PAGE_SHARE = 0.85;

/** Scrolls a step that is longer than the screen. False once its end is in sight. */
function paged(panel: HTMLElement, direction: number): boolean {
  const left = direction > 0 ? panel.scrollHeight - panel.clientHeight - panel.scrollTop : panel.scrollTop;
  if (left < 0.1 * panel.clientHeight) return false;
  panel.scrollTop += direction * PAGE_SHARE * panel.clientHeight;
  return true;
}

/** On the stage a clicker walks the working. In a lesson it is the lesson's. */
function useClicker({ step, first, furthest, go }: Stepping): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const direction = stepDirection(event);
      if (!direction || useScreen.getState().mode !== "present" || useLesson.getState().lesson) return;
      event.preventDefault();
      const panel = document.getElementById("tab-panel");
      if (panel && paged(panel, direction)) return;
      go(step + direction);
      if (step + direction >= first && step + direction <= furthest) panel?.scrollTo({ top: 0 });
    }
    window.addEventListener("keydown", onKeyDown, true);
    return () => window.removeEventListener("keydown", onKeyDown, true);
  });
}

/** Ties the view's step to a trace, and has the pictures follow it. */
export function useStepping(trace: Trace, practice: boolean): Stepping {
  const wanted = useView((view) => view.step);
  const [first, count] = [Number(practice), stepCount(trace)];
  const step = Math.min(count, wanted ?? first);
  // What the student has found holds for one problem, and until a link or a lesson sets another step.
  const [progress, setProgress] = useState({ trace, step, found: step - 1 });
  const holds =
    progress.trace.model === trace.model && progress.trace.alpha === trace.alpha && progress.step === step;
  const found = holds ? progress.found : step - 1;
  const asking = practice && step > found && hasQuestion(trace, step - 1);
  const furthest = practice ? Math.min(count, Math.max(found + 1, asking ? step : step + 1)) : count;

  useTrying(
    useMemo(() => (step > 0 && step < count ? stepRuleAt(trace, step - 1) : null), [trace, step, count]),
  );

  const stepping: Stepping = {
    step,
    first,
    furthest,
    asking,
    go(to) {
      if (to < first || to > furthest) return;
      setProgress({ trace, step: to, found: Math.max(found, to - 1) });
      setView({ step: to || null });
    },
    onFound: () => setProgress({ trace, step, found: step }),
  };
  useClicker(stepping);
  return stepping;
}
