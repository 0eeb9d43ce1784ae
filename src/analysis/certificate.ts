import { total } from "../model/field.ts";
import { cached, type Model } from "../model/model.ts";
import { type Column, type Program, programOf } from "../solver/program.ts";
import type { Solution } from "../solver/solution.ts";
import { evaluateOccupation } from "./evaluate.ts";
import { goingOn } from "./going-on.ts";
import { type Amount, amounts, floatOf, isExact } from "./working/amount.ts";

// The proof of optimality as a reader would check it. Every figure is worked out from x, y, v and λ alone.

const { add, subtract, multiply, zero, one } = amounts;

/** Stopping in a state, or one of its actions. */
export interface Use {
  /** y or x */
  readonly count: Amount;
  /** r, or −c − λ + Σ p v */
  readonly worth: Amount;
  /** v less that. It is never negative, and is 0 wherever an optimal rule has a count. */
  readonly slack: Amount;
}

export interface StateCheck {
  readonly running: Amount;
  readonly inflow: Amount;
  /** v */
  readonly worth: Amount;
  /** Null where stopping is not allowed. */
  readonly stop: Use | null;
  /** In the order of the state's columns. */
  readonly actions: readonly Use[];
}

export interface Objectives {
  readonly reward: Amount;
  readonly cost: Amount;
  /** Σ r y − Σ c x */
  readonly primal: Amount;
  readonly moves: Amount;
  /** Σ β v */
  readonly tolled: Amount;
  /** α − 1; null with no budget. */
  readonly allowed: Amount | null;
  /** Σ β v + λ(α − 1) */
  readonly dual: Amount;
}

const columnsInto = cached(({ columns, size }: Program) => {
  const into = Array.from({ length: size }, (): [Column, Amount][] => []);
  for (const column of columns)
    for (const [k, target] of column.targets.entries()) into[target].push([column, column.probabilities[k]]);
  return into;
});

const ROUNDING = 1e-9;

/** In floats, what is left of two equal numbers is rounding. */
function gap(a: Amount, b: Amount, size: number): Amount {
  const difference = subtract(a, b);
  return isExact(difference) || Math.abs(difference) > ROUNDING * size ? difference : 0;
}

export function checkState(model: Model, solution: Solution<Amount>, state: number): StateCheck {
  const program = programOf(model);
  const { reward, mayStop } = model.states[state];
  const { stopped, running, premium } = solution.states[state];
  const options = goingOn(amounts, model, solution, state).sort((a, b) => a.action - b.action);
  const size = Math.abs(floatOf(premium)) + floatOf(solution.multiplier);
  return {
    running: total(amounts, running),
    inflow: total(
      amounts,
      columnsInto(program)[state].map(([from, chance]) =>
        multiply(chance, solution.states[from.state].running[from.action]),
      ),
    ),
    worth: add(reward, premium),
    stop: mayStop ? { count: stopped, worth: reward, slack: gap(premium, zero, size) } : null,
    actions: options.map(({ action, worth, edge, ties }) => ({
      count: running[action],
      worth,
      slack: gap(premium, ties ? zero : edge, size),
    })),
  };
}

export function objectivesOf(model: Model, solution: Solution<Amount>, hasBudget: boolean): Objectives {
  const { starts, initial, rewards } = programOf(model);
  const { states, multiplier, alpha } = solution;
  const { reward, cost, value, expectedTime } = evaluateOccupation<Amount>(amounts, model, states);
  const tolled = total(
    amounts,
    starts.map((i) => multiply(initial[i], add(rewards[i], states[i].premium))),
  );
  const allowed = hasBudget ? subtract(alpha, one) : null;
  return {
    reward,
    cost,
    primal: value,
    moves: subtract(expectedTime, one),
    tolled,
    allowed,
    dual: add(tolled, multiply(multiplier, allowed ?? zero)),
  };
}
