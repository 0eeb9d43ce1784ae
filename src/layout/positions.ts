import { mean, median, min } from "d3";
import { type Draft, indexById, type Position, rowEntries } from "../model/draft.ts";
import type { Model } from "../model/model.ts";
import { parseNumber } from "../model/number-text.ts";
import { arrange } from "./arrange.ts";
import { byVariables } from "./by-variables.ts";
import { distance, round } from "./shapes.ts";
import type { Successors } from "./structure.ts";

export type Positions = Draft["positions"];

const MOST_SAMPLED = 40;

/** The free point nearest the middle of the drawing, at the spacing that the drawing already has. */
function freePosition(taken: readonly Position[]): Position {
  if (taken.length === 0) return [0, 0];
  const gaps = taken
    .slice(0, MOST_SAMPLED)
    .map((own) => min(taken, (other) => distance(own, other) || undefined));
  const spacing = median(gaps) ?? 1;
  const [x, y] = [0, 1].map((axis) => mean(taken, (position) => position[axis]) ?? 0);
  const stride = Math.max(0.25, Math.sqrt(taken.length) / 10);
  for (let radius = 0; ; radius += stride) {
    for (let k = 0; k < 24; k++) {
      const angle = (k * Math.PI) / 12;
      const spot: Position = [x + radius * spacing * Math.cos(angle), y + radius * spacing * Math.sin(angle)];
      if (taken.every((other) => distance(spot, other) >= 0.99 * spacing))
        return spacing < 0.1 ? spot : [round(spot[0]), round(spot[1])];
    }
  }
}

/** A cell with a formula counts as a move, whatever it comes to at present. */
function writtenSuccessors({ states }: Draft): Successors {
  const indices = indexById(states);
  return states.map(({ id, actions }) => {
    const moves = actions.flatMap(({ next }) => rowEntries(next));
    const targets = moves.flatMap(([to, text]) => (to === id || parseNumber(text).value?.n === 0n ? [] : to));
    return [...new Set(targets)].map((to) => indices.get(to) ?? 0);
  });
}

/** Lays every state out afresh. */
export function tidied(draft: Draft): Draft {
  if (draft.formulas) return { ...draft, places: undefined };
  const positions = arrange(writtenSuccessors(draft));
  return { ...draft, positions: Object.fromEntries(draft.states.map(({ id }, k) => [id, positions[k]])) };
}

const MOST_PLACED_SINGLY = 20;

/** Gives every written state a position, once, so that the graph holds still through later edits. */
export function withPositions(draft: Draft): Draft {
  const missing = draft.states.filter((state) => !draft.positions[state.id]);
  if (missing.length === 0) return draft;
  if (missing.length === draft.states.length || missing.length > MOST_PLACED_SINGLY) return tidied(draft);
  const positions = { ...draft.positions };
  for (const { id } of missing) positions[id] = freePosition(Object.values(positions));
  return { ...draft, positions };
}

/** Where the states of `model`, made from this draft, are drawn: by id. */
export function positionsOf(
  { formulas, places = {}, positions }: Pick<Draft, "formulas" | "places" | "positions">,
  model: Model,
): Positions {
  if (!formulas && model.states.every(({ id }) => positions[id])) return positions;
  const automatic = byVariables(model);
  return Object.fromEntries(
    model.states.map(({ id, name }, k) => [id, Object.hasOwn(places, name) ? places[name] : automatic[k]]),
  );
}
