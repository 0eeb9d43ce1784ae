import { indexNamed } from "../../analysis/live/subject.ts";
import {
  stepsOf,
  stopKey,
  stopText,
  type TypedRule,
  weightKey,
  weightText,
} from "../../analysis/typed-rule.ts";
import { withPositions } from "../../layout/positions.ts";
import type { Draft, LessonFile } from "../../model/draft.ts";
import { cached, type Model } from "../../model/model.ts";
import { budgetError, quote } from "../../model/number-text.ts";
import { remembering } from "../../model/remembering.ts";
import { exampleById } from "../examples.ts";
import { isJsonObject } from "../read/json-value.ts";
import { readModelFile } from "../read/model-file.ts";
import { InputError } from "../read/reading.ts";
import { withSettings } from "../settings.ts";
import type { Step, Variant } from "./read.ts";

const bare: (draft: Draft) => Draft = cached((draft) => withPositions({ ...draft, lesson: undefined }));
const readModel = cached((file: object) => bare(readModelFile(file).draft));

const MOST_EXAMPLES = 40;
const example = remembering((id) => {
  const draft = exampleById(id);
  if (draft) return bare(draft);
  throw new InputError(`The model ${quote(id)} is not under "models", and is no example. Mend its name.`);
}, MOST_EXAMPLES);

export const modelsOf = ({ models }: LessonFile): Record<string, unknown> =>
  isJsonObject(models) ? models : {};

/** One of the lesson's own models, else an example; with no name, the model that holds the lesson. */
export function modelNamed(lesson: LessonFile, holder: Draft, name: string | undefined): Draft {
  if (name === undefined) return bare(holder);
  const models = modelsOf(lesson);
  if (!Object.hasOwn(models, name)) return example(name);
  try {
    return readModel(isJsonObject(models[name]) ? models[name] : {});
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The lesson’s model ${quote(name)}: ${error.message}`)
      : error;
  }
}

/** What a step puts on the page. */
export interface Setting {
  /** The same object for all steps about one model. */
  readonly base: Draft;
  readonly draft: Draft;
  readonly pins: readonly Draft[];
}

/** Throws an InputError. */
export function settingOf(lesson: LessonFile, holder: Draft, step: Step): Setting {
  const varied = ({ model = step.model, set = [] }: Variant): Draft =>
    withSettings(
      modelNamed(lesson, holder, model),
      set.map((setting) => setting.join("=")),
    );
  const base = modelNamed(lesson, holder, step.model);
  const alpha = step.alpha ?? base.alpha;
  const error = budgetError(alpha);
  if (error) throw new InputError(`This step has "alpha": ${quote(alpha)}. ${error}`);
  return { base, draft: { ...varied(step), alpha }, pins: (step.pins ?? []).map(varied) };
}

/** Throws a FormulaError if it names a state or an action that the model lacks. */
export function ruleOfStep({ rule: { stop = [], take = [] } = {} }: Step, { states }: Model): TypedRule {
  const earlySteps = Math.max(0, ...stop.map(([, stops]) => stops.length - 1));
  const cells: Record<string, string> = {};
  for (const [name, stops] of stop) {
    const state = states[indexNamed(states, "state", name)];
    stops.forEach((text, k) => {
      cells[stopKey(state, k < stops.length - 1 ? k + 1 : null)] = text;
    });
  }
  for (const [name, weights] of take) {
    const state = states[indexNamed(states, "state", name)];
    cells[weightKey(state, 0)] = "0";
    for (const [action, text] of weights)
      cells[weightKey(state, indexNamed(state.actions, "action", action))] = text;
  }
  return { earlySteps, cells };
}

/** The rule as a step holds it; undefined if nothing of it was typed. */
export function writtenRule(rule: TypedRule, { states }: Model): object | undefined {
  const steps = stepsOf(rule);
  const stop = states
    .filter(
      (state, i) =>
        (i === 0 && rule.earlySteps > 0) || steps.some((step) => stopKey(state, step) in rule.cells),
    )
    .map((state) => [state.name, steps.map((step) => stopText(rule, state, step))]);
  const take = states
    .filter((state) => state.actions.some((_, a) => weightKey(state, a) in rule.cells))
    .map((state) => [
      state.name,
      Object.fromEntries(state.actions.map(({ name }, a) => [name, weightText(rule, state, a)])),
    ]);
  if (stop.length + take.length === 0) return undefined;
  return { stop: Object.fromEntries(stop), take: take.length ? Object.fromEntries(take) : undefined };
}
