import { InputError } from "../../formats/read/reading.ts";
import { budgetError } from "../../model/number-text.ts";
import { currentDraft, setAlpha, useDocument } from "../../store/document.ts";
import { openImported } from "../../store/keeping.ts";
import { goToLesson, OWN_LESSON, openOwn, useLesson } from "../../store/lesson.ts";
import { applyViewParameters } from "../../store/link-view.ts";
import { tell } from "../../store/messages.ts";
import { MOST_PINS, restorePins } from "../../store/pins.ts";
import { useScreen, useView } from "../../store/view.ts";
import { useYourRule } from "../../store/your-rule.ts";
import { START_LINK_ID } from "../files/offline-ids.ts";

const stepOf = (link: URLSearchParams): number => Math.max(0, Math.trunc(Number(link.get("step"))) - 1 || 0);

async function openLesson(id: string, step: number): Promise<void> {
  const { LESSONS } = await import("../../content/lessons.ts");
  if (!LESSONS.has(id)) throw new InputError("It names no lesson that exists. Choose one under Lessons.");
  goToLesson(id, step);
}

async function openPins(pins: readonly string[]): Promise<void> {
  try {
    restorePins(await (await import("../../formats/link.ts")).readPins(pins, currentDraft()));
  } catch (error) {
    tell("error", `The link's pinned curves were left out. ${(error as Error).message}`);
  }
}

async function openModel(fragment: string, link: URLSearchParams): Promise<void> {
  try {
    const reading = await (await import("../../formats/link.ts")).readLink(fragment);
    const alpha = link.get("alpha") ?? "";
    if (reading) (link.has("example") ? openOwn : openImported)(reading.draft);
    else if (!budgetError(alpha)) setAlpha(alpha);
    for (const notice of reading?.notices ?? []) tell("note", notice);
  } catch (error) {
    // A model shared half-finished opens as it was, and the editor says what is wrong.
    const draft = error instanceof InputError && error.offer.draft;
    if (!draft) throw error;
    openImported(draft);
  }
  applyViewParameters(link);
  if (link.has("pin")) await openPins(link.getAll("pin").slice(0, MOST_PINS));
  if (link.has("step") && currentDraft().lesson) goToLesson(OWN_LESSON, stepOf(link));
}

async function openFragment(fragment: string): Promise<void> {
  const link = new URLSearchParams(fragment);
  const lesson = link.get("lesson");
  try {
    await (lesson === null ? openModel(fragment, link) : openLesson(lesson, stepOf(link)));
  } catch (error) {
    tell("error", `The link was not opened. ${(error as Error).message}`);
  }
}

let stopWatching: (() => void) | undefined;

/** The link leaves the address bar once there is work beyond it, or a reload would put it back over the edits. */
async function follow(): Promise<void> {
  stopWatching?.();
  const fragment = location.hash.slice(1);
  if (fragment === "") return;
  await openFragment(fragment);
  // An embedded page saves nothing, so its link is all that a reload has.
  if (useScreen.getState().mode === "embed") return;
  const forget = (): void => {
    stopWatching?.();
    history.replaceState(history.state, "", location.pathname + location.search);
  };
  const watches = useLesson.getState().lesson
    ? [useLesson.subscribe(forget)]
    : [
        useDocument.subscribe((now, before) => now.draft !== before.draft && forget()),
        useYourRule.subscribe(forget),
        useView.subscribe((now, before) => now.practice && now.step !== before.step && forget()),
        useLesson.subscribe(forget),
      ];
  stopWatching = () => {
    for (const stop of watches) stop();
  };
}

/** A downloaded copy of the page opens on the model inside it, except when a reload has brought back edits to that. */
export async function followLinks(resumed: boolean): Promise<void> {
  window.addEventListener("hashchange", follow);
  const inside = document.getElementById(START_LINK_ID)?.textContent;
  if (inside && !location.hash && !(resumed && history.state === START_LINK_ID)) {
    history.replaceState(START_LINK_ID, "");
    await openFragment(inside);
  }
  await follow();
}
