import type { StoredModel } from "../formats/stored.ts";
import { versionOf } from "../formats/write/json.ts";
import { withPositions } from "../layout/positions.ts";
import { plural } from "../model/display.ts";
import type { Draft } from "../model/draft.ts";
import { newKey, type Snapshot, useDocument } from "./document.ts";
import { openOwn, useLesson } from "./lesson.ts";
import { tell } from "./messages.ts";
import {
  forgetTabModel,
  isStorageFull,
  isTaken,
  storedModels,
  storeModel,
  storeTabModel,
  tabModel,
} from "./storage.ts";

const SAVE_DELAY_MS = 300;
/** Saving a large model takes many frames, so a pause in a drag must not start it. */
const SLIDE_SAVE_DELAY_MS = 2000;

/** For each model opened in this tab, by document key: how it was last saved. */
const saved = new Map<string, StoredModel>();
/** Slots of files and links, which are listed even before they are edited. Examples are not. */
const listed = new Set<string>();

let pending: Snapshot | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastWarning = "";
/** Whether this tab's own copy is in place, so that a reload loses nothing. */
let survivesReload = true;
let keeping = false;

function warn(error: unknown): void {
  const cause = isStorageFull(error) ? "full" : "blocked";
  const loss = survivesReload ? "close" : "reload or close";
  const warning = `Browser storage is ${cause}, so your work will be lost when you ${loss} this tab. Save the model as a file to keep it.`;
  if (warning !== lastWarning) tell("error", warning, { offerSave: true });
  lastWarning = warning;
}

function keepInTab(model: StoredModel): void {
  try {
    // Removed first: if the new copy does not fit, a reload must not bring back an older one unannounced.
    forgetTabModel();
    storeTabModel(model);
    survivesReload = true;
  } catch {
    survivesReload = false;
  }
}

const unsaved = (draft: Draft): StoredModel => ({
  version: 1,
  slot: newKey(),
  revision: "",
  savedAt: 0,
  edited: false,
  draft,
});

/** Moving α or a parameter is looking, not work. */
const isSameModel = (a: Draft, b: Draft): boolean =>
  (
    [
      "states",
      "formulas",
      "discount",
      "positions",
      "places",
      "name",
      "description",
      "notice",
      "lesson",
    ] as const
  ).every((part) => a[part] === b[part]) && slidersOf(a) === slidersOf(b);

const slidersOf = ({ parameters }: Draft): string =>
  JSON.stringify(parameters?.map((own) => ({ ...own, value: "" })));

function saveNow(): void {
  clearTimeout(timer);
  if (!pending) return;
  const { key, draft } = pending;
  pending = null;
  const before = saved.get(key) ?? unsaved(draft);
  const edited = before.edited || !isSameModel(before.draft, draft);
  let model: StoredModel = { ...before, version: versionOf(draft), edited, draft, savedAt: Date.now() };
  try {
    const taken = isTaken(before.slot, before.revision);
    // A tab that has only moved α has no work to add beside another tab's.
    if ((edited || listed.has(before.slot)) && !(taken && isSameModel(before.draft, draft))) {
      const next = { ...model, slot: taken ? newKey() : before.slot, revision: newKey() };
      storeModel(next);
      model = next;
      lastWarning = "";
    }
    keepInTab(model);
  } catch (error) {
    keepInTab(model);
    warn(error);
  }
  saved.set(key, model);
}

function adopt(model: StoredModel): void {
  const { key, draft } = useDocument.getState();
  saved.set(key, { ...model, draft });
  if (model.revision) listed.add(model.slot);
}

export function recentModels(): StoredModel[] {
  saveNow();
  try {
    const { models, damaged } = storedModels();
    if (damaged)
      tell(
        "error",
        `${plural(damaged, "saved model")} in this browser could not be read, and had to be set aside.`,
      );
    return models;
  } catch (error) {
    warn(error);
    return [];
  }
}

export function openRecent(model: StoredModel): void {
  openOwn(model.draft);
  adopt(model);
}

/** Opens a model from a file, a paste or a link, and lists it among the recent ones. */
export function openImported(draft: Draft): void {
  const placed = withPositions(draft);
  const text = JSON.stringify(placed);
  const twin = keeping ? recentModels().find((model) => JSON.stringify(model.draft) === text) : undefined;
  const model = twin ?? unsaved(placed);
  listed.add(model.slot);
  openRecent(model);
}

function restore(): boolean {
  let own: ReturnType<typeof tabModel> = null;
  try {
    own = tabModel();
  } catch {
    survivesReload = false;
  }
  if (own === "damaged")
    tell("error", "This tab’s saved model could not be read. The latest one that could is shown.");
  const [latest] = recentModels();
  const model = own && own !== "damaged" ? own : latest;
  if (model) useDocument.setState({ draft: withPositions(model.draft) });
  adopt(model ?? unsaved(useDocument.getState().draft));
  return model === own;
}

/**
 * Brings back the last model, and saves every change from now on. A lesson's models are not the user's.
 * `resumed` says that the model is this tab's own, as after a reload.
 */
export function startKeeping(): { resumed: boolean } {
  keeping = true;
  const resumed = restore();
  useDocument.subscribe((now, before) => {
    if (now.draft === before.draft || useLesson.getState().lesson) return;
    if (now.key !== before.key) saveNow();
    if (!saved.has(now.key)) saved.set(now.key, unsaved(now.draft));
    pending = { key: now.key, draft: now.draft };
    clearTimeout(timer);
    timer = setTimeout(saveNow, now.gesture?.startsWith("slide") ? SLIDE_SAVE_DELAY_MS : SAVE_DELAY_MS);
  });
  window.addEventListener("pagehide", saveNow);
  document.addEventListener("visibilitychange", saveNow);
  return { resumed };
}
