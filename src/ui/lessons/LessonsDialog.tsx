import type { ReactNode } from "react";
import { closeDialog } from "../../store/dialog.ts";
import { goToLesson } from "../../store/lesson.ts";
import { Dialog } from "../shared/Dialog.tsx";
import { LESSONS } from "./catalogue.ts";

function start(id: string): void {
  goToLesson(id);
  closeDialog();
}

export default function LessonsDialog(): ReactNode {
  return (
    <Dialog title="Lessons" wide onClose={closeDialog}>
      <div className="cards">
        {LESSONS.map(({ id, title, summary }, index) => (
          <button type="button" className="card" key={id} onClick={() => start(id)}>
            <strong>
              {index + 1}. {title}
            </strong>
            <span>{summary}</span>
          </button>
        ))}
      </div>
      <p className="dialog-row quiet">
        Each takes about three minutes. You get your own model back when you leave.
      </p>
    </Dialog>
  );
}
