import type { ReactNode } from "react";
import paper from "../../content/examples/paper.json" with { type: "json" };
import { showDialog } from "../../store/dialog.ts";
import { useDocument } from "../../store/document.ts";
import { FIRST_LESSON, goToLesson } from "../../store/lesson.ts";

/** Under the first example's story: where a newcomer can begin. */
export function WayIn(): ReactNode {
  const isFirstExample = useDocument(({ draft }) => draft.name === paper.name);
  if (!isFirstExample) return null;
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
