import { useEffect, useLayoutEffect, useMemo, useState } from "react";
import type { TypedRule } from "../../analysis/typed-rule.ts";
import type { Lesson, Scene, Step } from "../../formats/lesson/read.ts";
import { sceneOf } from "../../formats/lesson/scene.ts";
import { ruleOfStep, type Setting, settingOf } from "../../formats/lesson/setting.ts";
import { isSameSource } from "../../formulas/build.ts";
import type { Model } from "../../model/model.ts";
import { useBuilt } from "../../store/building.ts";
import type { LessonState } from "../../store/lesson.ts";
import { lightStates, stageSetting, stageView } from "../../store/staging.ts";
import { useView } from "../../store/view.ts";
import { changeYourRule } from "../../store/your-rule.ts";
import { tried } from "./tried.ts";

export interface Staged {
  readonly step: Step;
  readonly setting: Setting;
  readonly scene: Scene;
  /** Null until the step's model has been made. */
  readonly rule: TypedRule | null;
  readonly revealed: boolean;
  readonly reveal: () => void;
  readonly restart: () => void;
}

/** Sets the real views up for a step. `staged` is null until that is done, and if it cannot be. */
export function useStaging(
  lesson: Lesson,
  index: number,
  place: LessonState,
): { staged: Staged | null; fault?: string } {
  const { step, fault: unread } = lesson.steps[index];
  const { value: setting, fault: unset } = useMemo(
    () =>
      step
        ? tried(() => settingOf(lesson.file, place.own.document.draft, step))
        : { value: undefined, fault: undefined },
    [lesson, step, place],
  );
  const [onPage, setOnPage] = useState<Setting>();
  const [answered, setAnswered] = useState<Setting>();
  const revealed = setting !== undefined && answered === setting;
  const scene = useMemo(() => setting && step && sceneOf(step, revealed), [setting, step, revealed]);

  useLayoutEffect(() => {
    if (setting) stageSetting(setting);
    setOnPage(setting);
  }, [setting]);
  useLayoutEffect(() => scene && stageView(scene), [scene]);

  const built = useBuilt();
  const [made, setMade] = useState<{ setting: Setting; model: Model }>();
  const isOwnModel = setting !== undefined && onPage === setting && isSameSource(built.source, setting.draft);
  if (isOwnModel && built.model && made?.setting !== setting) setMade({ setting, model: built.model });
  const model = made && made.setting === setting ? made.model : null;
  const rule = useMemo(() => step && model && tried(() => ruleOfStep(step, model)), [step, model]);
  useLayoutEffect(() => rule?.value && changeYourRule(rule.value), [rule]);
  useLayoutEffect(() => {
    if (model && scene) lightStates(scene.states ?? [], model);
  }, [model, scene]);

  // Showing the answer by any other way answers the question too.
  useEffect(
    () =>
      useView.subscribe((now, before) => before.answerHidden && !now.answerHidden && setAnswered(setting)),
    [setting],
  );

  const invalid =
    isOwnModel && built.problems[0]
      ? `This step’s model has a fault. ${built.problems[0].message}`
      : undefined;
  const fault = unread ?? unset ?? invalid ?? (rule?.fault && `In this step’s "rule": ${rule.fault}`);
  if (fault || !step || !setting || !scene || onPage !== setting) return { staged: null, fault };
  const restart = (): void => stageSetting(setting);
  return {
    staged: {
      step,
      setting,
      scene,
      rule: rule?.value ?? null,
      revealed,
      reveal: () => setAnswered(setting),
      restart,
    },
  };
}
