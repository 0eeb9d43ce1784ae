import type { ReactNode } from "react";
import { LESSONS } from "../../content/lessons.ts";
import { readLesson } from "../../formats/lesson/read.ts";
import { plural } from "../../model/display.ts";
import type { LessonFile } from "../../model/draft.ts";
import { closeDialog, showDialog } from "../../store/dialog.ts";
import { currentDraft } from "../../store/document.ts";
import { goToLesson, OWN_LESSON, useLesson } from "../../store/lesson.ts";
import { Dialog } from "../shared/Dialog.tsx";
import { startWriting } from "./start-writing.ts";

function Card({ id, file, prefix }: { id: string; file: LessonFile; prefix: string }): ReactNode {
  const { title, summary, steps } = readLesson(file);
  function start(): void {
    goToLesson(id);
    closeDialog();
  }
  return (
    <button type="button" className="card" onClick={start}>
      <strong>
        {prefix} {title}
      </strong>
      <span>
        {summary} {plural(steps.length, "step")}.
      </span>
    </button>
  );
}

function write(): void {
  startWriting(OWN_LESSON, -1);
  closeDialog();
}

export default function LessonsDialog(): ReactNode {
  const own = useLesson(({ lesson }) => (lesson?.own.document.draft ?? currentDraft()).lesson);
  return (
    <Dialog title="Lessons" wide onClose={closeDialog}>
      <div className="cards">
        {own && <Card id={OWN_LESSON} file={own} prefix="With this model:" />}
        {[...LESSONS].map(([id, file], index) => (
          <Card key={id} id={id} file={file} prefix={`${index + 1}.`} />
        ))}
      </div>
      <p className="dialog-row quiet">
        Take them in order. You get your own model back when you leave.
        <button type="button" className="tools" onClick={write}>
          {own ? "Change this model’s lesson" : "Write a lesson"}
        </button>
        <button type="button" onClick={() => showDialog("homework")}>
          Set homework
        </button>
      </p>
    </Dialog>
  );
}
