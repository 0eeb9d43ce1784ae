import { readStored, type StoredModel } from "../formats/stored.ts";

const MODEL_PREFIX = "stopping-explorer:model:";
const DAMAGED_PREFIX = "stopping-explorer:damaged:";
const TAB_KEY = "stopping-explorer:tab";

/** Apart, so that looking at many files cannot push out work that exists nowhere else. */
const MOST_EDITED = 20;
const MOST_UNEDITED = 5;

// Every function here throws if the browser blocks storage, and those that write throw if it is full.

/** Newest first. Damaged entries are set aside, not deleted, and counted this once. */
export function storedModels(): { models: StoredModel[]; damaged: number } {
  const models: StoredModel[] = [];
  let damaged = 0;
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(MODEL_PREFIX))) {
    const text = localStorage.getItem(key) ?? "";
    const model = readStored(text);
    if (model) models.push(model);
    else {
      damaged++;
      localStorage.removeItem(key);
      localStorage.setItem(key.replace(MODEL_PREFIX, DAMAGED_PREFIX), text);
    }
  }
  return { models: models.sort((a, b) => b.savedAt - a.savedAt), damaged };
}

export const forgetModel = (slot: string): void => localStorage.removeItem(MODEL_PREFIX + slot);

/** Whether another tab has saved in this slot since `revision`. */
export function isTaken(slot: string, revision: string): boolean {
  const text = localStorage.getItem(MODEL_PREFIX + slot);
  return text !== null && !text.includes(`"revision":${JSON.stringify(revision)}`);
}

export const isStorageFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "QuotaExceededError";

function fits(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch (error) {
    if (isStorageFull(error)) return false;
    throw error;
  }
}

/** Models that were only opened give up their room, oldest first. They get it back if it was not enough. */
function storeEvicting(model: StoredModel): void {
  const [key, text] = [MODEL_PREFIX + model.slot, JSON.stringify(model)];
  if (fits(key, text)) return;
  const spare = storedModels().models.filter(({ edited, slot }) => !edited && slot !== model.slot);
  for (const { slot } of spare.toReversed()) {
    forgetModel(slot);
    if (fits(key, text)) return;
  }
  for (const evicted of spare) fits(MODEL_PREFIX + evicted.slot, JSON.stringify(evicted));
  throw new DOMException("The model does not fit.", "QuotaExceededError");
}

export function storeModel(model: StoredModel): void {
  const isNew = localStorage.getItem(MODEL_PREFIX + model.slot) === null;
  storeEvicting(model);
  if (!isNew) return;
  const { models } = storedModels();
  const surplus = [
    ...models.filter(({ edited }) => edited).slice(MOST_EDITED),
    ...models.filter(({ edited }) => !edited).slice(MOST_UNEDITED),
  ];
  for (const { slot } of surplus) forgetModel(slot);
}

/** Each tab also keeps its own copy, so that a reload brings back this tab's model and no other's. */
export const storeTabModel = (model: StoredModel): void =>
  sessionStorage.setItem(TAB_KEY, JSON.stringify(model));

export const forgetTabModel = (): void => sessionStorage.removeItem(TAB_KEY);

export function tabModel(): StoredModel | "damaged" | null {
  const text = sessionStorage.getItem(TAB_KEY);
  return text === null ? null : (readStored(text) ?? "damaged");
}
