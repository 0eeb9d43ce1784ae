import { formatDecimal } from "../../model/display.ts";
import { toNumber } from "../../model/rational.ts";
import { type Amount, amountText, isExact, signOf } from "../working/amount.ts";
import { answerWords } from "../working/finish.ts";
import { columnIndex, stateName, switchText } from "../working/names.ts";
import { summaryRow } from "../working/working.ts";
import type { Variant } from "./search.ts";

/** "47/15 (3.1333)", for whoever marks. */
export function markedText(amount: Amount): string {
  const text = amountText(amount);
  return isExact(amount) && text.includes("/") ? `${text} (${formatDecimal(toNumber(amount))})` : text;
}

function stepsAnswer({ trace }: Variant): string {
  return trace.stages
    .map((_, index) => {
      const [, rule, time, value] = summaryRow(trace, index);
      return `Going on ${rule === "nowhere" ? rule : `in ${rule}`}: value ${value}, mean time ${time}${index > trace.last ? ", over the budget" : ""}.`;
    })
    .join(" ");
}

function coinAnswer({ trace: { model }, coin: { column, old, chance } }: Variant): string {
  const kept = old ? switchText(model, old) : `stop in ${stateName(model, column.state)}`;
  return `With chance ${markedText(chance)}, ${kept}. Otherwise ${switchText(model, column)}.`;
}

function visitsAnswer({ trace: { model, program, solution } }: Variant): string {
  const moves = program.columns.map(
    (column) =>
      [`x(${columnIndex(model, column)})`, solution.states[column.state].running[column.action]] as const,
  );
  const stops = model.states.map(
    ({ name }, state) => [`y(${name})`, solution.states[state].stopped] as const,
  );
  const positive = [...moves, ...stops].filter(([, amount]) => signOf(amount) > 0);
  return `${positive.map(([name, amount]) => `${name} = ${amountText(amount)}`).join(", ")}. Any other is 0.`;
}

interface Question {
  readonly label: string;
  /** The same for every variant, so that it gives nothing away. */
  readonly text: string;
  readonly answer: (variant: Variant) => string;
}

export const QUESTIONS = {
  steps: {
    label: "the rules on the way",
    text: "Start from the quickest rule. Change it in one state at a time, always where that adds the most value for each unit of time, until the budget runs out. Give the value and the mean stopping time of each rule on the way.",
    answer: stepsAnswer,
  },
  rule: {
    label: "the best rule",
    text: "Find the best rule: say what it does in each state.",
    answer: ({ trace, coin }) => answerWords(trace, coin),
  },
  coin: {
    label: "the coin",
    text: "In which state does the best rule toss a coin at each visit? Between which choices, and with what chances?",
    answer: coinAnswer,
  },
  value: {
    label: "the value V",
    text: "Find the best value V.",
    answer: ({ trace }) => `V = ${markedText(trace.solution.value)}.`,
  },
  price: {
    label: "the price of time λ",
    text: "Find the price of time λ: the rate at which V would rise with a slightly larger budget.",
    answer: ({ trace }) => `λ = ${markedText(trace.solution.multiplier)}.`,
  },
  visits: {
    label: "x and y",
    text: "Under the best rule, find the mean number x of uses of each action in each state, and the chance y of stopping in each state.",
    answer: visitsAnswer,
  },
} as const satisfies Record<string, Question>;

export type QuestionName = keyof typeof QUESTIONS;
export const QUESTION_NAMES = Object.keys(QUESTIONS) as QuestionName[];
export const USUAL_QUESTIONS: readonly QuestionName[] = ["rule", "coin", "value", "price"];
