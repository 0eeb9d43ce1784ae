import { curvesOf } from "../../src/analysis/answer-key.ts";
import { liveText } from "../../src/analysis/live/live-value.ts";
import { ruleOfStep, settingOf } from "../../src/formats/lesson/setting.ts";
import { LIVE_VALUE } from "../../src/formats/lesson/text.ts";
import { modelOf, paper } from "./models.ts";

export function subjectOf(draft, step = {}) {
  const model = modelOf(draft);
  const { alpha, parameters } = draft;
  return { model, curves: curvesOf(model), alpha, parameters, rule: ruleOfStep(step, model) };
}

export const stepSubject = (file, step, holder = paper()) =>
  subjectOf(settingOf(file, holder, step).draft, step);

export const filled = (text, subject) =>
  text.replace(LIVE_VALUE, (_, source) => liveText(source, subject, false));
