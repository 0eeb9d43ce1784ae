import { formatDecimal, formatProbability, listText, plural } from "../model/display.ts";
import { actionNames } from "../model/draft.ts";
import { cached, isDiscounted, type Model } from "../model/model.ts";
import { ONE, subtract, toNumber } from "../model/rational.ts";
import { type Coin, type Outline, outlineOf } from "../solver/outline.ts";
import { STOP } from "../solver/policy.ts";
import type { Solution } from "../solver/solution.ts";
import { conditionFor, pointText } from "./conditions.ts";

export interface Sentence {
  readonly kind: "stop" | "randomise" | "go" | "unvisited";
  readonly text: string;
}

/** Writes the probability of stopping (action null) or of an action in a state. */
export type WriteChance = (state: number, action: number | null, probability: number) => string;

const MOST_NAMES = 7;
const MOST_GROUPS = 4;
const RARE = 1e-9;

const SHORTEST_RANGE = 4;

/** Each state's name as a whole number, or NaN. */
const numbersOf: (model: Model) => number[] = cached(({ states }) =>
  states.map(({ name }) => (/^(?:0|[1-9]\d{0,14})$/.test(name) ? Number(name) : Number.NaN)),
);

/** Consecutive whole numbers close up: 2, 3, 4, 5 becomes "2 to 5". It gives up soon after `MOST_NAMES` items. */
function withRanges(model: Model, states: readonly number[]): string[] {
  const numbers = numbersOf(model);
  const nameAt = (k: number): string => model.states[states[k]].name;
  const items: string[] = [];
  for (let from = 0; from < states.length && items.length <= MOST_NAMES; ) {
    let to = from;
    while (numbers[states[to + 1]] === numbers[states[to]] + 1) to++;
    if (to - from + 1 < SHORTEST_RANGE) to = from;
    items.push(to > from ? `${nameAt(from)} to ${nameAt(to)}` : nameAt(from));
    from = to + 1;
  }
  return items;
}

function namesOf(model: Model, states: readonly number[]): string {
  const names = withRanges(model, states);
  // A name such as 3,1 would be lost in a list.
  const text = listText(
    names.length > 1 ? names.map((name) => (name.includes(",") ? `(${name})` : name)) : names,
    MOST_NAMES,
  );
  return names.length <= MOST_NAMES && (text.length <= 60 || names.length <= 2)
    ? text
    : plural(states.length, "state");
}

function coinText(model: Model, { state, stop, go }: Coin, write: WriteChance): string {
  const { name, point, actions } = model.states[state];
  const options = go.map(({ action, chance }) => ({
    verb: actions.length > 1 ? `take “${actions[action].name}”` : "go on",
    chance: write(state, action, chance),
  }));
  // A float cannot tell so rare a move's δ from 1, so the move is named first.
  if (stop > 1 - RARE) options.push({ verb: "stop", chance: "" });
  else if (stop > 0)
    options.splice(0, Number(actions.length === 1), { verb: "stop", chance: write(state, null, stop) });
  const texts = options.map(({ verb, chance }, k) =>
    k > 0 && k === options.length - 1 ? `else ${verb}` : `${verb} with probability ${chance}`,
  );
  const place = !point
    ? `In ${name}`
    : `At ${point.length > 1 ? pointText(model.variables, point) : formatDecimal(point[0])}`;
  return `${place}, ${texts.join(", ")}.`;
}

function goingTexts(model: Model, { choices }: Outline, going: readonly number[]): string[] {
  const groups = new Map<string | null, number[]>();
  for (const state of going) {
    const { actions } = model.states[state];
    const name = actions.length > 1 ? actions[choices[state]].name : null;
    if (!groups.get(name)?.push(state)) groups.set(name, [state]);
  }
  if (groups.size > MOST_GROUPS) return [`Go on in ${namesOf(model, going)}.`];
  return [...groups].map(
    ([name, states]) => `${name ? `Take “${name}”` : "Go on"} in ${namesOf(model, states)}.`,
  );
}

const MOST_ACTIONS_BY_CONDITION = 3;

/**
 * The condition that picks out the states where the rule does this, in a model made by formulas.
 * It is true at the present λ even where the rule never goes, if such a one is found, and else on the visited states.
 */
function conditionOn(
  model: Model,
  { stops, coins }: Outline,
  does: (state: number) => boolean,
): string | null {
  for (const everywhere of [true, false]) {
    const [inside, outside]: (readonly number[])[][] = [[], []];
    model.states.forEach(({ point }, state) => {
      if (point && (everywhere || !Number.isNaN(stops[state])))
        (does(state) && !coins.some((coin) => coin.state === state) ? inside : outside).push(point);
    });
    const condition = outside.length ? conditionFor(model.variables, { inside, outside }) : "";
    if (condition !== null) return condition && ` when ${condition}`;
  }
  return null;
}

