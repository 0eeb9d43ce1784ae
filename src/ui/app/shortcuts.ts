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

const STEP_KEYS: Partial<Record<string, 1 | -1>> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

/** Whether a key steps forward or back. A clicker's keys work anywhere; arrows only where nothing else wants them. */
export function stepDirection(event: KeyboardEvent): 1 | -1 | undefined {
  const owners = event.key.startsWith("Page")
    ? "dialog"
    : "dialog, input, textarea, select, [role=tab], .node";
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  return modified || event.defaultPrevented || (event.target as Element).closest(owners)
    ? undefined
    : STEP_KEYS[event.key];
}
