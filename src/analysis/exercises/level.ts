import type { Draft } from "../../model/draft.ts";
import { stepCount } from "../working/working.ts";
import { type Axis, draws } from "./draws.ts";
import { digitsOf, hasTie, trialOf, valueMark } from "./fairness.ts";

/** How hard every variant is: the steps in its working, and the most digits above or below a fraction's bar. */
export interface Level {
  /** Null while any number will do. */
  readonly steps: number | null;
  readonly digits: number;
}

/** A first rule and its coin make the shortest working. Longer fractions are printed as decimals. */
export const LEVELS = { steps: [2, 20], digits: [1, 5] } as const;

const USUAL_STEPS = 4;
const USUAL_DIGITS = [3, 4];
const ENOUGH = 12;
const SURVEY_EFFORT = 2500;

/**
 * Fills in what was left open, from a survey that depends on neither the seed nor the count. It takes the level nearest
 * to the model's own that has enough variants, and failing that the one that has most. If it finds none at all, it
 * leaves the steps open, so that the search can tell what is really in the way.
 */
export function* chooseLevel(
  base: Draft,
  axes: readonly Axis[],
  asked: Partial<Level>,
): Generator<null, Level> {
  const own = trialOf(base).outcome;
  const allowed = asked.digits ? [asked.digits] : USUAL_DIGITS;
  const ideal = {
    steps: asked.steps ?? (typeof own === "string" ? USUAL_STEPS : stepCount(own)),
    digits: allowed[0],
  };
  if (asked.steps && asked.digits) return ideal;

  const surveyed = new Map<string, { steps: number; digits: number; values: Set<string> }>();
  const valuesAt = (steps: number, digits: number): Set<string> => {
    const entry = surveyed.get(`${steps} ${digits}`) ?? { steps, digits, values: new Set() };
    surveyed.set(`${steps} ${digits}`, entry);
    return entry.values;
  };
  let spent = 0;
  for (const draft of draws(base, axes, 0)) {
    if (spent > SURVEY_EFFORT || valuesAt(ideal.steps, ideal.digits).size >= ENOUGH) break;
    yield null;
    const { outcome, effort } = trialOf(draft);
    spent += effort;
    if (typeof outcome === "string") continue;
    const steps = stepCount(outcome);
    const open = allowed.filter((digits) => valuesAt(steps, digits).size < ENOUGH);
    if (steps !== (asked.steps ?? steps) || open.length === 0 || hasTie(outcome)) continue;
    const needed = digitsOf(outcome, Math.max(...open));
    for (const digits of open) if (needed <= digits) valuesAt(steps, digits).add(valueMark(outcome));
  }
  // One more digit is a bigger change than one step more or less.
  const distance = ({ steps, digits }: typeof ideal): number =>
    2 * Math.abs(steps - ideal.steps) + 3 * (digits - ideal.digits);
  const [best] = [...surveyed.values()].sort(
    (a, b) => b.values.size - a.values.size || distance(a) - distance(b) || a.steps - b.steps,
  );
  return best?.values.size
    ? { steps: best.steps, digits: best.digits }
    : { steps: asked.steps ?? null, digits: Math.max(...allowed) };
}
