import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { moveStep, removeStep } from "../../../formats/lesson/edit.ts";
import { readStep, type Step } from "../../../formats/lesson/read.ts";
import { settingOf } from "../../../formats/lesson/setting.ts";
import { LIVE_VALUE } from "../../../formats/lesson/text.ts";
import { currentDraft, edit } from "../../../store/document.ts";
import { setWriting } from "../../../store/lesson.ts";
import { isModelInLesson, showStep } from "../../../store/writing.ts";
import { IconButton } from "../../shared/Icon.tsx";
import { classes } from "../../shared/text.ts";
import { tried } from "../tried.ts";
import { StepForm } from "./StepForm.tsx";

/** Like a slide, a step comes onto the page when it is opened, unless that would put edits to the model aside. */
function openStep(index: number, written: unknown): void {
  setWriting(index);
  const { step } = readStep(written);
  const draft = currentDraft();
  if (step && isModelInLesson()) tried(() => showStep(step, settingOf(draft.lesson ?? {}, draft, step)));
}

const SYMBOLS: Partial<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  lambda: "λ",
  tau: "τ",
  le: "≤",
  ge: "≥",
};

const labelOf = ({ title, text = "" }: Step): string =>
  (title || text)
    .replace(LIVE_VALUE, "…")
    .replace(/[*$]/g, "")
    .replace(/\\(\w+)/g, (_, name) => (Object.hasOwn(SYMBOLS, name) && SYMBOLS[name]) || "")
    .slice(0, 80) || "No text yet";

const focusStep = (index: number): void =>
  document.querySelectorAll<HTMLElement>(".step-head [aria-expanded]")[index]?.focus();

function StepTools({ index, count }: { index: number; count: number }): ReactNode {
  function move(to: number): void {
    flushSync(() => {
      edit((draft) => moveStep(draft, index, to));
      setWriting(to);
    });
    focusStep(to);
  }
  function remove(): void {
    edit((draft) => removeStep(draft, index));
    setWriting(-1);
    focusStep(Math.min(index, count - 2));
  }
  return (
    <>
      <IconButton icon="up" label="Move the step up" disabled={index === 0} onClick={() => move(index - 1)} />
      <IconButton
        icon="down"
        label="Move the step down"
        disabled={index === count - 1}
        onClick={() => move(index + 1)}
      />
      <IconButton icon="close" label="Delete the step" onClick={remove} />
    </>
  );
}

export function StepList({ steps, open }: { steps: readonly unknown[]; open: number }): ReactNode {
  return (
    <ol className="step-list">
      {steps.map((written, index) => {
        const { step } = readStep(written);
        const isOpen = index === open;
        return (
          <li key={index} className={classes(isOpen && "open")}>
            <div className="step-head">
              <button
                type="button"
                aria-expanded={isOpen}
                onClick={() => (isOpen ? setWriting(-1) : openStep(index, written))}
              >
                <b>{index + 1}</b> {step ? labelOf(step) : "Needs mending"}
              </button>
              {isOpen && <StepTools index={index} count={steps.length} />}
            </div>
            {isOpen && <StepForm index={index} written={written} />}
          </li>
        );
      })}
    </ol>
  );
}
