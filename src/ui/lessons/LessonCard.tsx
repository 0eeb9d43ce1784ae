import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { LESSONS } from "../../content/lessons.ts";
import { nameOfModel } from "../../formats/lesson/edit.ts";
import type { Lesson } from "../../formats/lesson/read.ts";
import { currentDraft } from "../../store/document.ts";
import {
  goToLesson,
  type LessonState,
  leaveLesson,
  OWN_LESSON,
  openOwn,
  useLesson,
} from "../../store/lesson.ts";
import { useScreen } from "../../store/view.ts";
import { Menu } from "../shared/Menu.tsx";
import { stepDirection } from "../shared/step-keys.ts";
import { StepText } from "./StepText.tsx";
import { startWriting } from "./start-writing.ts";
import type { Staged } from "./use-staging.ts";

function useStepKeys(next: () => void, back: () => void): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const direction = stepDirection(event);
      if (!direction) return;
      event.preventDefault();
      (direction > 0 ? next : back)();
    }
    // Captured, so that the keys turn the page before they can move α.
    window.addEventListener("keydown", onKeyDown, true);
    return () => window.removeEventListener("keydown", onKeyDown, true);
  });
}

function Tools({ id, index, canExplore }: { id: string; index: number; canExplore: boolean }): ReactNode {
  const exploring = useScreen(({ mode }) => mode === "explore");
  const previewing = useLesson(({ writing }) => writing !== null) && !LESSONS.has(id);
  return (
    <div className="tools">
      {exploring && !previewing && (
        <Menu className="link" label="More">
          {() => (
            <>
              <button type="button" disabled={!canExplore} onClick={() => openOwn(currentDraft())}>
                Explore this model freely
              </button>
              <button type="button" onClick={() => startWriting(id, index)}>
                {LESSONS.has(id) ? "Copy this lesson, to change it" : "Change this lesson"}
              </button>
            </>
          )}
        </Menu>
      )}
      <button
        type="button"
        className="link"
        aria-label={previewing ? undefined : "Leave the lesson"}
        onClick={leaveLesson}
      >
        {previewing ? "Back to writing" : "Leave"}
      </button>
    </div>
  );
}

/** Whether the user has just edited the model into one that no step of its lesson has. */
function isLeftBehind({ id, own: { document } }: LessonState): boolean {
  const { draft, key, past } = document;
  return (
    id === OWN_LESSON && past.at(-1)?.key === key && nameOfModel(draft.lesson ?? {}, draft) === undefined
  );
}

interface Props {
  readonly place: LessonState;
  readonly lesson: Lesson;
  readonly index: number;
  readonly staged: Staged | null;
  readonly fault?: string;
}

export function LessonCard({ place, lesson: { title, steps }, index, staged, fault }: Props): ReactNode {
  const { id } = place;
  const ids = [...LESSONS.keys()];
  const number = ids.indexOf(id) + 1;
  const following = number ? ids.at(number) : undefined;
  const exploring = useScreen(({ mode }) => mode === "explore");
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (place) heading.current?.focus({ preventScroll: true });
  }, [place]);

  function forward(): [label: string, act: () => void] {
    if (staged?.step.question && !staged.revealed) return ["Reveal", staged.reveal];
    if (index < steps.length - 1) return ["Next", () => goToLesson(id, index + 1)];
    return following ? ["Next lesson", () => goToLesson(following)] : ["Finish", leaveLesson];
  }
  const [nextLabel, next] = forward();
  const back = (): void => goToLesson(id, Math.max(0, index - 1));
  useStepKeys(next, back);

  const position = `Step ${index + 1} of ${steps.length}`;
  return (
    <section className="lesson" aria-label="Lesson">
      <div className="pane-head">
        <h2 ref={heading} tabIndex={-1}>
          {number > 0 && `${number}. `}
          {title}
        </h2>
        <Tools id={id} index={index} canExplore={staged !== null} />
      </div>
      <section className="lesson-text" key={`${id} ${index}`} tabIndex={0} aria-label={position}>
        {fault && (
          <p className="lesson-fault" role="alert">
            This step cannot be shown. {fault} The rest of the lesson is not affected.
          </p>
        )}
        {index === 0 && exploring && isLeftBehind(place) && (
          <p className="hint">
            The steps keep the model as it was before your edits. To bring them up to date, open a step for
            writing.
          </p>
        )}
        {staged && <StepText {...staged} />}
      </section>
      <div className="lesson-steps">
        <button type="button" disabled={index === 0} onClick={back}>
          Back
        </button>
        <span className="quiet">
          {index + 1} of {steps.length}
        </span>
        <button type="button" className={nextLabel === "Reveal" ? undefined : "primary"} onClick={next}>
          {nextLabel}
        </button>
      </div>
    </section>
  );
}
