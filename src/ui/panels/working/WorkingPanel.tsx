import { type ReactNode, useMemo, useRef } from "react";
import type { Trace } from "../../../analysis/working/trace.ts";
import {
  finishAt,
  methodOf,
  NO_WORKING,
  stepAt,
  stepCount,
  traceOf,
} from "../../../analysis/working/working.ts";
import { cached } from "../../../model/model.ts";
import { useDocument } from "../../../store/document.ts";
import { useInLesson } from "../../../store/lesson.ts";
import type { Shown } from "../../../store/results.ts";
import { showAnswer, useView } from "../../../store/view.ts";
import { partsOf } from "./Parts.tsx";
import { Problem } from "./Problem.tsx";
import { StepBar, startPractice } from "./StepBar.tsx";
import { StepView } from "./StepView.tsx";
import { Summary } from "./Summary.tsx";
import { useStepping } from "./use-stepping.ts";
import "./working.css";

const methodText = (trace: Trace): ReactNode =>
  methodOf(trace).map((text) => (
    <p className="prose" key={text}>
      {text}
    </p>
  ));

/** The method and the steps at a glance. A large model adds the step at α, since nobody will walk to it. */
function Overview({ trace, go }: { trace: Trace; go: (step: number) => void }): ReactNode {
  const { model, whole, last } = trace;
  const atAlpha = useMemo(() => (whole ? null : stepAt(trace, last)), [trace, whole, last]);
  const { parts } = finishAt(trace).step;
  return (
    <>
      <div className="parts">
        <div className="part">
          <h3>How to solve it by hand</h3>
          {methodText(trace)}
        </div>
        <Summary trace={trace} go={go} />
      </div>
      {atAlpha && (
        <div className="step-head">
          <h3>
            {atAlpha.title}, the last{trace.alpha && " within the budget"}
          </h3>
          <p>{atAlpha.text}</p>
        </div>
      )}
      <div className="parts">{partsOf(atAlpha ? [...atAlpha.parts, ...parts] : parts.slice(-1), model)}</div>
    </>
  );
}

function Working({ trace, practice }: { trace: Trace; practice: boolean }): ReactNode {
  const stepping = useStepping(trace, practice);
  const { step, furthest, asking, go, onFound } = stepping;
  const inLesson = useInLesson();
  const key = useDocument((document) => document.key);
  const top = useRef<HTMLDivElement>(null);
  function goFromFoot(to: number): void {
    go(to);
    top.current?.focus({ preventScroll: true });
    top.current?.querySelector(".step-bar")?.scrollIntoView({ block: "nearest" });
  }
  return (
    <div className="working" ref={top} tabIndex={-1}>
      {practice && !inLesson && <Problem key={key} trace={trace} />}
      <StepBar stepping={stepping} practice={practice} />
      <p className="for-readers" role="status">
        {step > 0 && `Step ${step}`}
      </p>
      {step === 0 ? (
        <Overview trace={trace} go={goFromFoot} />
      ) : (
        <StepView
          key={`${step} ${practice && serialOf(trace)}`}
          {...{ trace, step, asking, onFound }}
          go={goFromFoot}
          hasNext={step < furthest}
        />
      )}
      {asking && step === 1 && methodText(trace)}
      {step < furthest && !asking && (
        <button type="button" className="primary onward" onClick={() => goFromFoot(step + 1)}>
          {step === 0 ? "Start at step 1" : `On to step ${step + 1}`}
        </button>
      )}
      {practice && step === stepCount(trace) && !asking && (
        <button type="button" className="primary onward" onClick={showAnswer}>
          Finish, and show the answer in every view
        </button>
      )}
    </div>
  );
}

let serial = 0;
/** What was said about an attempt goes when the problem changes. */
const serialOf: (trace: Trace) => number = cached(() => ++serial);

export default function WorkingPanel({ shown }: { shown: Shown }): ReactNode {
  const { result, alpha } = shown;
  const trace = useMemo(() => traceOf(result.model, result, alpha), [result, alpha]);
  const practice = useView((view) => view.practice);
  const hidden = useView((view) => view.answerHidden);
  if (!trace) return <p className="prose quiet">{NO_WORKING}</p>;
  if (hidden && !practice) {
    return (
      <p className="prose quiet">
        The working would give the answer away.{" "}
        <button type="button" onClick={startPractice}>
          Find each step yourself
        </button>
      </p>
    );
  }
  return <Working trace={trace} practice={practice} />;
}
