import { formatDecimal } from "../../model/display.ts";
import type { Draft } from "../../model/draft.ts";
import { transitionCount } from "../../model/model.ts";
import { budgetOf } from "../../model/number-text.ts";
import { abs, reduceIfShort } from "../../model/rational.ts";
import { type Amount, amounts, floatOf, isExact, readBack } from "../working/amount.ts";
import { type Line, sidesOf } from "../working/line.ts";
import { pricesAt } from "../working/prices.ts";
import { enteringAt, type Trace, wholeTrace } from "../working/trace.ts";
import { printed } from "../working/working.ts";
import { onPaper, type Unfit } from "./on-paper.ts";

/** Why a combination was passed over. */
export type Fault = Unfit | "no coin" | "steps" | "tie" | "same";

export interface Trial {
  /** The working, if it ends in a coin. */
  readonly outcome: Trace | Fault;
  /** The work that it took, with 1 for a small model. Searches count this and not time, so all machines stop alike. */
  readonly effort: number;
}

const SMALL_MODEL_TRANSITIONS = 16;
const EFFORT_IF_LARGE = 25;

export function trialOf(draft: Draft): Trial {
  const model = onPaper(draft);
  if (typeof model === "string") return { outcome: model, effort: model === "large" ? EFFORT_IF_LARGE : 1 };
  const trace = wholeTrace(model, budgetOf(draft.alpha));
  const tossed = trace?.spare && ["switch", "loop"].includes(trace.stages[trace.last].next.kind);
  return {
    outcome: tossed ? trace : "no coin",
    effort: Math.ceil((transitionCount(model) + 1) / (SMALL_MODEL_TRANSITIONS + 1)),
  };
}

/** Whether some step has a second switch that is as good at the best one's price of time. */
export const hasTie = (trace: Trace): boolean =>
  trace.stages.slice(0, trace.last + 1).some((stage) => {
    const { candidates } = pricesAt(trace.program, stage.policy);
    const entering = enteringAt(trace, stage);
    const price = candidates.find(({ column }) => column === entering)?.ratio;
    return (
      !price ||
      candidates.some(
        ({ column, value, time }) =>
          column !== entering && amounts.compare(value, amounts.multiply(price, time)) >= 0,
      )
    );
  });

const TOO_MANY = 99;

/** Above or below the bar, whichever is longer. The zeros that end a whole number are no work. */
function digitsIn(amount: Amount | undefined): number {
  const short = amount !== undefined && isExact(amount) && reduceIfShort(amount, 16);
  if (!short) return TOO_MANY;
  const top = String(abs(short).n);
  return short.d === 1n ? top.replace(/0+$/, "").length : Math.max(top.length, String(short.d).length);
}

/** A result's decimal, after its fraction, is not part of the arithmetic. */
function digitsInLine(line: Line): number[] {
  const sides = sidesOf(line);
  const result = sides.at(-2);
  const hasDecimal = result?.length === 2 && result[1].kind === "number" && result[1].text.includes("/");
  return (hasDecimal ? sides.slice(0, -1) : sides).flat().map(({ kind, text }) => {
    if (kind === "number") return digitsIn(readBack(text));
    return kind === "sign" && text === "≈" ? TOO_MANY : 0;
  });
}

const longest = (digits: readonly number[]): number => digits.reduce((a, b) => Math.max(a, b), 0);

/** The length of the longest number in the printed working. Past `most`, it may stop short of that. */
export function digitsOf(trace: Trace, most: number): number {
  // Most that fail do so on these, which are known without writing the working out.
  const known = [
    trace.solution.value,
    ...trace.solution.states.flatMap(({ running }) => running),
    ...trace.stages.flatMap(({ value, time }) => [value, time]),
  ];
  const quick = longest(known.map(digitsIn));
  if (quick > most) return quick;
  const parts = printed(trace).steps.flatMap((step) => step.parts);
  return longest(parts.flatMap(({ groups }) => groups.flatMap(({ lines }) => lines.flatMap(digitsInLine))));
}

/** V as a student would round it. Two variants differ only if this does. */
export const valueMark = ({ solution }: Trace): string => formatDecimal(floatOf(solution.value));
