import type { Draft } from "../../model/draft.ts";
import type { Parameter } from "../../model/formulas.ts";
import type { Model } from "../../model/model.ts";
import { budgetOf, cellText, numberIn, parseAlpha, parseNumber } from "../../model/number-text.ts";
import { setParameter } from "../../model/parameters.ts";
import {
  add,
  compare,
  divide,
  floor,
  isWhole,
  multiply,
  negate,
  ONE,
  type Rational,
  ratio,
  subtract,
} from "../../model/rational.ts";
import { wholeWalk } from "../working/trace.ts";
import { onPaper } from "./on-paper.ts";
import { grainOf, larger, largestSize, type Range, rangeError, rangeOf } from "./range.ts";

// The usual ranges decide what a seed gives, so a change here changes homework that has been handed out.

/** Something that can differ between variants. The range of rewards or costs is what is added to each. */
export interface Dial {
  readonly kind: "alpha" | "parameter" | "rewards" | "costs";
  /** As on the command line. */
  readonly name: string;
  readonly label: string;
  readonly range: Range;
  /** Whether it is varied. */
  readonly on: boolean;
}

/** A reward or cost that may be varied: a plain number, and not 0, which is part of the problem's structure. */
export interface Cell {
  readonly state: number;
  /** Null for the reward. */
  readonly action: number | null;
  readonly value: Rational;
}

export function cellsOf({ states }: Draft, kind: "rewards" | "costs"): Cell[] {
  const cell = (state: number, action: number | null, text: string): Cell[] => {
    const { value } = parseNumber(text);
    return value?.n ? [{ state, action, value }] : [];
  };
  return states.flatMap(({ reward, mayStop, actions }, state) => {
    if (kind === "costs") return actions.flatMap(({ cost }, action) => cell(state, action, cost));
    return mayStop?.trim() === "0" ? [] : cell(state, null, reward);
  });
}

const MOST_STRIDES = 20n;

/** How many steps to go each way: about so far, but never too few to choose from. */
function stridesFor(distance: Rational, step: Rational, least: bigint): bigint {
  const strides = floor(divide(distance, step));
  return strides < least ? least : strides > MOST_STRIDES ? MOST_STRIDES : strides;
}

function cellRange(cells: readonly Cell[]): Range {
  const values = cells.map(({ value }) => value);
  const step = grainOf(values, values.every(isWhole));
  const spread = largestSize(values.map((value) => subtract(value, values[0])));
  const reach = multiply(step, ratio(stridesFor(divide(spread, ratio(2)), step, 2n)));
  return rangeOf(negate(reach), reach, step);
}

/** Round the present value, with its sign, and short of the slider's ends, where a chance would be 0 or 1. */
function parameterRange({ value: text, range, step: slider = "" }: Parameter): Range {
  const [value, notch] = [numberIn(text), numberIn(slider)];
  const ends = range?.map(numberIn);
  const scale = value.n ? value : (ends?.[1] ?? ONE);
  const grain = grainOf([scale], isWhole(scale) && isWhole(notch));
  const step = notch.n > 0n && !isWhole(divide(grain, notch)) ? notch : grain;
  const bounded = ends && compare(ends[0], value) <= 0 && compare(value, ends[1]) <= 0;
  const allowed = (other: Rational): boolean =>
    (value.n < 0n ? other.n < 0n : other.n > 0n) &&
    (!bounded || (compare(ends[0], other) < 0 && compare(other, ends[1]) < 0));
  const furthest = (stride: Rational): Rational => {
    let end = value;
    for (let left = stridesFor(divide(largestSize([value]), ratio(2)), step, 4n); left > 0n; left--)
      if (allowed(add(end, stride))) end = add(end, stride);
    return end;
  };
  return rangeOf(furthest(negate(step)), furthest(step), step);
}

const FIRST_RULES = 5;
const ALPHA_STEPS = ["0.01", "0.05", "0.1", "0.25", "0.5", "1", "5", "10", "100", "1e4", "1e8"].map(numberIn);

/** Over the first few rules of the working, and the model's own α if a coin is tossed there. */
function alphaRange(draft: Draft, model: Model | null, mostValues: number): Range {
  const { vertices, curve } = model ? wholeWalk(model) : { vertices: [], curve: [] };
  const times = vertices.length ? vertices.map(({ time }) => time) : [ONE];
  const endless = curve.at(-1)?.course.kind !== "rest";
  const own = budgetOf(draft.alpha);
  const ends = [
    ...times.slice(0, FIRST_RULES),
    ...(endless && times.length < FIRST_RULES ? [add(times[times.length - 1], ratio(3))] : []),
    ...(own && (endless || compare(own, times[times.length - 1]) < 0) ? [own] : []),
  ];
  const [low, high] = [ratio(floor(times[0])), ratio(floor(ends.reduce(larger)) + 1n)];
  const least = divide(subtract(high, low), ratio(mostValues));
  return rangeOf(low, high, ALPHA_STEPS.find((step) => compare(step, least) >= 0) ?? least);
}

const sizeOf = ({ states }: Model): string => states.map(({ actions }) => actions.length).join();

/** Whether a parameter makes more or fewer states or actions, and so more or less work. */
function setsSize(draft: Draft, model: Model, name: string, { low, high }: Range): boolean {
  return [low, high].some((value) => {
    const other = onPaper(setParameter(draft, name, { value }));
    return typeof other === "string" ? other === "large" : sizeOf(other) !== sizeOf(model);
  });
}

/** States such as the offers “180” and “200” would be misnamed if their rewards moved. */
const namedByReward = (draft: Draft, cells: readonly Cell[]): boolean =>
  cells.every(({ state, value }) => draft.states[state].name.match(/-?[\d.]+/g)?.includes(cellText(value)));

/** What this model can vary, each with its usual range. `model` is null if it is not fit for paper as it stands. */
export function dialsOf(draft: Draft, model: Model | null): Dial[] {
  const parameters = (draft.parameters ?? []).map((parameter): Dial => {
    const { name, label } = parameter;
    const range = parameterRange(parameter);
    const on = model !== null && !(draft.formulas && setsSize(draft, model, name, range));
    return { kind: "parameter", name, label: label ? `${name} (${label})` : name, range, on };
  });
  // No parameter's name has a hyphen.
  const free = (name: string): string => (parameters.some((own) => own.name === name) ? `the-${name}` : name);
  const amounts = (model ? (["rewards", "costs"] as const) : []).flatMap((kind): Dial[] => {
    const cells = cellsOf(draft, kind);
    if (cells.length === 0) return [];
    const on = parameters.length === 0 && !(kind === "rewards" && namedByReward(draft, cells));
    const label = `added to each ${kind.slice(0, -1)}`;
    return [{ kind, name: free(kind), label, range: cellRange(cells), on }];
  });
  const others = [...parameters, ...amounts];
  const range = alphaRange(draft, model, others.some(({ on }) => on) ? 40 : 400);
  return [{ kind: "alpha", name: free("alpha"), label: "budget α", range, on: true }, ...others];
}

export const dialError = ({ kind, range }: Dial): string | undefined =>
  rangeError(range) ??
  (kind === "alpha" ? (parseAlpha(range.low).error ?? parseAlpha(range.high).error) : undefined);

export const dialText = ({ label, range: { low, high, step } }: Dial): string =>
  `${label}, from ${low} to ${high} in steps of ${step}`;
