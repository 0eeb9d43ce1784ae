import type { ReactNode } from "react";
import { useDocument } from "../../store/document.ts";
import { goToLesson, OWN_LESSON, useInLesson } from "../../store/lesson.ts";
import type { Mode } from "../../store/view.ts";
import { PaneBar } from "./PaneChoices.tsx";
import { stopPresenting } from "./presenting.ts";

function fullPageUrl(): string {
  const fragment = new URLSearchParams(location.hash.slice(1));
  fragment.delete("embed");
  return `${location.pathname}#${fragment}`;
}

/** Takes the masthead's place when presenting or embedded. */
export function StageBar({ mode }: { mode: Mode }): ReactNode {
  const name = useDocument((state) => state.draft.name);
  const hasLesson = useDocument(({ draft }) => draft.lesson !== undefined);
  const inLesson = useInLesson();
  return (
    <header className="masthead">
      <h1>{name || "Stopping Explorer"}</h1>
      {!inLesson && hasLesson && (
        <button type="button" className="link hint" onClick={() => goToLesson(OWN_LESSON)}>
          Start the lesson
        </button>
      )}
      {mode === "present" && !inLesson && <PaneBar usual="Pictures" />}
      <div className="tools hint">
        {mode === "embed" ? (
          <a href={fullPageUrl()} target="_blank" rel="noopener">
            Open in full
          </a>
        ) : (
          <>
            <span>← → to step · ? for keys</span>
            <button type="button" className="link" onClick={stopPresenting}>
              Stop presenting
            </button>
          </>
        )}
      </div>
    </header>
  );
}
