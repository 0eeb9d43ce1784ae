import * as z from "zod/mini";
import { MOST_EARLY_STEPS } from "../../analysis/typed-rule.ts";
import { formatCount, listText } from "../../model/display.ts";
import type { LessonFile } from "../../model/draft.ts";
import { cached } from "../../model/model.ts";
import { faultText, list, name, number, object, textOf } from "../read/file-schema.ts";
import { isJsonObject } from "../read/json-value.ts";

export const MOST_STEPS = 100;
export const MOST_TEXT = 4000;
export const MOST_CHOICES = 8;

export const PARTS = [
  "model",
  "graph",
  "legend",
  "curve",
  "strips",
  "answer",
  "price",
  "parameters",
  "tab",
  "theory",
] as const;
export type Part = (typeof PARTS)[number];

export const USUAL_PARTS: readonly Part[] = ["graph", "legend", "curve", "answer"];

const LIGHTS = [
  "start",
  "reward",
  "cost",
  "chances",
  "arrivals",
  "bars",
  "slider",
  "strips",
  "figures",
] as const;

const oneOf = <Name extends string>(names: readonly Name[]): z.ZodMiniArray<z.ZodMiniType<Name>> =>
  list(z.enum(names, `may hold only ${listText(names, 20)}`) as z.ZodMiniType<Name>);

const isShort = z.maxLength(MOST_TEXT, `is longer than the limit of ${formatCount(MOST_TEXT)} characters`);

/** A list is paragraphs, which keeps the lines of a file short. */
const prose = z.pipe(
  z.transform((value) =>
    Array.isArray(value) && value.every((part) => typeof part === "string")
      ? value.join("\n\n")
      : (textOf(value) ?? value),
  ),
  z.string("should be text in quotes").check(isShort),
);

/** As entries, since a record would drop a key named "__proto__". */
const table = <Value>(value: z.ZodMiniType<Value>, example: string): z.ZodMiniType<[string, Value][]> =>
  z.pipe(
    z.transform((given) => (isJsonObject(given) ? Object.entries(given) : null)),
    z.array(z.tuple([z.string(), value]), `should be an object such as ${example}`),
  );

const flag = z.boolean("should be true or false");

const variant = { model: z.optional(name), set: z.optional(table(number, '{ "p": 0.3 }')) };

const scene = {
  show: z.optional(oneOf(PARTS)),
  view: z.optional(table(number, '{ "view": "price" }')),
  light: z.optional(oneOf(LIGHTS)),
  states: z.optional(list(name)),
  hide: z.optional(flag),
};

const few = z.maxLength(MOST_CHOICES, `should have at most ${MOST_CHOICES} entries`);

const question = object({
  choices: z.optional(
    list(object({ text: prose, right: z.optional(number), why: z.optional(prose) })).check(few),
  ),
  number: z.optional(number),
  within: z.optional(number),
  traps: z.optional(list(object({ number, why: prose })).check(few)),
  hint: z.optional(prose),
  reveal: z.optional(prose),
  after: z.optional(object(scene)),
}).check(
  z.refine(
    (own) => !own.choices || own.number === undefined,
    'should have "choices" or "number", and not both',
  ),
);

const stops = z.pipe(
  z.transform((value) => (Array.isArray(value) ? value : [value])),
  list(number).check(
    z.refine(
      ({ length }) => length > 0 && length <= MOST_EARLY_STEPS + 1,
      `should give 1 to ${MOST_EARLY_STEPS + 1} values of δ`,
    ),
  ),
);

const step = object({
  title: z.optional(prose),
  text: z.optional(prose),
  ...variant,
  alpha: z.optional(number),
  pins: z.optional(list(object(variant))),
  rule: z.optional(
    object({
      stop: z.optional(table(stops, '{ "a": 0.5 }')),
      take: z.optional(table(table(number, '{ "walk": 1 }'), '{ "a": { "walk": 1 } }')),
    }),
  ),
  ...scene,
  question: z.optional(question),
});

export type Step = z.infer<typeof step>;
export type Question = z.infer<typeof question>;
export type Scene = Pick<Step, keyof typeof scene>;
export type Variant = Pick<Step, keyof typeof variant>;

export type ReadStep =
  { readonly step: Step; readonly fault?: undefined } | { readonly step?: undefined; readonly fault: string };

const readObject = cached((given: object): ReadStep => {
  const parsed = step.safeParse(given);
  return parsed.success
    ? { step: parsed.data }
    : { fault: `In this step, ${faultText(parsed.error, "the object")}` };
});

export const readStep = (given: unknown): ReadStep =>
  isJsonObject(given) ? readObject(given) : { fault: "This step should be an object in { }." };

export const writtenSteps = ({ steps }: LessonFile): readonly unknown[] =>
  Array.isArray(steps) ? steps : [];

export interface Lesson {
  readonly file: LessonFile;
  readonly title: string;
  readonly summary: string;
  /** Never empty: a lesson with no steps has one that says so. */
  readonly steps: readonly ReadStep[];
}

/** Each step is read alone, so that a broken one leaves the others working. */
export const readLesson: (file: LessonFile) => Lesson = cached((file) => {
  const written = writtenSteps(file);
  const steps = written.slice(0, MOST_STEPS).map(readStep);
  if (written.length === 0)
    steps.push({ fault: 'The lesson has no steps. They go in a list under "steps".' });
  if (written.length > MOST_STEPS)
    steps.push({ fault: `A lesson shows at most ${MOST_STEPS} steps. Split this one in two.` });
  const [title, summary] = [file.title, file.summary].map((text) => textOf(text)?.slice(0, MOST_TEXT) ?? "");
  return { file, title: title || "Untitled lesson", summary, steps };
});
