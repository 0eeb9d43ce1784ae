import { floats } from "../model/field.ts";
import { type Model, transitionCount } from "../model/model.ts";
import { afterOneStep } from "./evaluate.ts";
import type { Rule } from "./rule.ts";

const NEGLIGIBLE = 1e-12;
const MOST_STEPS = 1_000_000;
const MOST_WORK = 3e7;

/** P(τ > t) for t = 0, 1, 2, …, until it is negligible or the work limit is reached. */
export function* survivalOf(model: Model<number>, rule: Rule): Generator<null, number[]> {
  const steps = Math.min(MOST_STEPS, MOST_WORK / (transitionCount(model) + model.states.length));
  const survival = [1];
  let present = model.states.map((state) => state.initial);
  while (survival[survival.length - 1] > NEGLIGIBLE && survival.length <= steps) {
    present = afterOneStep(floats, model, rule, present);
    survival.push(present.reduce((a, b) => a + b));
    if (survival.length % 64 === 0) yield null;
  }
  return survival;
}

/** P(τ > time). Past the end of the law it is only an upper bound. */
export function chanceLaterThan(
  survival: readonly number[],
  time: number,
): { chance: number; isBound: boolean } {
  const known = survival[Math.floor(time)];
  const chance = known ?? survival[survival.length - 1];
  return { chance, isBound: known === undefined && chance > 0 };
}
