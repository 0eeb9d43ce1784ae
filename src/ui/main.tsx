import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/charts.css";
import { createRoot } from "react-dom/client";
import { startSolving } from "../store/solving.ts";
import { App } from "./app/App.tsx";
import { onShortcut } from "./app/shortcuts.ts";
import "./styles/layout.css";

startSolving();
window.addEventListener("keydown", onShortcut);
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
