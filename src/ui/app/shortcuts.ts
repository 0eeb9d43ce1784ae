import { jumpToCorner } from "../../store/alpha-axis.ts";
import { showDialog } from "../../store/dialog.ts";
import { redo, undo } from "../../store/document.ts";
import { setView, useScreen, useView } from "../../store/view.ts";
import { isTextField } from "../files/incoming.ts";
import { saveModel } from "../files/save-model.ts";
import { stopPresenting, togglePresenting } from "./presenting.ts";

type Command = () => void;

const STEP_KEYS: Partial<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** Whether a key steps forward or back. A clicker's keys work anywhere; arrows only where nothing else wants them. */
export function stepDirection(event: KeyboardEvent): 1 | -1 | undefined {
  const owners = event.key.startsWith("Page")
    ? "dialog"
    : "dialog, input, textarea, select, [role=tab], .node";
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  const scrolls = /Arrow(?:Up|Down)/.test(event.key) && useScreen.getState().mode === "explore";
  return modified || scrolls || event.defaultPrevented || (event.target as Element).closest(owners)
    ? undefined
    : STEP_KEYS[event.key];
}

function commandFor(event: KeyboardEvent): Command | undefined {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    const commands: Partial<Record<string, Command>> = {
      z: event.shiftKey ? redo : undo,
      y: redo,
      s: saveModel,
    };
    return commands[key];
  }
  const direction = useScreen.getState().mode === "explore" ? undefined : stepDirection(event);
  if (direction) return () => jumpToCorner(direction);
  if (isTextField(event.target) || event.target instanceof HTMLSelectElement) return undefined;
  const commands: Partial<Record<string, Command>> = {
    p: togglePresenting,
    h: () => setView({ answerHidden: !useView.getState().answerHidden }),
    "?": () => showDialog("keys"),
    escape: stopPresenting,
  };
  return commands[key];
}

export function onShortcut(event: KeyboardEvent): void {
  // Text in a dialog is not part of the model, and keeps the browser's own undo.
  const command =
    event.altKey || !event.key || (event.target as Element).closest("dialog") ? undefined : commandFor(event);
  if (!command) return;
  event.preventDefault();
  command();
}
