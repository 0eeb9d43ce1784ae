import { flushSync } from "react-dom";
import { enlarge } from "../../store/panes.ts";
import { setView, useScreen } from "../../store/view.ts";

export function stopPresenting(): void {
  if (useScreen.getState().mode !== "present") return;
  useScreen.setState({ mode: "explore" });
  enlarge(null);
  if (document.fullscreenElement) void document.exitFullscreen();
}

export function togglePresenting(): void {
  if (useScreen.getState().mode !== "explore") {
    stopPresenting();
    return;
  }
  useScreen.setState({ mode: "present" });
  setView({ selected: null });
  // Where the browser refuses, the view still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function followScreenChanges(): void {
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || stopPresenting());
  // The browser prints as soon as this handler returns, so the page must be redrawn within it.
  window.addEventListener("beforeprint", () => flushSync(() => useScreen.setState({ printing: true })));
  window.addEventListener("afterprint", () => useScreen.setState({ printing: false }));
}
