import { jumpToCorner } from "../../store/alpha-axis.ts";
import { showDialog } from "../../store/dialog.ts";
import { redo, undo } from "../../store/document.ts";
import { setView, useScreen, useView } from "../../store/view.ts";
import { isTextField } from "../shared/incoming.ts";
import { saveModel } from "../shared/save-model.ts";
import { stepDirection } from "../shared/step-keys.ts";
import { stopPresenting, togglePresenting } from "./presenting.ts";

type Command = () => void;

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
