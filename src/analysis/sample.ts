import { buildModel, type Source } from "../formulas/build.ts";
import type { Model, State } from "../model/model.ts";
import { floatAnswerAt, type RoundedCurve } from "../solver/curves.ts";
import { roughCurve } from "../solver/float-curve.ts";
import type { Outline } from "../solver/outline.ts";

/** The answer at one setting of the parameters, without the model's bulk. */
export interface Sample {
  readonly value: number;
  readonly states: readonly (Pick<State, "id" | "name" | "point"> & {
    readonly actions: readonly { name: string }[];
  })[];
  readonly outline: Outline;
}

/** "none" if the model is invalid there, or has no answer at α. */
export function* sampleAt(source: Source, alpha: number): Generator<null, Sample | "none"> {
  const { model } = yield* buildModel(source);
  const answer = model && floatAnswerAt(model, yield* roughCurve(model, alpha), alpha);
  if (!answer) return "none";
  const states = model.states.map(({ id, name, point, actions }) => ({
    id,
    name,
    point,
    actions: actions.map(({ name }) => ({ name })),
  }));
  return { value: answer.solution.value, states, outline: answer.outline };
}

export interface Traced extends RoundedCurve {
  readonly model: Model;
}

export function* trace(source: Source): Generator<null, Traced | "none"> {
  const { model } = yield* buildModel(source);
  return model ? { model, ...(yield* roughCurve(model)) } : "none";
}
