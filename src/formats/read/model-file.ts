import {
  DEFAULT_ALPHA,
  type Draft,
  type DraftState,
  type LessonFile,
  type Position,
} from "../../model/draft.ts";
import { LIMITS, sizeProblem } from "../../model/limits.ts";
import { budgetError, quote } from "../../model/number-text.ts";
import { REST } from "../../model/row.ts";
import { FORMAT, jsonNumber, LATEST_VERSION } from "../write/json.ts";
import { type FileState, faultText, fileSchema, position, textOf } from "./file-schema.ts";
import { readFormulas } from "./formulas.ts";
import { isJsonObject, JsonNumber } from "./json-value.ts";
import { splitNotice } from "./notice.ts";
import { InputError, type Reading } from "./reading.ts";

function checkHeader(file: unknown): number {
  if (!isJsonObject(file) || file.format !== FORMAT)
    throw new InputError(`This JSON is not a model: it should begin { "format": "${FORMAT}", "version": 1.`);
  const version = Number(textOf(file.version));
  if (version > LATEST_VERSION) {
    throw new InputError(
      `The file has format version ${textOf(file.version)}, and this release reads up to ${LATEST_VERSION}. Update the explorer.`,
    );
  }
  if (version !== 1 && version !== 2)
    throw new InputError('The file needs "version": 1, or 2 if it has formulas.');
  const tooLarge = Array.isArray(file.states) && sizeProblem(file.states.length, 0);
  if (tooLarge) throw new InputError(tooLarge);
  if (Array.isArray(file.parameters) && file.parameters.length > LIMITS.parameters)
    throw new InputError(`The model has more parameters than the limit of ${LIMITS.parameters}.`);
  return version;
}

function readStates(
  given: readonly FileState[],
  initialRest: string | undefined,
): Pick<Draft, "states" | "positions"> {
  const ids = new Map(given.map((state, id) => [state.name, id]));
  function idOf(target: string, place: string): number {
    const id = ids.get(target);
    if (id !== undefined) return id;
    throw new InputError(
      `${place} leads to ${quote(target)}, which is not a state. Add it or mend the name.`,
    );
  }
  const takesRest = initialRest === undefined ? -1 : idOf(initialRest, '"initialRest"');
  const positions: Record<number, Position> = {};
  const states = given.map((state, id): DraftState => {
    if (state.position) positions[id] = state.position;
    const named = new Set<string>();
    const actions = (state.actions ?? []).map((action) => {
      if (named.has(action.name))
        throw new InputError(
          `State ${quote(state.name)} has two actions named ${quote(action.name)}. Rename one.`,
        );
      named.add(action.name);
      const place = `Action ${quote(action.name)} of state ${quote(state.name)}`;
      const next: Record<number, string> = {};
      for (const [target, probability] of Object.entries(action.next)) {
        const text = textOf(probability);
        if (text === null)
          throw new InputError(`${place}: the probability of ${quote(target)} should be a number.`);
        next[idOf(target, place)] = text;
      }
      if (action.rest !== undefined) next[idOf(action.rest, place)] = REST;
      return { name: action.name, cost: action.cost ?? "0", next };
    });
    const { name, initial = "0", reward = "0", mayStop = "1" } = state;
    return {
      id,
      name,
      initial: id === takesRest ? REST : initial,
      reward,
      actions,
      ...(mayStop !== "1" && { mayStop }),
    };
  });
  return { states, positions };
}

function readPlaces(given: Record<string, unknown>): Draft["places"] {
  return Object.fromEntries(
    Object.entries(given).map(([name, place]) => {
      const parsed = position.safeParse(place);
      if (!parsed.success)
        throw new InputError(`The position of ${quote(name)} should be two numbers, [x, y].`);
      return [name, parsed.data];
    }),
  );
}

/** A number that a float would change becomes text. */
function plainJson(lesson: LessonFile): LessonFile {
  const plain = (_key: string, value: unknown): unknown =>
    value instanceof JsonNumber ? jsonNumber(value.text) : value;
  return JSON.parse(JSON.stringify(lesson, plain));
}

/** Reads the structure of a parsed model file. Its numbers and formulas are still text, and are not yet checked. */
export function readModelFile(json: unknown): Reading {
  const version = checkHeader(json);
  const parsed = fileSchema.safeParse(json);
  if (!parsed.success) throw new InputError(`In the model file, ${faultText(parsed.error)}`);
  const file = parsed.data;
  const {
    alpha = DEFAULT_ALPHA,
    description = "",
    notice,
    discount,
    parameters,
    formulas,
    states,
    positions,
  } = file;
  const error = budgetError(alpha);
  if (error) throw new InputError(`"alpha" is ${quote(alpha)}. ${error}`);
  if (!states === !formulas)
    throw new InputError('A model file has either "states" or "formulas". Give exactly one.');
  if (positions && !formulas)
    throw new InputError('"positions" goes with "formulas". Give each state a "position" instead.');
  const draft: Draft = {
    name: file.name ?? "",
    ...(notice ? { description, notice } : version === 1 ? splitNotice(description) : { description }),
    alpha,
    ...(discount !== undefined && { discount }),
    ...(parameters?.length && { parameters }),
    ...(formulas && { formulas: readFormulas(formulas) }),
    ...(positions && { places: readPlaces(positions) }),
    ...(file.lesson && { lesson: plainJson(file.lesson) }),
    ...readStates(states ?? [], file.initialRest),
  };
  return {
    draft,
    notices: file.alpha === undefined ? [`The file gives no "alpha", so α is ${DEFAULT_ALPHA}.`] : [],
  };
}
