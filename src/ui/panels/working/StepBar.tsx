import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { formatCount } from "../../../model/display.ts";
import { setView, showAnswer } from "../../../store/view.ts";
import { LabelledField } from "../../shared/CommitField.tsx";
import type { Stepping } from "./use-stepping.ts";

const MOST_BUTTONS = 7;

/** On a phone the tab then moves to the top of the page. */
export function startPractice(): void {
  flushSync(() => setView({ practice: true, step: null }));
  document.querySelector(".step-bar")?.scrollIntoView({ block: "nearest" });
}

function StepChoice({ stepping: { step, furthest, go } }: { stepping: Stepping }): ReactNode {
  if (furthest <= MOST_BUTTONS) {
    return Array.from({ length: furthest }, (_, k) => (
      <button
        type="button"
        key={k}
        aria-label={`Step ${k + 1}`}
        aria-current={k + 1 === step ? "step" : undefined}
        onClick={() => go(k + 1)}
      >
        {k + 1}
      </button>
    ));
  }
  function commit(text: string): string | undefined {
    const to = Number(text.replaceAll(",", ""));
    if (!Number.isInteger(to) || to < 1 || to > furthest)
      return `Give a step from 1 to ${formatCount(furthest)}.`;
    go(to);
  }
  return (
    <LabelledField
      className="step-field"
      label="Step"
      inputMode="numeric"
      placeholder={`1–${furthest}`}
      value={step ? String(step) : ""}
      onCommit={commit}
    />
  );
}

/** The ends are marked and not disabled, so that a key can be held down without losing the focus. */
export function StepBar({ stepping, practice }: { stepping: Stepping; practice: boolean }): ReactNode {
  const { step, first, furthest, go } = stepping;
  return (
    <div className="step-bar">
      <nav aria-label="Steps of the working">
        <button
          type="button"
          className="turn"
          aria-label="Previous step of the working"
          aria-disabled={step === first}
          onClick={() => go(step - 1)}
        >
          ←
        </button>
        <button
          type="button"
          className="turn"
          aria-label="Next step of the working"
          aria-disabled={step === furthest}
          onClick={() => go(step + 1)}
        >
          →
        </button>
        {!practice && (
          <button type="button" aria-current={step === 0 ? "step" : undefined} onClick={() => go(0)}>
            Overview
          </button>
        )}
        <StepChoice stepping={stepping} />
      </nav>
      <label className="check">
        <input type="checkbox" checked={practice} onChange={practice ? showAnswer : startPractice} />
        Practice
      </label>
    </div>
  );
}
