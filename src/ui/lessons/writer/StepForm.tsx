import { type ReactNode, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Subject } from "../../../analysis/live/subject.ts";
import {
  asWritten,
  changeStep,
  renewModel,
  signatureOf,
  type Written,
} from "../../../formats/lesson/edit.ts";
import { MOST_TEXT, readStep, type Step } from "../../../formats/lesson/read.ts";
import { sceneOf } from "../../../formats/lesson/scene.ts";
import { ruleOfStep, type Setting, settingOf } from "../../../formats/lesson/setting.ts";
import type { Draft } from "../../../model/draft.ts";
import { floatOf } from "../../../model/parameters.ts";
import { edit, endGesture, useDocument } from "../../../store/document.ts";
import { retakeStep, showStep } from "../../../store/writing.ts";
import { tried } from "../tried.ts";
import { usePageSubject } from "../use-subject.ts";
import { LiveField } from "./LiveField.tsx";
import { QuestionFields } from "./QuestionFields.tsx";
import { LitStatesField, PartsField } from "./SceneFields.tsx";
import { StepSource } from "./StepSource.tsx";

/** The same object while only the lesson or α changes, so that a large model is not compared anew at every key. */
const useOpenModel = (): Draft =>
  useDocument(useShallow(({ draft }) => ({ ...draft, lesson: undefined, alpha: "1" })));

const valuesOf = ({ parameters = [] }: Draft): string => parameters.map(({ value }) => floatOf(value)).join();

function settingText({ draft: { alpha, parameters = [] }, pins }: Setting): string {
  const values = parameters.map(({ name, value }) => `${name} = ${value}`);
  return [alpha === "none" ? "no budget" : `α = ${alpha}`, ...values, ...(pins.length ? ["pins"] : [])].join(
    ", ",
  );
}

function Fields({
  index,
  step,
  written,
  setting,
}: {
  index: number;
  step: Step;
  written: Written;
  setting: Setting;
}): ReactNode {
  const open = useOpenModel();
  const sameModel = step.model === undefined || signatureOf(open) === signatureOf(setting.base);
  const solved = usePageSubject();
  const page = sameModel && valuesOf(open) === valuesOf(setting.draft) ? solved : null;
  const { alpha } = setting.draft;
  const subject = useMemo((): Subject | null => {
    const rule = page && tried(() => ruleOfStep(step, page.model)).value;
    return page && rule ? { ...page, alpha, rule } : null;
  }, [page, alpha, step]);
  const change = (fields: Written, gesture?: string): void =>
    edit((draft) => changeStep(draft, index, fields), gesture ? `lesson ${index} ${gesture}` : null);
  const question = asWritten(written.question);
  const changeAfter = (scene: Written): void =>
    change({ question: { ...question, after: { ...asWritten(question.after), ...scene } } });
  return (
    <>
      <input
        aria-label="Heading"
        placeholder="Heading, if you like"
        maxLength={MOST_TEXT}
        value={step.title ?? ""}
        onChange={(event) => change({ title: event.target.value || undefined }, "title")}
        onBlur={endGesture}
      />
      <LiveField
        kind="text"
        label="Text"
        placeholder={"A few lines, with **bold**, $\\TeX$ and live values such as {{V}}"}
        value={step.text}
        subject={subject}
        onChange={(text) => change({ text }, "text")}
      />
      <QuestionFields step={step} written={written} subject={subject} onChange={change} />
      <PartsField legend={step.question ? "While asking, show" : "Show"} scene={step} onChange={change} />
      {step.question && <PartsField legend="Then show" scene={sceneOf(step, true)} onChange={changeAfter} />}
      <LitStatesField legend="Light" scene={step} onChange={change} />
      <label className="check">
        <input
          type="checkbox"
          checked={step.hide ?? Boolean(step.question)}
          onChange={(event) =>
            change({
              hide: event.target.checked === Boolean(step.question) ? undefined : event.target.checked,
            })
          }
        />
        Hide the solution{step.question && " while asking"}
      </label>
      <p className="hint">
        This step has {settingText(setting)}
        {!sameModel && ", and another model than the open one"}.
      </p>
      <div className="writer-row">
        <button type="button" onClick={() => showStep(step, setting)}>
          Put it on the page
        </button>
        <button type="button" onClick={() => retakeStep(index)}>
          Take the page as it is
        </button>
        {!sameModel && (
          <button type="button" onClick={() => edit((draft) => renewModel(draft, step.model ?? ""))}>
            Use the open model in all steps that have this one
          </button>
        )}
      </div>
    </>
  );
}

export function StepForm({ index, written }: { index: number; written: unknown }): ReactNode {
  const draft = useDocument((state) => state.draft);
  const { step, fault: unread } = readStep(written);
  const setting = step && tried(() => settingOf(draft.lesson ?? {}, draft, step));
  const fault = unread ?? setting?.fault;
  return (
    <div className="step-form">
      {fault && <p className="lesson-fault">{fault}</p>}
      {step && setting?.value && (
        <Fields index={index} step={step} written={asWritten(written)} setting={setting.value} />
      )}
      <StepSource index={index} written={written} open={Boolean(fault)} />
    </div>
  );
}
