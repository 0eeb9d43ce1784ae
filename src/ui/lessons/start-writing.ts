import { LESSONS } from "../../content/lessons.ts";
import { readLesson, type Step } from "../../formats/lesson/read.ts";
import { settingOf } from "../../formats/lesson/setting.ts";
import { currentDraft } from "../../store/document.ts";
import { leaveLesson, openOwn, setWriting } from "../../store/lesson.ts";

/** Opens the writer at a step: of the model's own lesson, or of a copy of a built-in one. */
export function startWriting(id: string, step: number): void {
  const lesson = LESSONS.get(id);
  if (lesson) {
    const { draft } = settingOf(lesson, currentDraft(), readLesson(lesson).steps[step].step as Step);
    openOwn({ ...draft, lesson });
  } else leaveLesson();
  setWriting(step);
}
