import type { Draft, Position } from "./draft.ts";

type Numeric = number | string;

export interface ActionSketch {
  readonly name: string;
  readonly cost?: Numeric;
  readonly next: readonly (readonly [target: string, probability: Numeric])[];
}

export interface StateSketch {
  readonly name: string;
  readonly initial?: Numeric;
  readonly reward?: Numeric;
  readonly mayStop?: boolean;
  readonly position?: Position;
  readonly actions?: readonly ActionSketch[];
}

/** A draft from states that refer to each other by name. */
export function buildDraft(
  about: Pick<Draft, "name" | "description" | "alpha">,
  states: readonly StateSketch[],
): Draft {
  const ids = new Map(states.map((state, id) => [state.name, id]));
  return {
    ...about,
    states: states.map((state, id) => ({
      id,
      name: state.name,
      initial: String(state.initial ?? 0),
      reward: String(state.reward ?? 0),
      ...(state.mayStop === false && { mayStop: "0" }),
      actions: (state.actions ?? []).map(({ name, cost = 0, next }) => ({
        name,
        cost: String(cost),
        next: Object.fromEntries(next.map(([target, probability]) => [ids.get(target), String(probability)])),
      })),
    })),
    positions: Object.fromEntries(states.flatMap(({ position }, id) => (position ? [[id, position]] : []))),
  };
}
