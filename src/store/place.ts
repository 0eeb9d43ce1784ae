import * as z from "zod/mini";
import { draftSchema } from "../formats/stored.ts";
import { goToLesson, setWriting, useLesson } from "./lesson.ts";
import { applyViewParameters, viewParameters } from "./link-view.ts";
import { pinnedDrafts, restorePins } from "./pins.ts";
import { useView } from "./view.ts";
import { changeYourRule, useYourRule } from "./your-rule.ts";

const PLACE_KEY = "stopping-explorer:place";

const schema = z.object({
  view: z.record(z.string(), z.string()),
  rule: z.object({ earlySteps: z.literal([0, 1, 2, 3]), cells: z.record(z.string(), z.string()) }),
  pins: z.optional(z.array(draftSchema)),
  lesson: z.nullable(z.object({ id: z.string(), step: z.int().check(z.nonnegative()) })),
  writing: z.nullish(z.int()),
});

function savePlace(): void {
  const { lesson, writing } = useLesson.getState();
  const place = {
    view: viewParameters(lesson?.own.view ?? useView.getState()),
    rule: lesson?.own.rule ?? useYourRule.getState(),
    pins: lesson?.own.pins ?? pinnedDrafts(),
    lesson: lesson && { id: lesson.id, step: lesson.step },
    writing,
  };
  try {
    sessionStorage.setItem(PLACE_KEY, JSON.stringify(place));
  } catch {
    // Saving the model has already reported any trouble with storage.
  }
}

/** Carries the open view, the student's rule, the pins and the lesson step over a reload. */
export function keepPlace(): void {
  window.addEventListener("pagehide", savePlace);
  try {
    const {
      view,
      rule,
      pins = [],
      lesson,
      writing = null,
    } = schema.parse(JSON.parse(sessionStorage.getItem(PLACE_KEY) ?? ""));
    applyViewParameters(new URLSearchParams({ v: "1", ...view }));
    changeYourRule(rule);
    restorePins(pins);
    setWriting(writing);
    if (lesson) goToLesson(lesson.id, lesson.step);
  } catch {
    // With no place to go back to, the model opens on the first view.
  }
}
