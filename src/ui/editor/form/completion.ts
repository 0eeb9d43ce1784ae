import { FUNCTIONS } from "../../../formulas/functions.ts";
import { NAME } from "../../../formulas/tokens.ts";

export interface Completion {
  readonly label: string;
  /** The whole field once it is taken, and where the caret then goes. */
  readonly text: string;
  readonly caret: number;
}

const WORD_AT_END = new RegExp(`${NAME}$`, "u");
const LONGEST_WORD = 40;
const MOST_COMPLETIONS = 6;

/** What the name before the caret could become. One letter is more often a new parameter than the start of a function. */
export function completionsAt(text: string, caret: number, names: readonly string[]): Completion[] {
  const [word] = WORD_AT_END.exec(text.slice(Math.max(0, caret - LONGEST_WORD), caret)) ?? [];
  if (!word || names.includes(word) || /^[\p{L}\d_(]/u.test(text.slice(caret))) return [];
  const functions = word.length > 1 ? [...FUNCTIONS].map(([name, { usage }]) => [`${name}(`, usage]) : [];
  return [...[...new Set(names)].map((name) => [name, name]), ...functions]
    .filter(([written]) => written.startsWith(word))
    .slice(0, MOST_COMPLETIONS)
    .map(([written, label]) => {
      const head = text.slice(0, caret - word.length) + written;
      return { label, text: head + text.slice(caret), caret: head.length };
    });
}
