import { listText } from "../../model/display.ts";
import type { Draft } from "../../model/draft.ts";
import { parseNumber } from "../../model/number-text.ts";
import { abs, compare, type Rational, ratio } from "../../model/rational.ts";
import { cellsOf, type Dial } from "./dials.ts";

const PLACEHOLDER = /\{\s*([^{}\s]+)\s*\}/g;

/** Puts a variant's own numbers in place of {alpha} and {NAME}. Other braces are just text. */
export const filledIn = (text: string, { alpha, parameters = [] }: Draft): string =>
  text.replace(
    PLACEHOLDER,
    (whole, name) =>
      parameters.find((own) => own.name === name)?.value ??
      (["alpha", "α", "the-alpha"].includes(name) ? alpha : whole),
  );

/** "One" is left out, since it is seldom a number. */
const WORDS = new Map<string, Rational>([
  ..."two three four five six seven eight nine ten eleven twelve"
    .split(" ")
    .map((word, k) => [word, ratio(k + 2)] as const),
  ["twenty", ratio(20)],
  ["hundred", ratio(100)],
  ["half", ratio(1, 2)],
  ["quarter", ratio(1, 4)],
]);

const NUMERAL = /(?<![\p{L}\d])(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:[.,/]\d+)?|\.\d+)(?: ?%)?/gu;

const numeralsIn = (text: string): [string, Rational | undefined][] =>
  (text.match(NUMERAL) ?? []).map((own) => [own, parseNumber(own.replace(/,(?=\d{3}\b)/g, "")).value]);

const wordsIn = (text: string): [string, Rational | undefined][] =>
  (text.match(/\p{L}+/gu) ?? []).map((word) => [word, WORDS.get(word.toLowerCase())]);

function valuesOf(base: Draft, { kind, name }: Dial): (Rational | undefined)[] {
  if (kind === "rewards" || kind === "costs") return cellsOf(base, kind).map(({ value }) => value);
  const text = kind === "alpha" ? base.alpha : base.parameters?.find((own) => own.name === name)?.value;
  return [parseNumber(text ?? "").value];
}

export const STORY_CAVEAT = "Where a number in this story differs from the model’s, use the model’s.";

/** A warning if the story, or the model's name as a title, quotes the present value of something that is varied. */
export function staleStory(base: Draft, dials: readonly Dial[], title: string, story: string): string | null {
  const quoted = [...numeralsIn(story), ...wordsIn(story), ...(title === base.name ? numeralsIn(title) : [])];
  const clashes = dials.flatMap((dial) => {
    const values = dial.on ? valuesOf(base, dial) : [];
    return quoted
      .filter(([, number]) => values.some((value) => number && value && compare(abs(value), number) === 0))
      .map(([text]) => ({ text: `“${text}”`, dial }));
  });
  if (clashes.length === 0) return null;
  const distinct = (texts: string[]): string => listText([...new Set(texts)]);
  const names = clashes.flatMap(({ dial: { kind, name } }) =>
    kind === "alpha" || kind === "parameter" ? `{${name}}` : [],
  );
  const remedy = names.length
    ? `Write ${distinct(names)} for each variant’s own number, or reword it`
    : "Reword it";
  return `The story or its title quotes ${distinct(clashes.map(({ text }) => text))}, which may not hold in every variant. ${remedy}. Until then, each variant says to trust the model over the story.`;
}
