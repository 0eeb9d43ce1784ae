import { formatCount, listText, plural } from "../../model/display.ts";
import type { Fault } from "./fairness.ts";
import { LEVELS } from "./level.ts";
import { onPaper, TOO_LARGE } from "./on-paper.ts";
import { coinMark, type Found } from "./search.ts";

const MOST_REASONS = 3;

/** What was wrong with the combinations that were passed over, and what to do about it. */
function reasonsFor({ base, level, recipe }: Found): Record<Fault, readonly [what: string, remedy: string]> {
  return {
    invalid: ["made no valid model", "Keep each parameter where the model makes sense."],
    large: [`were ${TOO_LARGE}`, "Lower the range of the parameter that sets the size."],
    "no coin": [
      "had no coin to find",
      !base.formulas && base.states.every(({ reward }) => Number(reward) === 0)
        ? "Every reward is 0, so give the states rewards first."
        : recipe.dials.some(({ kind, on }) => on && kind === "alpha")
          ? "A coin needs α on the rising part of the curve: move its range there, or lower the costs."
          : "Vary α, so that it can fall on the rising part of the curve.",
    ],
    steps: [`did not take ${level.steps} steps`, "Ask for another number of steps."],
    tie: ["had a tie between switches", "Vary something that tells like states apart."],
    long: [
      `had numbers of more than ${plural(level.digits, "digit")}`,
      onPaper(base) === "long"
        ? "The model’s own numbers are very long, or come from a formula that has to be rounded. Write short ones in their place."
        : `${level.digits < LEVELS.digits[1] ? "Allow more digits, or use" : "Use"} rounder chances and steps, such as 0.5.`,
    ],
    same: ["had the same V as another, or as the model itself", "Vary something that changes V."],
  };
}

/** Null if there are enough variants. Otherwise a headline, and then the commonest reasons, each with its remedy. */
export function shortfallOf(found: Found): string[] | null {
  const { variants, recipe, tried, exhausted, faults } = found;
  if (variants.length >= recipe.count) return null;
  if (!recipe.dials.some(({ on }) => on)) return ["Nothing is varied. Choose at least one thing to vary."];
  const idle = recipe.dials.filter(({ on }) => !on).map(({ name }) => name);
  const count = variants.length
    ? `Only ${formatCount(variants.length)} of the ${formatCount(recipe.count)} variants could be found`
    : "No fair variant could be found";
  const widen = `Widen a range${idle.length ? `, take a finer step, or also vary ${listText(idle)}` : " or take a finer step"}.`;
  const reasons = reasonsFor(found);
  return [
    exhausted
      ? `${count}, and these ranges allow just ${plural(tried, "combination")}. ${widen}`
      : `${count} in the ${plural(tried, "combination")} tried. ${widen}`,
    ...[...faults]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_REASONS)
      .map(([fault, times]) => {
        const [what, remedy] = reasons[fault];
        return `${formatCount(times)} ${times === 1 ? what.replace(/^were/, "was") : what}. ${remedy}`;
      }),
  ];
}

/** What the variants have in common, and how their answers differ. */
export function fairnessText({ variants, level }: Found): string {
  const coins = new Set(variants.map(coinMark)).size;
  const differences =
    coins === variants.length
      ? " No two share V or the coin’s chance."
      : ` No two share V, but the coin’s chance takes only ${plural(coins, "value")}.`;
  return `Each takes ${level.steps} steps by hand, with no ties, and numbers of at most ${plural(level.digits, "digit")} above and below the bar.${variants.length > 1 ? differences : ""}`;
}
