import { listText } from "../model/display.ts";
import type { Draft } from "../model/draft.ts";
import { parseNumber, quote } from "../model/number-text.ts";
import { setParameter } from "../model/parameters.ts";
import { InputError } from "./read/reading.ts";

/** Applies settings of the form NAME=VALUE, from the command line or a link. */
export function withSettings(draft: Draft, settings: readonly string[] = []): Draft {
  const names = (draft.parameters ?? []).map(({ name }) => name);
  return settings.reduce((changed, setting) => {
    const [, name, value] = /^\s*([^=]*?)\s*=(.*\S.*)$/s.exec(setting) ?? [];
    if (value === undefined)
      throw new InputError(`The setting ${quote(setting)} should be NAME=VALUE, such as n=10.`);
    if (!names.includes(name)) {
      const known = names.length ? `Its parameters are ${listText(names, 20)}.` : "It has none.";
      throw new InputError(`The model has no parameter ${quote(name)}. ${known}`);
    }
    const { error } = parseNumber(value);
    if (error) throw new InputError(`The setting of ${quote(name)}: ${error}`);
    return setParameter(changed, name, { value: value.trim() });
  }, draft);
}
