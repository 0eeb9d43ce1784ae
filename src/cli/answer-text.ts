import type { AnswerKey, CheckedAnswer } from "../analysis/answer-key.ts";
import { describeBudget, describeDiscount, ROUNDED_PROOF, ruleText } from "../analysis/words.ts";
import { textTable } from "../formats/write/text-table.ts";
import { formatDecimal, formatFraction } from "../model/display.ts";
import type { Model } from "../model/model.ts";
import type { Rational } from "../model/rational.ts";

function both(value: number, exact?: Rational | null): string {
  const decimal = formatDecimal(value, 6);
  const fraction = exact && formatFraction(exact);
  return fraction && fraction !== decimal ? `${fraction} (${decimal})` : decimal;
}

function section(
  model: Model,
  { solution, exact, exactValue, verified }: CheckedAnswer,
  corners: AnswerKey["corners"],
): string[] {
  const standing = !verified ? "UNVERIFIED" : exactValue ? "proved optimal" : "checked in floating point";
  const states = solution.states.map(({ stopProbability, stopped, running }, i) => {
    const { name, actions, mayStop } = model.states[i];
    const fractions = exact?.states[i];
    return [
      name,
      stopProbability === null
        ? "not visited"
        : !mayStop
          ? "not allowed"
          : both(stopProbability, fractions?.stopProbability),
      both(stopped, fractions?.stopped),
      running
        .flatMap((x, a) => (x > 0 ? `${actions[a].name}: ${both(x, fractions?.running[a])}` : []))
        .join(", ") || "0",
    ];
  });
  return [
    Number.isFinite(solution.alpha) ? `At α = ${both(solution.alpha, exact?.alpha)}` : "With no budget",
    ...textTable([
      [solution.attained ? "value V" : "supremum V", `${both(solution.value, exactValue)}, ${standing}`],
      ["expected time E[τ]", both(solution.expectedTime, exact?.expectedTime)],
      ["price of time λ", both(solution.multiplier, exact?.multiplier)],
    ]),
    "",
    `  ${ruleText(model, solution)}`,
    `  ${describeBudget(model, solution, corners)}`,
    "",
    ...textTable([["state", "stop δ", "stopped y", "running x"], ...states]),
    "",
  ];
}

/** `workings` has one text for each answer, or none. */
export function answerText(
  name: string,
  model: Model,
  { corners, cut, answers }: AnswerKey,
  workings: readonly string[],
): string {
  return [
    ...(name ? [name, ""] : []),
    ...[describeDiscount(model), model.rounded && ROUNDED_PROOF].flatMap((note) => (note ? [note, ""] : [])),
    ...answers.flatMap((answer, k) => [...workings.slice(k, k + 1), ...section(model, answer, corners)]),
    "Corners of V against α",
    ...textTable([
      ["α", "V", "slope after it"],
      ...corners.map(({ alpha, value, slope, exact }) => [
        both(alpha, exact?.alpha),
        both(value, exact?.value),
        both(slope, exact?.slope),
      ]),
    ]),
    ...(cut ? [`  ${cut}`] : []),
  ].join("\n");
}
