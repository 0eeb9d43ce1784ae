import { buildModel, type Source } from "../../formulas/build.ts";
import { TakesLonger } from "../../formulas/work.ts";
import type { Draft } from "../../model/draft.ts";
import { finish } from "../../model/finish.ts";
import type { Model } from "../../model/model.ts";
import { floatOf, setParameter } from "../../model/parameters.ts";
import { programOf } from "../../solver/program.ts";
import { fitsInFull, MOST_ACTIONS_IN_FULL, MOST_STATES_IN_FULL } from "../working/trace.ts";

/** Operations. Formulas that take more are making far more than a page holds. */
const PATIENCE = 60_000;

export type Unfit = "invalid" | "large" | "long";

/** The model, if it can be printed and worked in full. Rounded formulas are out: machines may round them differently. */
export function onPaper(source: Source): Model | Unfit {
  if (source.states.length > MOST_STATES_IN_FULL) return "large";
  try {
    const { model } = finish(buildModel(source, PATIENCE));
    if (!model) return "invalid";
    if (model.states.length > MOST_STATES_IN_FULL || programOf(model).columns.length > MOST_ACTIONS_IN_FULL)
      return "large";
    return fitsInFull(model) && !model.rounded ? model : "long";
  } catch (error) {
    if (error instanceof TakesLonger) return "large";
    throw error;
  }
}

export const TOO_LARGE = `too large for paper, where the limit is ${MOST_STATES_IN_FULL} states and ${MOST_ACTIONS_IN_FULL} actions in all`;

const SMALL_VALUES = [5, 4, 3, 2];
const MOST_TO_TRY = 4;

/** One parameter's value at which a model that is too large would fit. */
export function smallerSetting(draft: Draft): { name: string; value: string } | undefined {
  return (draft.parameters ?? [])
    .filter(({ value }) => Number.isInteger(floatOf(value)))
    .slice(0, MOST_TO_TRY)
    .flatMap(({ name }) => SMALL_VALUES.map((value) => ({ name, value: String(value) })))
    .find(({ name, value }) => typeof onPaper(setParameter(draft, name, { value })) !== "string");
}
