import { type Draft, rowEntries } from "../model/draft.ts";
import { exactText, parseNumber, portableText } from "../model/number-text.ts";
import { toNumber } from "../model/rational.ts";

export const FORMAT = "stopping-explorer";
export const VERSION = 1;

/** A JSON number where a float's digits are exactly the value. Fractions, percentages and half-typed text stay text. */
function jsonNumber(text: string): number | string {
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

export function modelFile(draft: Draft): Record<string, unknown> & { states: unknown[] } {
  const names = distinctNames(draft);
  return {
    format: FORMAT,
    version: VERSION,
    name: draft.name || undefined,
    description: draft.description || undefined,
    alpha: jsonNumber(draft.alpha),
    states: draft.states.map((state) => ({
      name: names.get(state.id),
      initial: jsonNumber(state.initial),
      reward: jsonNumber(state.reward),
      position: draft.positions[state.id],
      actions: state.actions.map((action) => ({
        name: action.name,
        cost: jsonNumber(action.cost),
        next: Object.fromEntries(
          rowEntries(action.next).map(([id, text]) => [names.get(id), jsonNumber(text)]),
        ),
      })),
    })),
  };
}

/** One line for each state, so that the file is short and its diffs are readable. */
export function writeJson(draft: Draft): string {
  const { states, ...header } = modelFile(draft);
  const lines = states.map((state) => `    ${JSON.stringify(state)}`).join(",\n");
  return `${JSON.stringify(header, null, 2).slice(0, -2)},\n  "states": [\n${lines}\n  ]\n}\n`;
}
