import { writeLink } from "../formats/link.ts";
import { draftToKeep, OWN_LESSON, useLesson } from "./lesson.ts";
import { viewParameters } from "./link-view.ts";
import { pinnedDrafts } from "./pins.ts";

/** The fragment that opens what is on the page. A model's own lesson starts at once, unless `asModel`. */
export async function pageLink(asModel = false): Promise<string> {
  const { lesson } = useLesson.getState();
  const step = String((lesson?.step ?? 0) + 1);
  if (lesson && lesson.id !== OWN_LESSON) return `lesson=${lesson.id}&step=${step}`;
  const draft = draftToKeep();
  const view = { ...viewParameters(lesson?.own.view), ...(draft.lesson && !asModel && { step }) };
  return writeLink(draft, view, lesson?.own.pins ?? pinnedDrafts());
}