/** What to do in the visited states that have variables and toss no coin. Null if no short condition says it exactly. */
function byVariables(
  model: Model,
  outline: Outline,
  stopping: readonly number[],
  going: readonly number[],
): [stop: string[], go: string[]] | null {
  const { states } = model;
  const { choices, coins } = outline;
  if (going.length + coins.length === 0) return [["Stop at once."], []];
  const ends = stopping.filter((state) => !states[state].point);
  const condition =
    stopping.length > ends.length
      ? conditionOn(model, outline, (state) => states[state].mayStop && choices[state] === STOP)
      : "";
  if (condition === null) return null;
  const never = coins.some(({ stop }) => stop > 0)
    ? []
    : [ends.length ? `Go on until ${namesOf(model, ends)}.` : "Never stop."];
  const stop = condition ? [`Stop${condition}.`] : never;
  if (actionNames(states).length < 2) return [stop, []];

  const actionIn = (state: number): string | undefined => states[state].actions[choices[state]]?.name;
  const taken = [...new Set(going.map(actionIn))];
  const conditions = taken
    .slice(0, MOST_ACTIONS_BY_CONDITION + 1)
    .map((name) => conditionOn(model, outline, (state) => actionIn(state) === name));
  const simple = taken.length <= MOST_ACTIONS_BY_CONDITION && conditions.every((text) => text !== null);
  return [
    stop,
    simple ? taken.map((name, k) => `Take “${name}”${conditions[k]}.`) : goingTexts(model, outline, going),
  ];
}

/** The rule in plain words: by its variables where that is exactly true, and else by name. Long lists of states are given as counts. */
export function describeRule(
  model: Model,
  outline: Outline,
  write: WriteChance = (_state, _action, probability) => formatProbability(probability),
): Sentence[] {
  const { stops, coins } = outline;
  const randomising = coins.map((coin) => coin.state);
  const [stopping, going, unvisited]: number[][] = [[], [], []];
  stops.forEach((stop, state) => {
    if (!randomising.includes(state)) (stop === 1 ? stopping : stop === 0 ? going : unvisited).push(state);
  });
  const told = model.variables.length ? byVariables(model, outline, stopping, going) : null;
  const texts: [Sentence["kind"], string[]][] = [
    ["stop", told?.[0] ?? (stopping.length ? [`Stop in ${namesOf(model, stopping)}.`] : [])],
    [
      "randomise",
      coins.length > MOST_GROUPS
        ? [`Randomise in ${namesOf(model, randomising)}.`]
        : coins.map((coin) => coinText(model, coin, write)),
    ],
    ["go", told?.[1] ?? goingTexts(model, outline, going)],
    ["unvisited", unvisited.length && !told ? [`Never visited: ${namesOf(model, unvisited)}.`] : []],
  ];
  return texts.flatMap(([kind, list]) => list.map((text) => ({ kind, text })));
}

export const ruleText = (model: Model, { states }: Pick<Solution, "states">): string =>
  describeRule(model, outlineOf(states))
    .map(({ text }) => text)
    .join(" ");

/** What the budget does at this α, or why no rule earns the value. */
export function describeBudget(
  model: Model,
  solution: Solution,
  corners: readonly { readonly alpha: number }[],
): string {
  if (!solution.attained) {
    return (
      `No rule earns V: it is a supremum. Entering the loop in ${namesOf(model, solution.unfedLoop)} ever more ` +
      `rarely, and staying ever longer, comes ever closer. This rule falls short by ` +
      `${formatDecimal(solution.value - solution.earned, 2)}.`
    );
  }
  if (!Number.isFinite(solution.alpha))
    return `With no budget, the best rule takes ${formatDecimal(solution.expectedTime)} on average.`;
  if (solution.multiplier > 0) {
    const next = corners.find(({ alpha }) => alpha > solution.alpha * (1 + 1e-12));
    const reach = next ? `up to α = ${formatDecimal(next.alpha)}` : "at this point";
    return `The whole budget is used. More would add ${formatDecimal(solution.multiplier)} for each step, ${reach}.`;
  }
  return solution.expectedTime < solution.alpha
    ? `Time is left over: the best rule needs only ${formatDecimal(solution.expectedTime)} on average, and more time adds nothing.`
    : "The budget is just enough: more time adds nothing.";
}

/** What α means under a discount; null if there is none. */
export function describeDiscount(model: Model): string | null {
  if (!isDiscounted(model)) return null;
  const chance = formatDecimal(toNumber(subtract(ONE, model.discount)));
  return `The discount ends the process with chance ${chance} at each move, and α bounds the mean time until it stops or ends.`;
}

export const ROUNDED_PROOF = "A formula was rounded to 12 digits, so the proof is for the rounded model.";
