import { useScreen } from "../../store/view.ts";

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
