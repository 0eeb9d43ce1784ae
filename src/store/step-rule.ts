import { create } from "zustand";
import type { StepRule } from "../analysis/working/step-rule.ts";
import { useDocument } from "./document.ts";
import { setView, useView } from "./view.ts";

const useStep = create<{ readonly rule: StepRule | null }>(() => ({ rule: null }));

/** The rule that the pictures show in place of the answer. There is one only while the working is on the page. */
export const useStepRule = (): StepRule | null => useStep(({ rule }) => rule);
export const currentStepRule = (): StepRule | null => useStep.getState().rule;
export const showStepRule = (rule: StepRule | null): void => useStep.setState({ rule });

/** A student who is practising keeps the place. */
function backToAnswer(): void {
  const { step, practice } = useView.getState();
  if (step !== null && !practice) setView({ step: null });
}

useDocument.subscribe((now, before) => now.draft.alpha !== before.draft.alpha && backToAnswer());
useView.subscribe((now, before) => before.tab === "working" && now.tab !== "working" && backToAnswer());
