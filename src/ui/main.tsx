import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/charts.css";
import { createRoot } from "react-dom/client";
import { startKeeping } from "../store/keeping.ts";
import { startSolving } from "../store/solving.ts";
import { App } from "./app/App.tsx";
import { onShortcut } from "./app/shortcuts.ts";
import { followLinks } from "./files/follow-links.ts";
import { acceptDropsAndPastes } from "./files/incoming.ts";
import "./styles/layout.css";

async function start(): Promise<void> {
  startKeeping();
  startSolving();
  await followLinks();
  window.addEventListener("keydown", onShortcut);
  acceptDropsAndPastes();
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);
}

void start();
