import { type Draft, initialRow, type Row, rowEntries } from "../../model/draft.ts";
import type { Clauses, Formulas, Move } from "../../model/formulas.ts";
import { exactText, fractionText, NO_BUDGET, parseNumber, portableText } from "../../model/number-text.ts";
import { toNumber } from "../../model/rational.ts";
import { hasFormulaCells, isRest } from "../../model/row.ts";
import { isJsonObject } from "../read/json-value.ts";
import { joinNotice } from "../read/notice.ts";

export const FORMAT = "stopping-explorer";
export const LATEST_VERSION = 2;

/** A JSON number where a float's digits are exactly the value. Fractions, percentages and formulas stay text. */
export function jsonNumber(text: string): number | string {
  const { value } = parseNumber(text);
  const float = value && !/[/%]/.test(text) ? toNumber(value) : null;
  return value && float !== null && exactText(value) === String(float) ? float : portableText(text);
}

/** Files refer to states by name, so names that clash in the editor are told apart. */
export function distinctNames(draft: Draft): Map<number, string> {
  const given = new Set(draft.states.map((state) => state.name));
  const used = new Set<string>();
  return new Map(
    draft.states.map(({ id, name }) => {
      let unique = name;
      for (let copy = 2; used.has(unique) || (unique !== name && given.has(unique)); copy++)
        unique = `${name} (${copy})`;
      used.add(unique);
      return [id, unique];
    }),
  );
}

const optional = (text: string | null | undefined): number | string | undefined =>
  text?.trim() ? jsonNumber(text) : undefined;

const condition = (text: string | null | undefined): boolean | number | string | undefined =>
  text?.trim() === "0" ? false : optional(text);

/** A model that needs nothing of version 2 stays in version 1, which older copies of the page can open. */
export const versionOf = (draft: Draft): 1 | 2 =>
  draft.formulas ||
  draft.lesson ||
  draft.parameters?.length ||
  draft.discount?.trim() ||
  draft.alpha === NO_BUDGET ||
  draft.states.some(({ mayStop }) => mayStop?.trim()) ||
  hasFormulaCells(draft)
    ? 2
    : 1;

/** "The rest" is written as the formula that it stands for, which any reader of the format can work out. */
function writeRow(draft: Draft, row: Row): { cells: Map<number, number | string>; rest: number | undefined } {
  const entries = rowEntries(row);
  const isParameter = (text: string): boolean =>
    draft.parameters?.some(({ name }) => name === text.trim()) ?? false;
  const [rest] = entries.find(([, text]) => isRest(text) && !isParameter(text)) ?? [];
  const cells = new Map(entries.map(([id, text]) => [id, jsonNumber(text)]));
  if (rest === undefined) return { cells, rest };
  const terms = entries.flatMap(([id, text]) => {
    const { value } = parseNumber(text);
    return id === rest || value?.n === 0n
      ? []
      : value
        ? (exactText(value) ?? fractionText(value))
        : `(${text})`;
  });
  return { cells: cells.set(rest, ["1", ...terms].join(" - ")), rest };
}

function writeStates(draft: Draft): Record<string, unknown> {
  const names = distinctNames(draft);
  const initial = writeRow(draft, initialRow(draft.states));
  return {
    initialRest: names.get(initial.rest ?? -1),
    states: draft.states.map((state) => ({
      name: names.get(state.id),
      initial: initial.cells.get(state.id),
      reward: jsonNumber(state.reward),
      mayStop: condition(state.mayStop),
      position: draft.positions[state.id],
      actions: state.actions.map(({ name, cost, next }) => {
        const { cells, rest } = writeRow(draft, next);
        const named = Object.fromEntries([...cells].map(([id, cell]) => [names.get(id), cell]));
        return { name, cost: jsonNumber(cost), next: named, rest: names.get(rest ?? -1) };
      }),
    })),
  };
}

function writeFormulas({ variables, shorthands, start, reward, mayStop, actions, ends }: Formulas): unknown {
  const needed = (text: string): number | string => optional(text) ?? "";
  const clauses = ({ when, repeat }: Clauses): object => ({
    for: repeat ? [repeat.name, needed(repeat.first), needed(repeat.last)] : undefined,
    when: condition(when),
  });
  const move = (own: Move): object => ({
    ...clauses(own),
    chance: optional(own.chance),
    to: own.end ?? Object.fromEntries(variables.map((name, v) => [name, optional(own.to[v])])),
  });
  return {
    variables,
    let: shorthands.length
      ? shorthands.map(({ name, value }) => ({ name, value: needed(value) }))
      : undefined,
    start: start.map(move),
    reward: optional(reward),
    mayStop: condition(mayStop),
    actions: actions.map((own) => ({
      name: own.name,
      ...clauses(own),
      cost: optional(own.cost),
      moves: own.moves.map(move),
    })),
    ends: ends.length ? ends.map((end) => ({ name: end.name, reward: optional(end.reward) })) : undefined,
  };
}

export function modelFile(draft: Draft): Record<string, unknown> {
  const version = versionOf(draft);
  return {
    format: FORMAT,
    version,
    name: draft.name || undefined,
    description: (version === 1 ? joinNotice(draft) : draft.description) || undefined,
    notice: (version > 1 && draft.notice) || undefined,
    alpha: jsonNumber(draft.alpha),
    discount: optional(draft.discount),
    parameters: draft.parameters?.map(({ name, value, range, step, label }) => ({
      name,
      value: jsonNumber(value),
      range: range?.map(jsonNumber),
      step: optional(step),
      label: label || undefined,
    })),
    ...(draft.formulas
      ? { formulas: writeFormulas(draft.formulas), positions: draft.places }
      : writeStates(draft)),
    lesson: draft.lesson,
  };
}

/** One line for each state, parameter or action, so that the file is short and its diffs are readable. */
function spread(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  if (Array.isArray(value) && typeof value[0] === "object")
    return `[\n${value.map((item) => inner + JSON.stringify(item)).join(",\n")}\n${indent}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);
  const lines = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : `${inner}${JSON.stringify(key)}: ${spread(item, inner)}`,
  );
  return `{\n${lines.join(",\n")}\n${indent}}`;
}

export const writeJson = (draft: Draft): string => `${spread(modelFile(draft), "")}\n`;
