import { formatDecimal, formatProbability, listText, plural } from "../model/display.ts";
import { floats } from "../model/field.ts";
import { indicesWhere, type Model } from "../model/model.ts";
import type { Solution, StateSolution } from "../solver/solution.ts";
import { ruleOf } from "./rule.ts";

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

/** Consecutive whole numbers close up: 2, 3, 4, 5 becomes "2 to 5". */
function withRanges(names: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const name of names) {
    const run = runs.at(-1);
    if (run && /^\d+$/.test(name) && run.at(-1) === String(Number(name) - 1)) run.push(name);
    else runs.push([name]);
  }
  return runs.flatMap((run) => (run.length >= SHORTEST_RANGE ? `${run[0]} to ${run.at(-1)}` : run));
}

function namesOf(model: Model, states: readonly number[]): string {
  const names = withRanges(states.map((state) => model.states[state].name));
  const text = listText(names, MOST_NAMES);
  return names.length <= MOST_NAMES && (text.length <= 60 || names.length <= 2)
    ? text
    : plural(states.length, "state");
}

function randomisingText(model: Model, solution: Solution, state: number, write: WriteChance): string {
  const { name, actions } = model.states[state];
  const [{ stop, go }] = ruleOf(floats, [solution.states[state]]);
  const options = go.flatMap((probability, action) =>
    probability > 0 && actions.length > 1
      ? { verb: `take “${actions[action].name}”`, chance: write(state, action, probability) }
      : [],
  );
  // A float cannot tell so rare a move's δ from 1, so the move is named first.
  if (stop > 1 - RARE) {
    if (options.length === 0) options.push({ verb: "go on", chance: write(state, 0, go[0]) });
    options.push({ verb: "stop", chance: "" });
  } else if (stop > 0) options.unshift({ verb: "stop", chance: write(state, null, stop) });
  const texts = options.map(({ verb, chance }, k) =>
    k > 0 && k === options.length - 1 ? `else ${verb}` : `${verb} with probability ${chance}`,
  );
  return `In ${name}, ${texts.join(", ")}.`;
}

function goingTexts(model: Model, solution: Solution, going: readonly number[]): string[] {
  const groups = new Map<string | null, number[]>();
  for (const state of going) {
    const { actions } = model.states[state];
    const name =
      actions.length > 1 ? actions[solution.states[state].running.findIndex((x) => x > 0)]?.name : null;
    const group = groups.get(name) ?? [];
    group.push(state);
    groups.set(name, group);
  }
  if (groups.size > MOST_GROUPS) return [`Go on in ${namesOf(model, going)}.`];
  return [...groups].map(
    ([name, states]) => `${name ? `Take “${name}”` : "Go on"} in ${namesOf(model, states)}.`,
  );
}

/** The rule in plain words. Long lists of states are given as counts. */
export function describeRule(
  model: Model,
  solution: Solution,
  write: WriteChance = (_state, _action, probability) => formatProbability(probability),
): Sentence[] {
  const where = (test: (state: StateSolution<number>) => boolean): number[] =>
    indicesWhere(solution.states, test);
  const stopping = where((state) => !state.randomises && state.stopProbability === 1);
  const going = where((state) => !state.randomises && state.stopProbability === 0);
  const randomising = where((state) => state.randomises);
  const unvisited = where((state) => state.stopProbability === null);
  const texts: [Sentence["kind"], string[]][] = [
    ["stop", stopping.length ? [`Stop in ${namesOf(model, stopping)}.`] : []],
    [
      "randomise",
      randomising.length > MOST_GROUPS
        ? [`Randomise in ${namesOf(model, randomising)}.`]
        : randomising.map((state) => randomisingText(model, solution, state, write)),
    ],
    ["go", goingTexts(model, solution, going)],
    ["unvisited", unvisited.length ? [`Never visited: ${namesOf(model, unvisited)}.`] : []],
  ];
  return texts.flatMap(([kind, list]) => list.map((text) => ({ kind, text })));
}

export const ruleText = (model: Model, solution: Solution): string =>
  describeRule(model, solution)
    .map(({ text }) => text)
    .join(" ");

/** What the budget does at this α, or why no rule earns the value. */
export function describeBudget(model: Model, solution: Solution): string {
  if (!solution.attained) {
    return (
      `No rule earns V: it is a supremum. Entering the loop in ${namesOf(model, solution.unfedLoop)} ever more ` +
      `rarely, and staying ever longer, comes ever closer. This rule falls short by ` +
      `${formatDecimal(solution.value - solution.earned, 2)}.`
    );
  }
  if (solution.multiplier > 0) {
    return `The budget binds: more time would add ${formatDecimal(solution.multiplier)} to the value for each step.`;
  }
  return solution.expectedTime < solution.alpha
    ? `The budget is slack: the best rule needs only ${formatDecimal(solution.expectedTime)} on average, and more time adds nothing.`
    : "The budget is just enough: more time adds nothing.";
}
