import type { Draft } from "../../model/draft.ts";
import { dialText } from "./dials.ts";
import { markedText, QUESTION_NAMES, QUESTIONS, type QuestionName } from "./questions.ts";
import type { Found, Variant } from "./search.ts";
import { fairnessText } from "./shortfall.ts";
import { givensOf, rulesOf, type Table, tableOf } from "./statement.ts";
import { filledIn, STORY_CAVEAT, staleStory } from "./story.ts";

// Homework in a shape that the preview, HTML and LaTeX can each set. All strings are plain text.

/** What the lecturer writes. None of it changes the variants. */
export interface Wording {
  readonly title: string;
  readonly story: string;
  readonly questions: readonly QuestionName[];
  /** The lecturer's own questions, one to a line. */
  readonly extra: string;
}

export interface Exercise {
  readonly variant: Variant;
  /** From 1. */
  readonly number: number;
  /** For a file or a link: under its own name and story, and with no notice or lesson to give the answer away. */
  readonly draft: Draft;
  readonly title: string;
  readonly story: readonly string[];
  readonly rules: string;
  readonly givens: readonly string[];
  readonly table: Table;
  /** The lecturer's own questions have no answer. */
  readonly questions: readonly { readonly text: string; readonly answer: () => string | null }[];
}

export interface Homework {
  readonly title: string;
  /** How the variants were made, so that they can be made again. */
  readonly about: readonly string[];
  readonly warning: string | null;
  readonly exercises: readonly Exercise[];
}

const linesOf = (text: string): string[] => text.split(/\r?\n|\r/).flatMap((line) => line.trim() || []);

function exerciseOf(variant: Variant, number: number, wording: Wording, caveat: boolean): Exercise {
  const { notice: _notice, lesson: _lesson, ...draft } = variant.draft;
  const { model } = variant.trace;
  const title = filledIn(wording.title, draft).trim() || "Homework";
  const story = [...linesOf(filledIn(wording.story, draft)), ...(caveat ? [STORY_CAVEAT] : [])];
  const set = QUESTION_NAMES.filter((name) => wording.questions.includes(name)).map(
    (name) => QUESTIONS[name],
  );
  return {
    variant,
    number,
    draft: { ...draft, name: `${title}, variant ${number}`, description: story.join("\n") },
    title,
    story,
    rules: rulesOf(model),
    givens: givensOf(draft, model),
    table: tableOf(model),
    questions: [
      ...set.map(({ text, answer }) => ({ text, answer: () => answer(variant) })),
      ...linesOf(filledIn(wording.extra, draft)).map((text) => ({ text, answer: () => null })),
    ],
  };
}

/** The suggested ranges and level follow these, so they are needed to make the same variants again. */
export const startText = ({ alpha, parameters = [] }: Draft): string =>
  [`α = ${alpha}`, ...parameters.map(({ name, value }) => `${name} = ${value}`)].join(", ");

export function homeworkOf(found: Found, wording: Wording): Homework {
  const { base, recipe, variants } = found;
  const warning = staleStory(base, recipe.dials, wording.title, wording.story);
  const varied = recipe.dials.filter(({ on }) => on).map(dialText);
  return {
    title: wording.title.trim() || "Homework",
    about: [
      `Made with seed ${recipe.seed}, from the model at ${startText(base)}. ${fairnessText(found)}`,
      `What was varied: ${varied.join("; ")}.`,
    ],
    warning,
    exercises: variants.map((variant, k) => exerciseOf(variant, k + 1, wording, warning !== null)),
  };
}

/** Every variant's answers at a glance. */
export const answersTable = ({ exercises }: Homework): Table => ({
  head: ["Variant", "Budget α", "Value V", "Price λ", "Coin in", "Its chance"],
  rows: exercises.map(({ number, draft, variant: { trace, coin } }) => [
    String(number),
    draft.alpha,
    markedText(trace.solution.value),
    markedText(trace.solution.multiplier),
    trace.model.states[coin.column.state].name,
    `${coin.old ? trace.model.states[coin.old.state].actions[coin.old.action].name : "stop"}: ${markedText(coin.chance)}`,
  ]),
});
