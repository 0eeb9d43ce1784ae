import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useBuilt } from "../../store/building.ts";
import { setAlpha, useDocument } from "../../store/document.ts";
import { goToLesson, leaveLesson, useLesson } from "../../store/lesson.ts";
import { useResults } from "../../store/results.ts";
import { setView, useAnswerHidden, useScreen } from "../../store/view.ts";
import { Icon } from "../shared/Icon.tsx";
import { stepDirection } from "../shared/step-keys.ts";
import { classes } from "../shared/text.ts";
import { LESSONS } from "./catalogue.ts";
import { type Facts, factsAt } from "./facts.ts";
import type { Question, Step } from "./lesson.ts";
import { snapshotOf, stage } from "./stage.ts";
import "./lessons.css";

const reveal = (): void => setView({ answerHidden: false });

function Prediction({ question, facts }: { question: Question; facts: Facts }): ReactNode {
  const [guess, setGuess] = useState<number | null>(null);
  const right = useAnswerHidden() ? null : question.right(facts);
  useEffect(() => {
    if (right !== null && question.thenShow) setView(question.thenShow);
  }, [right, question]);
  function choose(option: number): void {
    if (right === null) setGuess(option);
    reveal();
  }
  return (
    <>
      <fieldset className="options" aria-label="Your prediction">
        {question.options.map((option, index) => (
          <button
            type="button"
            key={option}
            className={classes(index === right && "right")}
            aria-pressed={index === guess}
            onClick={() => choose(index)}
          >
            {index === right && <Icon name="check" />} {option}
          </button>
        ))}
      </fieldset>
      <p aria-live="polite">
        {right !== null && (
          <>
            <b>
              {guess === right
                ? "Right."
                : `${guess === null ? "Answer" : "Not quite. The answer"}: ${question.options[right].toLowerCase()}.`}
            </b>{" "}
            {question.reveal(facts)}
          </>
        )}
      </p>
    </>
  );
}

function StepText({ step }: { step: Step }): ReactNode {
  const model = useBuilt((built) => (built.key === snapshotOf(step.model).key ? built.model : null));
  const result = useResults(({ result }) =>
    result?.model === model && result.stage === "done" ? result : null,
  );
  const facts = useMemo(() => result && factsAt(result, step.alpha), [result, step]);
  const moved = useDocument(({ draft }) => draft.alpha !== step.alpha);
  if (!facts) return <p className="quiet">Solving…</p>;
  return (
    <>
      <p>{step.text(facts)}</p>
      {step.question && <Prediction question={step.question} facts={facts} />}
      {moved && (
        <p className="hint">
          This text is about α = {step.alpha}.{" "}
          <button type="button" className="link" onClick={() => setAlpha(step.alpha)}>
            Go back there
          </button>
        </p>
      )}
    </>
  );
}

export default function LessonCard(): ReactNode {
  const place = useLesson(({ lesson }) => lesson);
  const number = Math.max(
    0,
    LESSONS.findIndex(({ id }) => id === place?.id),
  );
  const { id, title, steps } = LESSONS[number];
  const index = Math.min(place?.step ?? 0, steps.length - 1);
  const step = steps[index];
  const following = LESSONS.at(number + 1);
  const unrevealed = useAnswerHidden() && step.question !== undefined;
  const heading = useRef<HTMLHeadingElement>(null);

  useLayoutEffect(() => {
    stage(step);
    heading.current?.focus({ preventScroll: true });
  }, [step]);

  // On the stage the tabs lie below the screen, and a clicker must be able to get there.
  const onStage = useScreen(({ mode }) => mode !== "explore");
  const [lookedBelow, setLookedBelow] = useState<Step | null>(null);
  function lookBelow(): void {
    setLookedBelow(step);
    document.querySelector(".panels")?.scrollIntoView({ block: "end" });
  }

  function forward(): [label: string, act: () => void] {
    if (unrevealed) return ["Reveal", reveal];
    if (onStage && step.view?.tab && lookedBelow !== step) return ["Look below", lookBelow];
    if (index < steps.length - 1) return ["Next", () => goToLesson(id, index + 1)];
    return following ? ["Next lesson", () => goToLesson(following.id)] : ["Finish", leaveLesson];
  }
  const [nextLabel, next] = forward();
  const back = (): void => goToLesson(id, Math.max(0, index - 1));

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

  return (
    <section className="pane lesson" aria-label="Lesson">
      <div className="pane-head">
        <h2 ref={heading} tabIndex={-1}>
          {number + 1}. {title}
        </h2>
        <button type="button" className="link tools" aria-label="Leave the lesson" onClick={leaveLesson}>
          Leave
        </button>
      </div>
      <section className="lesson-text" tabIndex={0} aria-label={`Step ${index + 1} of ${steps.length}`}>
        <StepText key={`${id} ${index}`} step={step} />
      </section>
      <div className="lesson-steps">
        <button type="button" disabled={index === 0} onClick={back}>
          Back
        </button>
        <span className="quiet">
          Step {index + 1} of {steps.length}
        </span>
        <button type="button" className="primary" onClick={next}>
          {nextLabel}
        </button>
      </div>
    </section>
  );
}
