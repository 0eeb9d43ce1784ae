import type { Remote } from "comlink";
import { create } from "zustand";
import type { Attempt, Incoming } from "../formats/read/attempt.ts";
import type { Choices } from "../formats/read/reading.ts";
import type { ReaderApi } from "../worker/reader.worker.ts";
import { cancelReading, inReader } from "../worker/reader-client.ts";
import { closeDialog, showDialog, useDialog } from "./dialog.ts";
import { openImported } from "./keeping.ts";

/** An input that has not replaced the model yet. */
interface Opening {
  readonly incoming: Incoming | null;
  readonly choices: Choices;
  /** While `share` is set, this is for the choices before. */
  readonly attempt: Attempt | null;
  /** How much has been read; null when reading is over. */
  readonly share: number | null;
}

const NOTHING: Opening = { incoming: null, choices: {}, attempt: null, share: null };
/** A reading that takes longer than this shows its progress, and can be cancelled. */
const PATIENCE_MS = 400;

export const useOpening = create<Opening>(() => NOTHING);

useDialog.subscribe(({ open }, before) => {
  if (before.open !== "preview" || open === "preview") return;
  cancelReading();
  useOpening.setState(NOTHING);
});

/** Gives undefined if the user cancels, or brings something else. */
async function watched<T>(
  start: Partial<Opening>,
  task: (api: Remote<ReaderApi>) => Promise<T>,
): Promise<T | undefined> {
  useOpening.setState({ ...start, share: 0 });
  const timer = setTimeout(showDialog, PATIENCE_MS, "preview");
  try {
    return await inReader(task, (share) => useOpening.setState({ share }));
  } finally {
    clearTimeout(timer);
  }
}

function finish(): void {
  closeDialog();
  useOpening.setState(NOTHING);
}

/** Opens at once what needed no guess and no repair. Anything else goes to the preview. */
export async function receive(incoming: Incoming): Promise<void> {
  const attempt = await watched<Attempt>({ ...NOTHING, incoming }, (api) => api.attempt(incoming, {}));
  if (!attempt) return;
  if (attempt.reading?.notices.length === 0) {
    openImported(attempt.reading.draft);
    return finish();
  }
  useOpening.setState({ attempt, share: null });
  showDialog("preview");
}

export async function readAgain(choices: Choices): Promise<void> {
  const { incoming } = useOpening.getState();
  const attempt = incoming && (await watched<Attempt>({ choices }, (api) => api.attempt(incoming, choices)));
  if (attempt) useOpening.setState({ attempt, share: null });
}

/** The cells of a large paste, as `pastedCells` gives them. */
export async function receiveCells(
  text: string,
  startsWithNames: boolean,
  parameters: readonly string[],
): Promise<string[][] | null | undefined> {
  const cells = await watched({ ...NOTHING, incoming: { name: "", content: text } }, (api) =>
    api.pastedCells(text, startsWithNames, parameters),
  );
  if (cells) finish();
  return cells;
}
