import { jumpToCorner } from "../../store/alpha-axis.ts";
import { showDialog } from "../../store/dialog.ts";
import { redo, undo } from "../../store/document.ts";
import { useLesson } from "../../store/lesson.ts";
import { enlarge, toggleEnlarged, usePanes } from "../../store/panes.ts";
import { openTab, TABS, toggleAnswer, useScreen } from "../../store/view.ts";
import { isTextField } from "../shared/incoming.ts";
import { saveModel } from "../shared/save-model.ts";
import { stepDirection } from "../shared/step-keys.ts";
import { PANE_CHOICES } from "./PaneChoices.tsx";
import { stopPresenting, togglePresenting } from "./presenting.ts";

type Command = () => void;

function paneCommand(key: string): Command | undefined {
  const { mode } = useScreen.getState();
  // A lesson arranges the panes itself.
  if (mode === "embed" || useLesson.getState().lesson) return undefined;
  const pane = PANE_CHOICES.find(([, , letter]) => letter.toLowerCase() === key)?.[0];
  if (pane) return () => toggleEnlarged(pane);
  const tab = TABS[Number(key) - 1];
  if (!tab || mode !== "present") return undefined;
  return () => {
    openTab(tab);
    enlarge("tabs");
  };
}

/** An open menu keeps the key, since the browser closes it. */
function escapeCommand(): Command | undefined {
  if (document.querySelector(":popover-open")) return undefined;
  return useScreen.getState().mode === "present" ? stopPresenting : () => enlarge(null);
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
  // With the graph enlarged, the slider is out of sight.
  const steps = useScreen.getState().mode !== "explore" || usePanes.getState().enlarged === "graph";
  const direction = steps ? stepDirection(event) : undefined;
  if (direction) return () => jumpToCorner(direction);
  if (isTextField(event.target) || event.target instanceof HTMLSelectElement) return undefined;
  const commands: Partial<Record<string, Command>> = {
    p: togglePresenting,
    h: toggleAnswer,
    "?": () => showDialog("keys"),
  };
  return key === "escape" ? escapeCommand() : (commands[key] ?? paneCommand(key));
}

export function onShortcut(event: KeyboardEvent): void {
  // Text in a dialog is not part of the model, and keeps the browser's own undo.
  const command =
    event.altKey || !event.key || (event.target as Element).closest("dialog") ? undefined : commandFor(event);
  if (!command) return;
  event.preventDefault();
  command();
}
