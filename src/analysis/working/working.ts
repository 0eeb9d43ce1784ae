import { formatCount, plural } from "../../model/display.ts";
import { endingOf } from "../../model/ending.ts";
import { cached, hasBans, indicesWhere, isDiscounted, type Model } from "../../model/model.ts";
import type { Budget } from "../../model/number-text.ts";
import type { Curves } from "../../solver/curves.ts";
import { policyOf } from "../../solver/policy.ts";
import { NoAnswer, obstacleAt } from "../obstacle.ts";
import { amountCell, amountText } from "./amount.ts";
import { type Finish, finishOf } from "./finish.ts";
import { columnsIn, goingList, policyText, stateList, switchName } from "./names.ts";
import type { Printed, Step, SummaryRow } from "./page.ts";
import { pricesAt } from "./prices.ts";
import { ruleParts } from "./rule-parts.ts";
import { LUMPED } from "./sums.ts";
import { type Contest, contestAt } from "./switches.ts";
import { briefTrace, enteringAt, fitsInFull, type Trace, wholeTrace } from "./trace.ts";

// The solver's walk, told so that it can be done on paper. A step is made only when it is asked for.

/** Null if there is no answer at α, or the walk did not reach it. */
export const traceOf = (model: Model, curves: Curves, alpha: Budget): Trace | null =>
  fitsInFull(model) ? wholeTrace(model, alpha) : briefTrace(model, curves, alpha);

export const NO_WORKING =
  "There is no working at this α: the solver’s walk could not be followed so far in floating point.";

/** One step for each rule, and then the finish. */
export const stepCount = ({ stages }: Trace): number => stages.length + 1;

export const finishAt: (trace: Trace) => Finish = cached(finishOf);

/** Whether practice has something to ask at a step: the next switch, or the coin. */
export const hasQuestion = (trace: Trace, index: number): boolean =>
  index < trace.stages.length
    ? index <= trace.last && trace.program.columns.length > 0
    : finishAt(trace).coin !== null;

export interface RuleStep {
  /** Without the contest's part. */
  readonly step: Step;
  /** Null for a rule that is over the budget. */
  readonly contest: Contest | null;
}

/** Switches that a brief trace passes over, between a stage and the one before. */
function skippedBefore({ stages }: Trace, index: number): number {
  const next = stages[index - 1]?.next;
  if (!next || !("policy" in next)) return 0;
  const present = policyOf(stages[index].policy);
  return policyOf(next.policy).filter((column, state) => column !== present[state]).length;
}

export function ruleStepAt(trace: Trace, index: number): RuleStep {
  const { model, program, stages, last } = trace;
  const prices = pricesAt(program, stages[index].policy);
  const skipped = skippedBefore(trace, index);
  const text = [
    `The rule: ${policyText(model, program, policyOf(stages[index].policy))}`,
    skipped > 0 &&
      `Since the step before, it has also changed in ${plural(skipped, "state")} at no cost in time.`,
  ];
  return {
    step: {
      title: `Step ${index + 1}`,
      text: text.filter(Boolean).join(" "),
      parts: ruleParts(trace, index, prices),
    },
    contest: index > last ? null : contestAt(trace, index, prices),
  };
}

export function stepAt(trace: Trace, index: number): Step {
  if (index >= trace.stages.length) return finishAt(trace).step;
  const { step, contest } = ruleStepAt(trace, index);
  return contest ? { ...step, parts: [...step.parts, contest.part] } : step;
}

export function summaryRow(trace: Trace, index: number): SummaryRow {
  const { model, program, stages } = trace;
  const stage = stages[index];
  const entering = enteringAt(trace, stage);
  const ratio =
    entering && pricesAt(program, stage.policy).candidates.find(({ column }) => column === entering)?.ratio;
  return [
    String(index + 1),
    goingList(model, columnsIn(program, policyOf(stage.policy))),
    amountCell(stage.time),
    amountCell(stage.value),
    entering ? switchName(model, entering) : stage.next.kind === "over" ? "over budget" : "none",
    ratio ? amountCell(ratio) : "",
  ];
}

/** How the method goes for this model. It gives nothing of the answer away. */
export function methodOf({ model, program, whole, alpha }: Trace): string[] {
  const { states } = model;
  const { safeActions } = endingOf(model);
  const reached = (state: number): boolean => program.reachable.has(state);
  const risky = indicesWhere(
    states,
    ({ actions }, state) => reached(state) && safeActions[state].length < actions.length,
  );
  const unreached = indicesWhere(states, (_, state) => !reached(state));
  const start = hasBans(model)
    ? "Start from the quickest rule: stop wherever that is allowed, and elsewhere take the action that ends soonest, or the best of those that tie."
    : "Start from the rule that stops everywhere.";
  return [
    `${start} A switch changes the rule in one state. Find what one use of each switch would add in value and in time, and make the switch with the best ratio of the two. Repeat until ${alpha ? "the budget runs out, or " : ""}no switch adds value.`,
    isDiscounted(model) &&
      `The discount γ is ${amountText(model.discount, true)}: after each move the process carries on only with that chance. Time is counted until it stops or ends.`,
    risky.length > 0 && `Actions that risk never ending are left out, in ${stateList(model, risky)}.`,
    unreached.length > 0 && `No rule reaches ${stateList(model, unreached)}, which the working leaves out.`,
    !whole &&
      `With ${plural(program.reachable.size, "state")} and ${plural(program.columns.length, "action")} in all, this model is too much for paper. So its equations are left out, and a step shows only its best few switches. ${LUMPED}`,
  ].filter((text) => text !== false);
}

const NEARBY_ROWS = 6;

/** The rules to list in the summary: all of a small model's, and of a large one those up to `index`. */
export function rowsNear({ whole, stages }: Trace, index: number): number[] {
  const end = whole ? stages.length : Math.min(stages.length, Math.max(index + 2, NEARBY_ROWS));
  return [...stages.keys()].slice(whole ? 0 : Math.max(0, end - NEARBY_ROWS), end);
}

/** Every step of a small model, and of a large one the step at α and the finish. */
export function printed(trace: Trace): Printed {
  const { whole, last, stages, alpha } = trace;
  const first = whole ? 0 : last;
  const earlier =
    first > 0
      ? [`The budget is reached at step ${formatCount(last + 1)}, so the earlier steps are left out.`]
      : [];
  return {
    title: alpha ? `The working for a budget α of ${amountText(alpha, true)}` : "The working with no budget",
    method: [...methodOf(trace), ...earlier],
    summary: rowsNear(trace, last).map((index) => summaryRow(trace, index)),
    steps: Array.from({ length: stages.length + 1 - first }, (_, k) => stepAt(trace, first + k)),
  };
}

/** Throws a NoAnswer where there is no working. */
export function printedAt(model: Model, curves: Curves, alpha: Budget): Printed {
  const trace = traceOf(model, curves, alpha);
  if (!trace) throw new NoAnswer(obstacleAt(curves, alpha)?.text ?? NO_WORKING);
  return printed(trace);
}
