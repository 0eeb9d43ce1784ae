import { useLayoutEffect } from "react";
import { create } from "zustand";
import type { TrialRule } from "../analysis/trial-rule.ts";
import { useDocument } from "./document.ts";
import { setView, useView } from "./view.ts";

const useTrial = create<{ readonly rule: TrialRule | null }>(() => ({ rule: null }));

/** The rule that the pictures show in place of the answer. */
export const useTrialRule = (): TrialRule | null => useTrial(({ rule }) => rule);
export const currentTrialRule = (): TrialRule | null => useTrial.getState().rule;

/** Has the pictures show a rule for as long as the caller is on the page. */
export function useTrying(rule: TrialRule | null): void {
  useLayoutEffect(() => {
    useTrial.setState({ rule });
    return () => useTrial.setState({ rule: null });
  }, [rule]);
}

export const backToAnswer = (): void => setView({ step: null, price: null, why: "rivals" });

/** A student who is practising keeps the place. */
function endTrial(): void {
  const { step, price, practice } = useView.getState();
  if (step !== null && !practice) setView({ step: null });
  if (price !== null) setView({ price: null });
}

useDocument.subscribe((now, before) => now.draft.alpha !== before.draft.alpha && endTrial());
useView.subscribe((now, before) => {
  if (now.tab === before.tab) return;
  if (before.tab === "working" && !now.practice) setView({ step: null });
  if (before.tab === "price") setView({ price: null });
});
