import type { ReactNode } from "react";
import paper from "../../content/examples/paper.json" with { type: "json" };
import { showDialog } from "../../store/dialog.ts";
import { useDocument } from "../../store/document.ts";
import { FIRST_LESSON, goToLesson, OWN_LESSON, useLesson } from "../../store/lesson.ts";

/** Under the story: where to begin, for the first example and for a model with a lesson. */
export function WayIn(): ReactNode {
  const isFirstExample = useDocument(({ draft }) => draft.name === paper.name);
  const hasLesson = useDocument(({ draft }) => draft.lesson !== undefined);
  const busy = useLesson(({ lesson, writing }) => lesson !== null || writing !== null);
  if (busy || !(isFirstExample || hasLesson)) return null;
  if (hasLesson) {
    return (
      <p className="way-in">
        <button type="button" className="link" onClick={() => goToLesson(OWN_LESSON)}>
          Start this model’s lesson
        </button>
      </p>
    );
  }
  return (
    <p className="way-in">
      <button type="button" className="link" onClick={() => goToLesson(FIRST_LESSON)}>
        New here? Start with lesson 1
      </button>
      <button
        type="button"
        className="link quiet"
        aria-haspopup="dialog"
        onClick={() => showDialog("source")}
      >
        Source
      </button>
    </p>
  );
}
