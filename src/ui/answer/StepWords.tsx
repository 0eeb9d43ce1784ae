import type { ReactNode } from "react";
import type { StepRule } from "../../analysis/working/step-rule.ts";
import { setView, showAnswer, useView } from "../../store/view.ts";

/** Stands in for the answer while the pictures show a step of the working. */
export default function StepWords({
  rule: { number, words, earns, isAnswer },
}: {
  rule: StepRule;
}): ReactNode {
  const practice = useView((view) => view.practice);
  const standing = practice ? "" : isAnswer ? ", which is also the answer" : ", not the answer";
  return (
    <>
      <p className="rule long">
        <b>
          Step {number} of the working{standing}.
        </b>{" "}
        {words}{" "}
        <button type="button" onClick={practice ? showAnswer : () => setView({ step: null })}>
          {practice ? "Show the answer" : "Back to the answer"}
        </button>
      </p>
      <p className="budget">{earns}</p>
    </>
  );
}
