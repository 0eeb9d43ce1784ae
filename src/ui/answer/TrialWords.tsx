import type { ReactNode } from "react";
import type { TrialRule } from "../../analysis/trial-rule.ts";
import { backToAnswer } from "../../store/trial-rule.ts";
import { showAnswer, useView } from "../../store/view.ts";

/** Stands in for the answer while the pictures show a trial rule. */
export function TrialWords({ rule: { heading, words, earns, isAnswer } }: { rule: TrialRule }): ReactNode {
  const practice = useView((view) => view.practice);
  const standing = practice ? "" : isAnswer ? ", which is also the answer" : ", not the answer";
  return (
    <>
      <p className="rule long">
        <b>
          {heading}
          {standing}.
        </b>{" "}
        {words}{" "}
        <button type="button" onClick={practice ? showAnswer : backToAnswer}>
          {practice ? "Show the answer" : "Back to the answer"}
        </button>
      </p>
      <p className="budget earns">{earns}</p>
    </>
  );
}
