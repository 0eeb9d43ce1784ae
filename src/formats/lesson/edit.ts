import type { Draft, LessonFile } from "../../model/draft.ts";
import { cached } from "../../model/model.ts";
import { isJsonObject } from "../read/json-value.ts";
import { InputError } from "../read/reading.ts";
import { jsonNumber, modelFile } from "../write/json.ts";
import { writtenSteps } from "./read.ts";
import { modelNamed, modelsOf } from "./setting.ts";

// Edits work on the lesson as it was written, so they keep whatever they do not touch.

export type Written = Readonly<Record<string, unknown>>;

export const asWritten = (value: unknown): Written => (isJsonObject(value) ? value : {});

const withoutGaps = (value: Written): Written => JSON.parse(JSON.stringify(value));

const namesUsedBy = (steps: readonly unknown[]): string[] =>
  steps
    .map(asWritten)
    .flatMap((step) => [step, ...(Array.isArray(step.pins) ? step.pins.map(asWritten) : [])])
    .flatMap(({ model }) => (model === undefined ? [] : String(model)));

export const changeLesson = (draft: Draft, change: Written): Draft => ({
  ...draft,
  lesson: { ...draft.lesson, ...change },
});

/** A model goes when the last step that used it does. */
function withSteps(draft: Draft, change: (steps: readonly unknown[]) => unknown[]): Draft {
  const lesson = draft.lesson ?? {};
  const steps = change(writtenSteps(lesson));
  const [before, after] = [namesUsedBy(writtenSteps(lesson)), namesUsedBy(steps)];
  const all = Object.entries(modelsOf(lesson));
  const kept = all.filter(([name]) => after.includes(name) || !before.includes(name));
  return changeLesson(draft, {
    steps,
    ...(kept.length < all.length && { models: Object.fromEntries(kept) }),
  });
}

export const replaceStep = (draft: Draft, index: number, step: unknown): Draft =>
  withSteps(draft, (steps) => steps.with(index, step));

export const changeStep = (draft: Draft, index: number, change: Written): Draft =>
  withSteps(draft, (steps) => steps.with(index, withoutGaps({ ...asWritten(steps[index]), ...change })));

export const removeStep = (draft: Draft, index: number): Draft =>
  withSteps(draft, (steps) => steps.toSpliced(index, 1));

export const moveStep = (draft: Draft, index: number, to: number): Draft =>
  withSteps(draft, (steps) => steps.with(index, steps[to]).with(to, steps[index]));

/** Equal for two drafts that differ only in what a step sets: α and the parameters' values. */
export const signatureOf: (draft: Draft) => string = cached((draft) => {
  const parameters = draft.parameters?.map((parameter) => ({ ...parameter, value: "0" }));
  return JSON.stringify(modelFile({ ...draft, lesson: undefined, alpha: "1", parameters }));
});

/** The name under which the lesson already has this model. */
export function nameOfModel(lesson: LessonFile, model: Draft): string | undefined {
  const names = new Set([...Object.keys(modelsOf(lesson)), ...namesUsedBy(writtenSteps(lesson))]);
  return [...names].find((name) => {
    try {
      return signatureOf(modelNamed(lesson, model, name)) === signatureOf(model);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** Steps keep a copy of their model, so that changing it for the next step leaves the earlier ones as they were. */
function keeping(draft: Draft, model: Draft): [Draft, Written] {
  const lesson = draft.lesson ?? {};
  const values = model.parameters?.map(({ name, value }) => [name, jsonNumber(value)]);
  const set = values?.length ? Object.fromEntries(values) : undefined;
  const known = nameOfModel(lesson, model);
  if (known !== undefined) return [draft, { model: known, set }];
  const models = modelsOf(lesson);
  let number = 1;
  while (Object.hasOwn(models, `model ${number}`)) number++;
  const file = withoutGaps(modelFile({ ...model, lesson: undefined }));
  return [
    changeLesson(draft, { models: { ...models, [`model ${number}`]: file } }),
    { model: `model ${number}`, set },
  ];
}

/** What is on the page besides the draft. */
export interface Page {
  readonly view: Readonly<Record<string, string>>;
  readonly pins: readonly Draft[];
  readonly rule?: object;
}

/** Makes the step show the page as it is. Its text and its question stay. */
export function takePage(draft: Draft, index: number, { view: { hide, ...view }, pins, rule }: Page): Draft {
  let [held, variant] = keeping(draft, draft);
  const pinned = pins.map((pin) => {
    const [withPin, written] = keeping(held, pin);
    held = withPin;
    return written;
  });
  return changeStep(held, index, {
    ...variant,
    alpha: jsonNumber(draft.alpha),
    pins: pinned.length ? pinned : undefined,
    view: Object.keys(view).length ? view : undefined,
    rule,
    ...(hide && { hide: true }),
  });
}

export const addStep = (draft: Draft, index: number, page: Page, step: Written): Draft =>
  takePage(
    withSteps(draft, (steps) => steps.toSpliced(index, 0, step)),
    index,
    page,
  );

/** Gives the open model to every step and pin that has the model called `name`. */
export function renewModel(draft: Draft, name: string): Draft {
  const [held, { model }] = keeping(draft, draft);
  const renewed = (variant: unknown): unknown =>
    asWritten(variant).model === name ? { ...asWritten(variant), model } : variant;
  return withSteps(held, (steps) =>
    steps.map(renewed).map((step) => {
      const { pins } = asWritten(step);
      return Array.isArray(pins) ? { ...asWritten(step), pins: pins.map(renewed) } : step;
    }),
  );
}
