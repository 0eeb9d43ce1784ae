import type { Incoming } from "../../formats/read/attempt.ts";
import { checkByteCount } from "../../formats/read/reading.ts";
import { closeDialog } from "../../store/dialog.ts";
import { tell } from "../../store/messages.ts";

export const FILE_PICKER_ID = "file-picker";

export async function reportingFailure(outcome: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    closeDialog();
    tell("error", `${outcome} ${(error as Error).message}`);
  }
}

const receive = async (incoming: Incoming): Promise<void> =>
  (await import("../../store/opening.ts")).receive(incoming);

export const receiveText = (text: string): Promise<void> =>
  reportingFailure("The text was not opened.", () => receive({ name: "", content: text }));

export const receiveFile = (file: File): Promise<void> =>
  reportingFailure(`${file.name} was not opened.`, async () => {
    checkByteCount(file.size);
    await receive({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) });
  });

export const isTextField = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches("textarea, input:not([type=range], [type=radio], [type=checkbox])");

function take(event: Event, data: DataTransfer | null): void {
  const [file, text] = [data?.files[0], data?.getData("text/plain")];
  // A spreadsheet puts a picture of the cells on the clipboard beside their text.
  const wantsFile = file && (event.type === "drop" || !text);
  if (!wantsFile && (!text || isTextField(event.target))) return;
  event.preventDefault();
  void (wantsFile ? receiveFile(file) : receiveText(text ?? ""));
}

export function acceptDropsAndPastes(): void {
  const markDragging = (on: boolean): void => void document.body.classList.toggle("dragging", on);
  window.addEventListener("dragover", (event) => {
    event.preventDefault();
    markDragging(event.dataTransfer?.types.includes("Files") ?? false);
  });
  window.addEventListener("dragleave", () => markDragging(false));
  window.addEventListener("drop", (event) => {
    markDragging(false);
    take(event, event.dataTransfer);
  });
  window.addEventListener("paste", (event) => take(event, event.clipboardData));
}
