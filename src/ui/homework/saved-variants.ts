import { valueMark } from "../../analysis/exercises/fairness.ts";
import { startText } from "../../analysis/exercises/homework.ts";
import type { Found } from "../../analysis/exercises/search.ts";
import type { HomeworkSettings } from "../../store/homework.ts";

type Saved = NonNullable<HomeworkSettings["saved"]>;

export const recordOf = ({ base, recipe, variants }: Found): Saved => ({
  seed: recipe.seed,
  start: startText(base),
  values: variants.map(({ trace }) => valueMark(trace)),
});

/** Merely moving α or a slider can change what a seed gives. A new seed is meant to. */
export function driftFrom(saved: Saved | undefined, found: Found): string | null {
  const now = recordOf(found);
  if (saved?.seed !== now.seed || now.values.every((value, k) => value === (saved.values[k] ?? value)))
    return null;
  const cause =
    saved.start === now.start
      ? "The model or the settings have changed."
      : `The model was then at ${saved.start}.`;
  return `These are not the variants that you last saved with this seed, so their files will not match those. ${cause}`;
}
