import type { ReactNode } from "react";
import type { Shown } from "../../../store/results.ts";
import { toggleAnswer, useAnswerHidden } from "../../../store/view.ts";
import { changeYourRule, useAssessment, useYourRule } from "../../../store/your-rule.ts";
import { Choice } from "../../shared/Choice.tsx";
import { useLasting } from "../../shared/Stale.tsx";
import { RuleEditor } from "./RuleEditor.tsx";
import { Score } from "./Score.tsx";
import "./yours.css";

const EARLY_STEPS = [0, 1, 2, 3].map((steps) => [steps, steps ? `${steps}` : "None"] as const);

export default function YourRulePanel({ shown }: { shown: Shown }): ReactNode {
  const hidden = useAnswerHidden();
  const earlySteps = useYourRule((rule) => rule.earlySteps);
  const { current, latest, error } = useAssessment(true);
  const behind = useLasting(current === null && !error);
  return (
    <div className="columns wide-first">
      <div>
        <div className="panel-tools">
          <label className="check">
            <input type="checkbox" checked={hidden} onChange={toggleAnswer} />
            Hide the answer
          </label>
          <button type="button" onClick={() => changeYourRule({ cells: {} })}>
            Start again
          </button>
          <div className="tools early-steps">
            First steps with their own δ
            <Choice
              label="First steps with their own δ"
              value={earlySteps}
              options={EARLY_STEPS}
              onChange={(steps) => changeYourRule({ earlySteps: steps })}
            />
          </div>
        </div>
        <RuleEditor model={shown.result.model} evaluation={latest?.stops ? latest.evaluation : null} />
      </div>
      <section
        className="score"
        aria-label="What your rule earns"
        aria-live="polite"
        data-freshness={behind ? "behind" : "fresh"}
      >
        {error && <p className="prose warning">{error}</p>}
        {latest && <Score shown={shown} assessment={latest} />}
        <p className="hint">
          {earlySteps
            ? "A rule that watches the clock has a twin that does not, δ = y ÷ (x + y), with the same counts x and y, and so the same value J and mean time E[τ]."
            : "Set a δ for each state. The diamond on the plot above is your rule: get it as high as you can without passing α."}
        </p>
      </section>
    </div>
  );
}
