import { InputError } from "../../formats/reading.ts";
import { parseAlpha } from "../../model/number-text.ts";
import { setAlpha, useDocument } from "../../store/document.ts";
import { openImported } from "../../store/keeping.ts";
import { goToLesson, openOwn, useLesson } from "../../store/lesson.ts";
import { applyViewParameters } from "../../store/link-view.ts";
import { tell } from "../../store/messages.ts";

async function openLesson(id: string, step: string | null): Promise<void> {
  const { LESSONS } = await import("../lessons/catalogue.ts");
  if (!LESSONS.some((lesson) => lesson.id === id))
    throw new InputError("It names no lesson that exists. Choose one under Lessons.");
  goToLesson(id, Math.max(0, Math.trunc(Number(step)) - 1 || 0));
}

async function openModel(fragment: string, link: URLSearchParams): Promise<void> {
  try {
    const reading = await (await import("../../formats/link.ts")).readLink(fragment);
    const alpha = link.get("alpha") ?? "";
    if (reading) (link.has("example") ? openOwn : openImported)(reading.draft);
    else if (parseAlpha(alpha).value) setAlpha(alpha);
    for (const notice of reading?.notices ?? []) tell("note", notice);
  } catch (error) {
    // A model shared half-finished opens as it was, and the editor says what is wrong.
    const draft = error instanceof InputError && error.offer.draft;
    if (!draft) throw error;
    openImported(draft);
  }
  applyViewParameters(link);
}

export async function openFragment(fragment: string): Promise<void> {
  const link = new URLSearchParams(fragment);
  const lesson = link.get("lesson");
  try {
    await (lesson === null ? openModel(fragment, link) : openLesson(lesson, link.get("step")));
  } catch (error) {
    tell("error", `The link was not opened. ${(error as Error).message}`);
  }
}

let stopWatching: (() => void) | undefined;

/** The link leaves the address bar once the model differs from it, or a reload would put it back over the edits. */
async function follow(): Promise<void> {
  stopWatching?.();
  if (location.hash.length < 2) return;
  const isLesson = new URLSearchParams(location.hash.slice(1)).has("lesson");
  await openFragment(location.hash.slice(1));
  const forget = (): void => {
    stopWatching?.();
    history.replaceState(null, "", location.pathname + location.search);
  };
  stopWatching = isLesson
    ? useLesson.subscribe(forget)
    : useDocument.subscribe((now, before) => now.draft !== before.draft && forget());
}

export async function followLinks(): Promise<void> {
  window.addEventListener("hashchange", follow);
  await follow();
}
