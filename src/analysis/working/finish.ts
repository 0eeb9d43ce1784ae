import { floats } from "../../model/field.ts";
import { outlineOf } from "../../solver/outline.ts";
import { stateSolution } from "../../solver/solution.ts";
import { describeRule } from "../words.ts";
import { amounts, amountText, floatOf } from "./amount.ts";
import { type Coin, coinOf, coinParts } from "./coin.ts";
import { given, line, minus, number, plus, resultLine, symbol, times, words } from "./line.ts";
import { stateName, switchText } from "./names.ts";
import type { Part, Step } from "./page.ts";
import { pricesAt } from "./prices.ts";
import { enteringAt, type Trace } from "./trace.ts";

export interface Finish {
  readonly step: Step;
  readonly coin: Coin | null;
}

/** The optimal rule, in the words that the rest of the page uses. */
export function answerWords({ model, solution }: Trace, coin: Coin | null): string {
  const states = solution.states.map(({ stopped, running, choice }) =>
    stateSolution(floats, floatOf(stopped), running.map(floatOf), 0, choice),
  );
  const chanceOf = (action: number | null): string => {
    if (!coin) return "";
    const { column, newUses, oldUses, chance } = coin;
    return amountText(
      action === column.action ? amounts.divide(newUses, amounts.add(newUses, oldUses)) : chance,
    );
  };
  return describeRule(model, outlineOf(states), (_state, action) => chanceOf(action))
    .map(({ text }) => text)
    .join(" ");
}

function answerPart(trace: Trace, coin: Coin | null): Part {
  const { value, expectedTime, multiplier, attained } = trace.solution;
  const figures = [
    [attained ? "best value" : "supremum", "V", value],
    ["mean stopping time", "E[τ]", expectedTime],
    ["price of time", "λ", multiplier],
  ] as const;
  const lines = figures.map(([name, letter, amount]) => [
    ...line(words(`${name} `)),
    ...resultLine(symbol(letter), number(amount), amount),
  ]);
  return {
    title: "The answer",
    text: attained
      ? answerWords(trace, coin)
      : "No rule earns V, though rules come as close to it as you like.",
    groups: [{ kind: "answers", lines }],
    wide: true,
  };
}

function whyNoCoin({ alpha, spare, stages, last }: Trace): string {
  const rule = `the rule of step ${last + 1}`;
  if (stages[last].next.kind !== "rest")
    return `The budget is used up exactly by ${rule}, so no coin is needed. The price of time λ is the ratio of the switch that would come next.`;
  const time = !alpha ? "There is no budget" : spare ? "The budget is slack" : "The budget is just enough";
  return `${time}, and no switch improves ${rule}. So no coin is needed, and the price of time λ is 0.`;
}

/** The last step: what the budget leaves of the last switch, and the answer. */
export function finishOf(trace: Trace): Finish {
  const { model, program, stages, last, alpha, solution } = trace;
  const stage = stages[last];
  const entering = enteringAt(trace, stage);
  const title = `Step ${stages.length + 1}`;
  const winner =
    trace.spare && pricesAt(program, stage.policy).candidates.find(({ column }) => column === entering);
  if (!alpha || !winner)
    return {
      step: { title: `${title}: the answer`, text: whyNoCoin(trace), parts: [answerPart(trace, null)] },
      coin: null,
    };

  const spare = amounts.subtract(alpha, stage.time);
  const total = plus(number(stage.value), times(number(solution.multiplier), number(spare)));
  const valuePart: Part = {
    title: solution.attained ? "Best value V" : "Supremum V",
    text: `The rule of step ${last + 1} leaves some time. The switch turns it into value at its ratio, which is the price of time λ.`,
    groups: [
      {
        kind: "lines",
        lines: [
          line(words("time left"), minus(given(alpha), number(stage.time)), number(spare)),
          resultLine(symbol("V"), total, solution.value),
        ],
      },
    ],
  };
  if (stage.next.kind === "unfed") {
    const text =
      "The time left is best spent in the loop, but the way in loses value. Enter it ever more rarely and stay ever longer: the loss then shrinks towards 0, and never gets there.";
    return {
      step: { title: `${title}: the supremum`, text, parts: [valuePart, answerPart(trace, null)] },
      coin: null,
    };
  }
  const coin = coinOf(trace, winner.column, alpha);
  return {
    step: {
      title: `${title}: the coin`,
      text: `The budget does not allow the whole switch. So at each visit to ${stateName(model, winner.column.state)}, a coin decides whether to ${switchText(model, winner.column)} or to do as in step ${last + 1}.`,
      parts: [valuePart, ...coinParts(trace, coin, winner, spare, alpha), answerPart(trace, coin)],
    },
    coin,
  };
}
