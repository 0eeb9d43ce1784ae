import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/charts.css";
import { createRoot } from "react-dom/client";
import { startKeeping } from "../store/keeping.ts";
import { keepSizes } from "../store/panes.ts";
import { keepPlace } from "../store/place.ts";
import { startSolving } from "../store/solving.ts";
import { useScreen } from "../store/view.ts";
import { App } from "./app/App.tsx";
import { followLinks } from "./app/follow-links.ts";
import { followScreenChanges } from "./app/presenting.ts";
import { onShortcut } from "./app/shortcuts.ts";
import { acceptDropsAndPastes } from "./shared/incoming.ts";
import "./styles/layout.css";
import "./styles/stage.css";
import "./styles/small-screens.css";
import "./styles/panes.css";
import "./styles/print.css";

async function start(): Promise<void> {
  const embedded = [location.search, location.hash.slice(1)].some((part) =>
    new URLSearchParams(part).has("embed"),
  );
  if (embedded) useScreen.setState({ mode: "embed" });
  const resumed = !embedded && startKeeping().resumed;
  if (!embedded) {
    keepPlace();
    keepSizes();
  }
  startSolving();
  await followLinks(resumed);
  window.addEventListener("keydown", onShortcut);
  followScreenChanges();
  if (!embedded) acceptDropsAndPastes();
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);
}

void start();
