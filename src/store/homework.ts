import * as z from "zod/mini";
import { create } from "zustand";
import { LEVELS } from "../analysis/exercises/level.ts";
import { QUESTION_NAMES } from "../analysis/exercises/questions.ts";
import { BOUNDS } from "../analysis/exercises/search.ts";
import type { Draft } from "../model/draft.ts";

const HOMEWORK_KEY = "stopping-explorer:homework";
const MOST_MODELS = 30;

const within = ([least, most]: readonly [number, number]): z.ZodMiniNumberFormat =>
  z.int().check(z.gte(least), z.lte(most));

const settingsSchema = z.partial(
  z.object({
    count: within(BOUNDS.count),
    seed: within(BOUNDS.seed),
    steps: within(LEVELS.steps),
    digits: within(LEVELS.digits),
    dials: z.array(
      z.object({
        name: z.string(),
        on: z.optional(z.boolean()),
        range: z.optional(z.object({ low: z.string(), high: z.string(), step: z.string() })),
      }),
    ),
    title: z.string(),
    story: z.string(),
    questions: z.array(z.enum(QUESTION_NAMES)),
    extra: z.string(),
    linksOnSheet: z.boolean(),
    /** Of the last files saved, so that a key is not made for other variants unawares. */
    saved: z.object({ seed: z.int(), start: z.string(), values: z.array(z.string()) }),
  }),
);

const keptSchema = z.object({
  /** Of the hosted page. It is the same whatever the model. */
  address: z.optional(z.string()),
  /** The latest first. */
  models: z.array(z.object({ model: z.string(), settings: settingsSchema })),
});

/** Only what the lecturer has changed. The rest follows the model. */
export type HomeworkSettings = z.infer<typeof settingsSchema>;
type Kept = z.infer<typeof keptSchema>;

function load(): Kept {
  try {
    return keptSchema.parse(JSON.parse(localStorage.getItem(HOMEWORK_KEY) ?? ""));
  } catch {
    return { models: [] };
  }
}

export const useHomework = create<Kept & { readonly unsaved?: boolean }>(load);

window.addEventListener("storage", ({ key }) => key === HOMEWORK_KEY && useHomework.setState(load()));

function keep(change: Partial<Kept>): void {
  const { address, models } = { ...useHomework.getState(), ...change };
  try {
    localStorage.setItem(HOMEWORK_KEY, JSON.stringify({ address, models }));
    useHomework.setState({ address, models, unsaved: false });
  } catch {
    useHomework.setState({ address, models, unsaved: true });
  }
}

/** Enough to know a model again next week, whatever its numbers. */
const identityOf = ({ name, parameters = [], states }: Draft): string =>
  JSON.stringify([name, ...[parameters, states.slice(0, 20)].map((list) => list.map((own) => own.name))]);

const UNTOUCHED: HomeworkSettings = {};

const settingsIn = ({ models }: Kept, draft: Draft): HomeworkSettings =>
  models.find(({ model }) => model === identityOf(draft))?.settings ?? UNTOUCHED;

export const useHomeworkSettings = (draft: Draft): HomeworkSettings =>
  useHomework((kept) => settingsIn(kept, draft));

export function changeHomework(draft: Draft, change: HomeworkSettings): void {
  const [kept, model] = [useHomework.getState(), identityOf(draft)];
  const others = kept.models.filter((other) => other.model !== model);
  keep({
    models: [{ model, settings: { ...settingsIn(kept, draft), ...change } }, ...others].slice(0, MOST_MODELS),
  });
}

export const setLinkAddress = (address: string | undefined): void => keep({ address });
