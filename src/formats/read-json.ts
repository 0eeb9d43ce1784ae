import * as z from "zod/mini";
import { listText } from "../model/display.ts";
import { DEFAULT_ALPHA, type DraftState, type Position } from "../model/draft.ts";
import { sizeProblem } from "../model/limits.ts";
import { parseAlpha, quote } from "../model/number-text.ts";
import { isJsonObject, JsonNumber, parseJson } from "./json-text.ts";
import { InputError, type Reading } from "./reading.ts";
import { FORMAT, VERSION } from "./write-json.ts";

const textOf = (value: unknown): string | null =>
  value instanceof JsonNumber ? value.text : typeof value === "string" ? value : null;

const scalar = (wanted: string): z.ZodMiniType<string> =>
  z.pipe(
    z.custom((value) => textOf(value) !== null, `should be ${wanted}`),
    z.transform((value) => textOf(value) ?? ""),
  );

const number = scalar('a number, or text such as "1/3"');
const name = scalar("text in quotes");
const coordinate = z
  .pipe(number, z.transform(Number))
  .check(z.refine((value) => Math.abs(value) <= 1e15, "should be a number"));

const object = <Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `has the unknown key ${quote(issue.keys[0])}. Its keys can be ${listText(Object.keys(shape))}`
        : "should be an object in { }",
  });

const list = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z.array(item, "should be a list in [ ]");

const fileSchema = object({
  format: z.unknown(),
  version: z.unknown(),
  name: z.optional(name),
  description: z.optional(name),
  alpha: z.optional(number),
  states: list(
    object({
      name,
      initial: z.optional(number),
      reward: z.optional(number),
      position: z.optional(z.tuple([coordinate, coordinate], "should be two numbers, [x, y]")),
      actions: z.optional(
        list(
          object({
            name,
            cost: z.optional(number),
            // Not z.record, which drops a state named "__proto__".
            next: z.custom<Record<string, unknown>>(
              isJsonObject,
              'should be an object such as { "a": 0.5, "b": 0.5 }',
            ),
          }),
        ),
      ),
    }),
  ),
});

function checkHeader(file: unknown): void {
  if (!isJsonObject(file) || file.format !== FORMAT) {
    throw new InputError(
      `This JSON is not a model: it should begin { "format": "${FORMAT}", "version": ${VERSION}.`,
    );
  }
  const version = textOf(file.version);
  if (Number(version) > VERSION) {
    throw new InputError(
      `The file has format version ${version}, and this release reads up to ${VERSION}. Update the explorer.`,
    );
  }
  if (Number(version) !== VERSION) throw new InputError(`The file needs "version": ${VERSION}.`);
  const tooLarge = Array.isArray(file.states) && sizeProblem(file.states.length, 0);
  if (tooLarge) throw new InputError(tooLarge);
}

/** ["states", 1, "cost"] reads “cost” of state 2. */
function placeOf(path: readonly PropertyKey[]): string {
  const parts = path.flatMap((key, k) => {
    const index = path[k + 1];
    if (typeof key === "number") return [];
    return typeof index === "number" && key !== "position"
      ? `${String(key).slice(0, -1)} number ${index + 1}`
      : quote(String(key));
  });
  return parts.length ? parts.reverse().join(" of ") : "the top level";
}

/** Reads the structure of a model file. Its numbers are still text, and are not yet checked. */
export function readJson(source: string): Reading {
  const json = parseJson(source);
  checkHeader(json);
  const parsed = fileSchema.safeParse(json);
  if (!parsed.success) {
    // A misspelt key also makes the right one missing, and is the more useful thing to say.
    const { issues } = parsed.error;
    const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
    throw new InputError(`In the model file, ${placeOf(issue.path)} ${issue.message}.`);
  }
  const file = parsed.data;
  const alpha = file.alpha ?? DEFAULT_ALPHA;
  const { error } = parseAlpha(alpha);
  if (error) throw new InputError(`"alpha" is ${quote(alpha)}. ${error}`);

  const ids = new Map(file.states.map((state, id) => [state.name, id]));
  const positions: Record<number, Position> = {};
  const states = file.states.map((state, id): DraftState => {
    if (state.position) positions[id] = state.position;
    const named = new Set<string>();
    const actions = (state.actions ?? []).map((action) => {
      if (named.has(action.name)) {
        throw new InputError(
          `State ${quote(state.name)} has two actions named ${quote(action.name)}. Rename one.`,
        );
      }
      named.add(action.name);
      const place = `Action ${quote(action.name)} of state ${quote(state.name)}`;
      const next = Object.entries(action.next).map(([target, probability]) => {
        const text = textOf(probability);
        if (!ids.has(target))
          throw new InputError(
            `${place} leads to ${quote(target)}, which is not a state. Add it or mend the name.`,
          );
        if (text === null)
          throw new InputError(`${place}: the probability of ${quote(target)} should be a number.`);
        return [ids.get(target), text];
      });
      return { name: action.name, cost: action.cost ?? "0", next: Object.fromEntries(next) };
    });
    return { id, name: state.name, initial: state.initial ?? "0", reward: state.reward ?? "0", actions };
  });
  return {
    draft: { name: file.name ?? "", description: file.description ?? "", alpha, states, positions },
    notices: file.alpha === undefined ? [`The file gives no "alpha", so α is ${DEFAULT_ALPHA}.`] : [],
  };
}
