import { chainOrder, successorsOf } from "../layout/structure.ts";
import { cached, type Model } from "../model/model.ts";

/** The numbers to draw the states against. */
export interface Variables {
  readonly names: readonly string[];
  /** By state; null for one that has no place among them, such as an end. */
  readonly points: readonly (readonly number[] | null)[];
  /** The numbers only count along a chain, so an axis shows the states' names. */
  readonly counted: boolean;
  /** The moves follow the numbers, so a picture against them says more than the graph. */
  readonly telling: boolean;
}

const MOST_UNNUMBERED = 3;
const FEWEST_TO_INFER = 9;
const MOST_VARIABLES = 6;

function pointNamed(name: string): number[] | null {
  const parts = name
    .replaceAll("−", "-")
    .replace(/^\((.*)\)$/, "$1")
    .split(",");
  return parts.every((part) => /^\s*[-+]?\d{1,15}\s*$/.test(part)) ? parts.map(Number) : null;
}

function inferred(model: Model): Variables | null {
  const named = model.states.map(({ name }) => pointNamed(name));
  const count = named.find((point) => point !== null)?.length ?? 0;
  const points = named.map((point) => (point?.length === count ? point : null));
  const distinct = new Set(points.flatMap((point) => point?.join() ?? [])).size;
  const numbered = points.filter((point) => point !== null).length;
  const usable =
    distinct === numbered && numbered >= points.length - MOST_UNNUMBERED && count <= MOST_VARIABLES;
  const chain = chainOrder(successorsOf(model));
  const steps = chain
    ?.slice(1)
    .map((state, k) => Math.sign((points[state]?.[0] ?? Number.NaN) - (points[chain[k]]?.[0] ?? 0)));
  if (chain && !(usable && count === 1 && steps?.every((step) => step === steps[0]))) {
    const places: number[][] = new Array(points.length);
    for (const [place, state] of chain.entries()) places[state] = [place];
    return { names: ["state, along the chain"], points: places, counted: true, telling: true };
  }
  if (!usable) return null;
  const names =
    count === 1 ? ["state"] : Array.from({ length: count }, (_, k) => `number ${k + 1} of the name`);
  return { names, points, counted: false, telling: count > 1 || chain !== null };
}

/** Those of the formulas. A larger plain model may have them in its names, such as "3,1", or be a chain. */
export const variablesOf: (model: Model) => Variables | null = cached((model) => {
  const points = model.states.map(({ point }) => point);
  if (points.some((point) => point !== null))
    return { names: model.variables, points, counted: false, telling: true };
  return model.states.length >= FEWEST_TO_INFER ? inferred(model) : null;
});
