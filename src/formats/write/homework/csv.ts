import type { Exercise, Homework } from "../../../analysis/exercises/homework.ts";
import { type Amount, floatOf, isExact } from "../../../analysis/working/amount.ts";
import { answerWords } from "../../../analysis/working/finish.ts";
import { numberIn } from "../../../model/number-text.ts";
import { guardName } from "../../read/table/names.ts";
import { type Cell, csv, exactCell } from "../csv.ts";

/** A negative fraction starts as a formula does. */
const both = (amount: Amount): Cell[] => {
  const exact = isExact(amount) ? exactCell(amount) : "";
  return [floatOf(amount), exact.includes("/") ? guardName(exact) : exact];
};

function answerRow({ number, draft, variant: { trace, coin } }: Exercise): Cell[] {
  const state = trace.model.states[coin.column.state];
  return [
    number,
    floatOf(numberIn(draft.alpha)),
    ...both(trace.solution.value),
    ...both(trace.solution.multiplier),
    guardName(state.name),
    coin.old ? guardName(state.actions[coin.old.action].name) : "stop",
    ...both(coin.chance),
    guardName(answerWords(trace, coin)),
    ...(draft.parameters ?? []).map(({ value }) => floatOf(numberIn(value))),
  ];
}

const HEAD =
  "variant alpha value exact_value multiplier exact_multiplier coin_state coin_choice coin_chance exact_coin_chance rule";

/** For marking: a row for each variant. */
export function answersCsv({ exercises }: Homework, links: readonly string[]): string {
  const parameters = (exercises[0]?.draft.parameters ?? []).map(({ name }) => `parameter_${name}`);
  return csv([
    [...HEAD.split(" "), ...parameters, "link"],
    ...exercises.map((exercise, k) => [...answerRow(exercise), links[k]]),
  ]);
}

/** With no answers in it, so that it can go to the class. */
export const linksCsv = (links: readonly string[]): string =>
  csv([["variant", "link"], ...links.map((link, k) => [k + 1, link])]);
