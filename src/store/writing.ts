import { addStep, nameOfModel, type Page, signatureOf, takePage } from "../formats/lesson/edit.ts";
import { type Part, type Step, USUAL_PARTS, writtenSteps } from "../formats/lesson/read.ts";
import { type Setting, writtenRule } from "../formats/lesson/setting.ts";
import { setParameter } from "../model/parameters.ts";
import { useBuilt } from "./building.ts";
import { currentDraft, edit, useDocument } from "./document.ts";
import { setWriting, useLesson } from "./lesson.ts";
import { viewParameters } from "./link-view.ts";
import { type Pane, usePanes } from "./panes.ts";
import { pinnedDrafts, restorePins } from "./pins.ts";
import { stageView } from "./staging.ts";
import { useView } from "./view.ts";
import { useYourRule } from "./your-rule.ts";

function currentPage(): Page {
  const { model } = useBuilt.getState();
  return {
    view: viewParameters(),
    pins: pinnedDrafts(),
    rule: model ? writtenRule(useYourRule.getState(), model) : undefined,
  };
}

const ENLARGED: Record<Pane, Part[]> = {
  editor: ["model", "answer"],
  graph: ["graph", "legend", "answer"],
  curve: ["curve", "strips", "price", "answer"],
  tabs: ["tab", "price", "theory"],
};

/** A guess at what the teacher is looking at. */
function partsInUse(): Part[] {
  const { enlarged } = usePanes.getState();
  const sliders: Part[] = currentDraft().parameters?.length ? ["parameters"] : [];
  if (enlarged) return [...ENLARGED[enlarged], ...sliders];
  return useView.getState().tab === "solution"
    ? [...USUAL_PARTS, ...sliders]
    : ["graph", "curve", "price", "tab", "theory"];
}

/** Adds the page as it is, after the open step or else at the end. */
export function addPresentStep(): void {
  const count = writtenSteps(currentDraft().lesson ?? {}).length;
  const open = useLesson.getState().writing ?? -1;
  const index = open < 0 ? count : Math.min(count, open + 1);
  edit((draft) => addStep(draft, index, currentPage(), { text: "", show: partsInUse() }));
  setWriting(index);
}

export const retakeStep = (index: number): void => edit((draft) => takePage(draft, index, currentPage()));

/** Whether showing another step would put aside no edit to the model. */
export const isModelInLesson = (): boolean =>
  nameOfModel(currentDraft().lesson ?? {}, currentDraft()) !== undefined;

/** Sets the page up as in the step, as an edit that can be undone. */
export function showStep(step: Step, { base, draft: wanted, pins }: Setting): void {
  edit((draft) => {
    if (signatureOf(draft) !== signatureOf(base)) return { ...wanted, lesson: draft.lesson };
    const changed = (wanted.parameters ?? []).filter(({ value }, k) => draft.parameters?.[k].value !== value);
    const atAlpha = draft.alpha === wanted.alpha ? draft : { ...draft, alpha: wanted.alpha };
    return changed.reduce((own, { name, value }) => setParameter(own, name, { value }), atAlpha);
  });
  restorePins(pins);
  stageView({ view: step.view });
}

// Undo may move the open step, or take it away. The writer stays on that step, and never slips to a neighbour.
useDocument.subscribe(({ draft }, before) => {
  const { writing, lesson } = useLesson.getState();
  if (lesson || writing === null || writing < 0 || draft.lesson === before.draft.lesson) return;
  const [steps, earlier] = [draft, before.draft].map((own) => writtenSteps(own.lesson ?? {}));
  const index = steps.indexOf(earlier[writing]);
  if (index >= 0 || steps.length < earlier.length) setWriting(index);
});
