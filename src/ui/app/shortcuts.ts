import { redo, undo } from "../../store/document.ts";
import { saveModel } from "../files/save-model.ts";

function commandFor({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const commands: Partial<Record<string, () => void>> = { z: shiftKey ? redo : undo, y: redo, s: saveModel };
  return commands[key.toLowerCase()];
}

export function onShortcut(event: KeyboardEvent): void {
  // Text in a dialog is not part of the model, and keeps the browser's own undo.
  if ((event.target as Element).closest("dialog")) return;
  const command = (event.ctrlKey || event.metaKey) && !event.altKey ? commandFor(event) : undefined;
  if (!command) return;
  event.preventDefault();
  command();
}
