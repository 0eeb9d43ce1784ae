import type { ReactNode } from "react";
import { isSameSource } from "../../formulas/build.ts";
import { useDocument } from "../../store/document.ts";
import { Stale } from "../shared/Stale.tsx";
import { Prose } from "./Prose.tsx";
import { Question } from "./Question.tsx";
import type { Staged } from "./use-staging.ts";
import { useStepSubject } from "./use-subject.ts";

export function StepText({ step, setting, rule, revealed, reveal, restart }: Staged): ReactNode {
  const { title, text = "", question } = step;
  const { alpha } = setting.draft;
  const subject = useStepSubject(question ? { draft: setting.draft, rule } : null);
  const change = useDocument(({ draft }) =>
    !isSameSource(draft, setting.draft)
      ? "the model as it was"
      : draft.alpha !== alpha
        ? alpha === "none"
          ? "no budget"
          : `α = ${alpha}`
        : null,
  );
  const Wrap = question ? "div" : Stale;
  return (
    <Wrap className="step-text">
      {title && (
        <h3>
          <Prose inline text={title} subject={subject} />
        </h3>
      )}
      <Prose text={text} subject={subject} />
      {question && <Question {...{ question, subject, revealed, reveal }} />}
      {change && (
        <p className="hint">
          {question
            ? `This question is about ${change}.`
            : `This step was written for ${change}. Its numbers follow the picture.`}{" "}
          <button type="button" className="link" onClick={restart}>
            Go back there
          </button>
        </p>
      )}
    </Wrap>
  );
}
