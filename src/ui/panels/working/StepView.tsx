import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { Judgement } from "../../../analysis/working/practice.ts";
import type { Trace } from "../../../analysis/working/trace.ts";
import { finishAt, ruleStepAt } from "../../../analysis/working/working.ts";
import { classes } from "../../shared/text.ts";
import { partsOf } from "./Parts.tsx";
import { PickSwitch, TypeChance } from "./Practice.tsx";
import { Summary } from "./Summary.tsx";

interface Props {
  readonly trace: Trace;
  /** From 1. */
  readonly step: number;
  /** In practice, a step keeps its outcome back until the student has found it. */
  readonly asking: boolean;
  readonly onFound: () => void;
  readonly go: (step: number) => void;
  readonly hasNext: boolean;
}

export function StepView({ trace, step, asking, onFound, go, hasNext }: Props): ReactNode {
  const { model, stages } = trace;
  const { page, contest, coin } = useMemo(() => {
    const told = step > stages.length ? finishAt(trace) : ruleStepAt(trace, step - 1);
    return { contest: null, coin: null, ...told, page: told.step };
  }, [trace, stages, step]);
  const [judgement, setJudgement] = useState<Judgement | null>(null);
  const status = useRef<HTMLParagraphElement>(null);

  // The control that was used goes away with the question, and must not take the focus with it.
  useEffect(() => {
    if (judgement?.right) status.current?.focus();
    else if (judgement) status.current?.scrollIntoView({ block: "nearest" });
  }, [judgement]);

  function onJudged(next: Judgement | null): void {
    setJudgement(next ?? { right: true, reason: "" });
    if (!next || next.right) onFound();
  }

  const said = (
    <p
      ref={status}
      role="status"
      tabIndex={-1}
      className={classes("judgement wide", judgement?.right ? "right" : "wrong")}
    >
      {judgement?.reason}
      {judgement?.right && judgement.reason && hasNext && (
        <button type="button" className="link" onClick={() => go(step + 1)}>
          Carry on
        </button>
      )}
    </p>
  );
  return (
    <>
      <div className="step-head">
        <h3>{page.title}</h3>
        <p>{page.text}</p>
      </div>
      <div className="parts">
        {/* The question comes first, so that it is in sight. */}
        {asking && contest && <PickSwitch {...{ trace, contest, onJudged }} />}
        {asking && coin && <TypeChance {...{ trace, coin, onJudged }} />}
        {said}
        {asking && coin ? <Summary trace={trace} go={go} /> : partsOf(page.parts, model)}
        {!asking && contest && partsOf([contest.part], model)}
      </div>
    </>
  );
}
