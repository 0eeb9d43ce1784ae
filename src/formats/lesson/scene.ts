import type { Scene, Step } from "./read.ts";

/** A question hides the answer until it has been answered. */
export function sceneOf(step: Step, revealed: boolean): Scene {
  const { question } = step;
  if (!question || !revealed) return { ...step, hide: step.hide ?? question !== undefined };
  return {
    ...step,
    hide: false,
    ...question.after,
    view: [...(question.after?.view ?? []), ...(step.view ?? [])],
  };
}
