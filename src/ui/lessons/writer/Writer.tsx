import { type ReactNode, useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { changeLesson } from "../../../formats/lesson/edit.ts";
import { MOST_STEPS, MOST_TEXT, writtenSteps } from "../../../formats/lesson/read.ts";
import { textOf } from "../../../formats/read/file-schema.ts";
import { useBuilt } from "../../../store/building.ts";
import { showDialog } from "../../../store/dialog.ts";
import { edit, endGesture, useDocument } from "../../../store/document.ts";
import { goToLesson, OWN_LESSON, setWriting, useLesson } from "../../../store/lesson.ts";
import { addPresentStep } from "../../../store/writing.ts";
import { History } from "../../shared/History.tsx";
import { IconButton } from "../../shared/Icon.tsx";
import { StepList } from "./StepList.tsx";
import "../lessons.css";
import "./writer.css";

export default function Writer(): ReactNode {
  const lesson = useDocument(({ draft }) => draft.lesson);
  const steps = writtenSteps(lesson ?? {});
  const open = useLesson(({ writing }) => (writing !== null && writing < steps.length ? writing : -1));
  const valid = useBuilt((built) => built.model !== null);
  const panel = useRef<HTMLElement>(null);

  useEffect(
    () =>
      (
        panel.current?.querySelector<HTMLElement>(".open button") ?? panel.current?.querySelector("input")
      )?.focus(),
    [],
  );
  function add(): void {
    flushSync(addPresentStep);
    panel.current?.querySelector<HTMLElement>(".open textarea")?.focus();
  }

  return (
    <aside className="writer" ref={panel} aria-label="Write a lesson">
      <div className="pane-head">
        <input
          className="lesson-title"
          aria-label="Title of the lesson"
          placeholder="Title of the lesson"
          maxLength={MOST_TEXT}
          value={textOf(lesson?.title) ?? ""}
          onChange={(event) =>
            edit((draft) => changeLesson(draft, { title: event.target.value }), "lesson title")
          }
          onBlur={endGesture}
        />
        <History of=" while writing" />
        <IconButton icon="close" label="Stop writing" onClick={() => setWriting(null)} />
      </div>
      <div className="writer-body">
        <StepList steps={steps.slice(0, MOST_STEPS)} open={open} />
        {open < 0 && (
          <p className="quiet">
            Set the page up as the class should see it: the model, α, sliders, pins and the open tab. Then
            press <b>Add step</b>, and write a few lines. The lesson is kept with the model, in its file and
            its link.
          </p>
        )}
        {open < 0 && lesson && (
          <button
            type="button"
            className="link"
            onClick={() => edit((draft) => ({ ...draft, lesson: undefined }))}
          >
            Remove the lesson from this model
          </button>
        )}
      </div>
      <div className="writer-row">
        <button
          type="button"
          className="primary"
          disabled={!valid || steps.length >= MOST_STEPS}
          onClick={add}
        >
          Add step
        </button>
        <button
          type="button"
          disabled={steps.length === 0}
          onClick={() => goToLesson(OWN_LESSON, Math.max(0, open))}
        >
          Preview
        </button>
        <button
          type="button"
          disabled={steps.length === 0}
          aria-haspopup="dialog"
          onClick={() => showDialog("share")}
        >
          Get its link
        </button>
        {!valid && <span className="hint">A step needs a model with no fault.</span>}
      </div>
    </aside>
  );
}
