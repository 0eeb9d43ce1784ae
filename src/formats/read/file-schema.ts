import * as z from "zod/mini";
import { listText } from "../../model/display.ts";
import { quote } from "../../model/number-text.ts";
import { isJsonObject, JsonNumber } from "./json-value.ts";

/** A number keeps the digits that it was written with, and true and false are 1 and 0. */
export function textOf(value: unknown): string | null {
  if (value instanceof JsonNumber) return value.text;
  if (typeof value === "boolean") return value ? "1" : "0";
  return typeof value === "string" || typeof value === "number" ? String(value) : null;
}

const scalar = (wanted: string, booleans: boolean): z.ZodMiniType<string> =>
  z.pipe(
    z.custom(
      (value) => textOf(value) !== null && (booleans || typeof value !== "boolean"),
      `should be ${wanted}`,
    ),
    z.transform((value) => textOf(value) ?? ""),
  );

export const number = scalar('a number, or text such as "1/3"', true);
export const name = scalar("text in quotes", false);
const coordinate = z
  .pipe(number, z.transform(Number))
  .check(z.refine((value) => Math.abs(value) <= 1e15, "should be a number"));

export const position = z.tuple([coordinate, coordinate], "should be two numbers, [x, y]");

export const object = <Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `has the unknown key ${quote(issue.keys[0])}. Its keys can be ${listText(Object.keys(shape), 20)}`
        : "should be an object in { }",
  });

export const list = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z.array(item, "should be a list in [ ]");

// Not z.record, which drops a key named "__proto__".
const byName = (example: string): z.ZodMiniCustom<Record<string, unknown>> =>
  z.custom<Record<string, unknown>>(isJsonObject, `should be an object such as ${example}`);

const state = object({
  name,
  initial: z.optional(number),
  reward: z.optional(number),
  mayStop: z.optional(number),
  position: z.optional(position),
  actions: z.optional(
    list(
      object({
        name,
        cost: z.optional(number),
        next: byName('{ "a": 0.5, "b": 0.5 }'),
        rest: z.optional(name),
      }),
    ),
  ),
});

const clauses = {
  when: z.optional(number),
  for: z.optional(z.tuple([name, number, number], 'should be a name and two bounds, such as ["j", 1, "n"]')),
};

const move = object({
  ...clauses,
  chance: z.optional(number),
  to: z.custom<string | Record<string, unknown>>(
    (value) => typeof value === "string" || isJsonObject(value),
    'should be the name of an end, or an object such as { "i": "i + 1" }',
  ),
});

const formulas = object({
  variables: list(name),
  let: z.optional(list(object({ name, value: number }))),
  start: list(move),
  reward: z.optional(number),
  mayStop: z.optional(number),
  actions: z.optional(list(object({ name, cost: z.optional(number), ...clauses, moves: list(move) }))),
  ends: z.optional(list(object({ name, reward: z.optional(number) }))),
});

const parameter = object({
  name,
  value: number,
  range: z.optional(z.tuple([number, number], "should be two numbers, [low, high]")),
  step: z.optional(number),
  label: z.optional(name),
});

export const fileSchema = object({
  format: z.unknown(),
  version: z.unknown(),
  name: z.optional(name),
  description: z.optional(name),
  notice: z.optional(name),
  alpha: z.optional(number),
  discount: z.optional(number),
  parameters: z.optional(list(parameter)),
  states: z.optional(list(state)),
  initialRest: z.optional(name),
  formulas: z.optional(formulas),
  positions: z.optional(byName('{ "3,1": [0, 2] }')),
  lesson: z.optional(byName('{ "title": "…", "steps": [] }')),
});

export type FileState = z.infer<typeof state>;
export type FileMove = z.infer<typeof move>;
export type FileFormulas = z.infer<typeof formulas>;
export type FileClauses = Pick<FileMove, "when" | "for">;

const ITEM_NAMES: Partial<Record<string, string>> = { let: "shorthand", start: "start" };
const TUPLES = ["position", "range", "for", "show", "light", "text", "reveal"];

/** ["states", 1, "cost"] reads “cost” of state 2. */
function placeOf(path: readonly PropertyKey[]): string {
  const parts = path.flatMap((key, k) => {
    const index = path[k + 1];
    if (typeof key !== "string") return [];
    return typeof index === "number" && !TUPLES.includes(key)
      ? `${ITEM_NAMES[key] ?? key.slice(0, -1)} number ${index + 1}`
      : quote(key);
  });
  return parts.reverse().join(" of ");
}

/** A misspelt key also makes the right one missing, and is the more useful thing to say. */
export function faultText({ issues }: z.core.$ZodError, whole: string = "the top level"): string {
  const { path, message } = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  return `${placeOf(path) || whole} ${message}.`;
}
