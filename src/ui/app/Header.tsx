import type { ReactNode } from "react";
import { type DialogName, showDialog } from "../../store/dialog.ts";
import { useInLesson } from "../../store/lesson.ts";
import { usePanes } from "../../store/panes.ts";
import { FILE_PICKER_ID, receiveFile } from "../shared/incoming.ts";
import { PaneBar, PaneMenu } from "./PaneChoices.tsx";
import { togglePresenting } from "./presenting.ts";

const MENUS: readonly (readonly [DialogName, string])[] = [
  ["examples", "Examples"],
  ["lessons", "Lessons"],
  ["open", "Open"],
  ["share", "Share"],
  ["export", "Export"],
];

export function Header(): ReactNode {
  const enlarged = usePanes((panes) => panes.enlarged);
  const inLesson = useInLesson();
  return (
    <header className="masthead">
      <h1>Stopping Explorer</h1>
      <p className="tagline">When should you stop, if on average you must stop by step α?</p>
      {enlarged && <PaneBar usual="All" />}
      <nav aria-label="Main">
        {MENUS.map(([dialog, label]) => (
          <button type="button" key={dialog} aria-haspopup="dialog" onClick={() => showDialog(dialog)}>
            {label}
          </button>
        ))}
        {!inLesson && <PaneMenu />}
        <button type="button" className="large-screens" aria-keyshortcuts="P" onClick={togglePresenting}>
          Present
        </button>
        <button
          type="button"
          aria-label="Help"
          title="Help"
          aria-haspopup="dialog"
          onClick={() => showDialog("words")}
        >
          ?
        </button>
      </nav>
      <input
        id={FILE_PICKER_ID}
        type="file"
        data-testid="open-file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void receiveFile(target.files[0]);
          target.value = "";
        }}
      />
    </header>
  );
}
