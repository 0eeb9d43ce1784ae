import { type Field, isPositive, total } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { type Rational, ratio, toNumber } from "../model/rational.ts";
import type { Chain } from "./chain.ts";
import { type Course, type Flow, type Piece, valueOn } from "./curve.ts";
import { policyOf, STOP } from "./policy.ts";

export interface StateSolution<T> {
  /** δ(i); null if the state is never visited. */
  readonly stopProbability: T | null;
  /** y(i) */
  readonly stopped: T;
  /** x(i,a), by action. */
  readonly running: readonly T[];
  /** v(i) − r(i) */
  readonly premium: T;
  /** Whether more than one of stopping and the actions has positive probability. */
  readonly randomises: boolean;
  /** An action that is best at the price λ, or STOP, even if the state is never visited. */
  readonly choice: number;
}

export interface Solution<T = number> {
  readonly alpha: T;
  readonly value: T;
  /** False when the value is a supremum. The rest then describes a rule within 0.1% of it. */
  readonly attained: boolean;
  /** What the rule earns: the value, if that is attained. */
  readonly earned: T;
  readonly expectedTime: T;
  readonly multiplier: T;
  readonly states: readonly StateSolution<T>[];
  /** The states of the loop that keeps the value from being attained. */
  readonly unfedLoop: readonly number[];
}

export type Blend<T> = readonly (readonly [weight: T, flow: Flow<ArrayLike<T>>])[];

export function stateSolution<T>(
  field: Field<T>,
  stopped: T,
  running: readonly T[],
  premium: T,
  choice: number = running.findIndex((x) => isPositive(field, x)),
): StateSolution<T> {
  let options = Number(isPositive(field, stopped));
  for (const x of running) if (x !== field.zero && isPositive(field, x)) options++;
  let stopProbability: T | null = null;
  if (options > 1) stopProbability = field.divide(stopped, field.add(stopped, total(field, running)));
  else if (options === 1) stopProbability = isPositive(field, stopped) ? field.one : field.zero;
  return { stopProbability, stopped, running, premium, randomises: options > 1, choice };
}

/** The optimal point of the linear program at α. On an unfed piece no rule has it as its occupation measure. */
export function optimalBlend<T>(field: Field<T>, { start, course }: Piece<T>, alpha: T): Blend<T> {
  const spare = field.subtract(alpha, start.time);
  if (course.kind === "rest" || !isPositive(field, spare)) return [[field.one, start]];
  if (course.kind !== "mix")
    return [
      [field.one, start],
      [spare, course.loop],
    ];
  const length = field.subtract(course.end.time, start.time);
  return [
    [field.divide(field.subtract(course.end.time, alpha), length), start],
    [field.divide(spare, length), course.end],
  ];
}

/** Follows the feeder with a small probability, a power of ten, and spends the rest of the budget in the loop. */
function nearOptimalBlend<T>(
  field: Field<T>,
  piece: Piece<T>,
  { feeder, loop }: Extract<Course<T>, { kind: "unfed" }>,
  alpha: T,
): { blend: Blend<T>; loss: T } {
  const { add, subtract, multiply, compare } = field;
  const value = valueOn(field, piece, alpha);
  const size = isPositive(field, value) ? value : subtract(field.zero, value);
  // Measured against the rise as well, or a large offset in r would excuse a useless rule.
  const rise = multiply(piece.slope, subtract(alpha, field.one));
  const allowance = multiply(
    isPositive(field, size) && compare(size, rise) < 0 ? size : rise,
    field.of(ratio(1, 2000)),
  );
  const fullLoss = subtract(valueOn(field, piece, feeder.time), feeder.value);
  const spare = subtract(alpha, piece.start.time);
  const detour = subtract(feeder.time, piece.start.time);
  const tenth = field.of(ratio(1, 10));
  let share = tenth;
  while (
    compare(multiply(share, fullLoss), allowance) > 0 ||
    compare(multiply(add(share, share), detour), spare) > 0
  ) {
    share = multiply(share, tenth);
  }
  return {
    blend: [
      [subtract(field.one, share), piece.start],
      ...[feeder, ...feeder.detours].map((flow) => [share, flow] as const),
      [subtract(spare, multiply(share, detour)), loop],
    ],
    loss: multiply(share, fullLoss),
  };
}

/** The occupation measure of a real rule at α: an optimal one, or failing that a near-optimal one. */
function ruleBlend<T>(
  field: Field<T>,
  piece: Piece<T>,
  alpha: T,
): { blend: Blend<T>; loss: T; unfed: Flow<ArrayLike<T>> | null } {
  const { course, start } = piece;
  return course.kind === "unfed" && field.compare(alpha, start.time) > 0
    ? { ...nearOptimalBlend(field, piece, course, alpha), unfed: course.loop }
    : { blend: optimalBlend(field, piece, alpha), loss: field.zero, unfed: null };
}

/** Reads the solution off the piece that α lies on, with no solve. */
export function solutionOn<T>(
  field: Field<T>,
  model: Model,
  chain: Chain,
  piece: Piece<T>,
  alpha: T,
): Solution<T> {
  const { course, start } = piece;
  const { blend, loss, unfed } = ruleBlend(field, piece, alpha);
  const value = valueOn(field, piece, alpha);
  const flows = blend.map(([weight, { policy, visits }]) => ({ weight, policy: policyOf(policy), visits }));
  const states = model.states.map(({ actions }, i) => {
    let stopped = field.zero;
    const running = actions.map(() => field.zero);
    for (const { weight, policy, visits } of flows) {
      const arrivals = field.multiply(weight, visits[i]);
      if (policy[i] === STOP) stopped = field.add(stopped, arrivals);
      else running[chain.actions[policy[i]]] = field.add(running[chain.actions[policy[i]]], arrivals);
    }
    const column = (flows.find(({ visits }) => isPositive(field, visits[i])) ?? flows[0]).policy[i];
    return stateSolution(
      field,
      stopped,
      running,
      piece.premiums[i],
      column === STOP ? STOP : chain.actions[column],
    );
  });
  return {
    alpha,
    value,
    attained: !unfed,
    earned: field.subtract(value, loss),
    expectedTime: course.kind === "rest" ? start.time : alpha,
    multiplier: piece.slope,
    states,
    unfedLoop: unfed ? model.states.flatMap((_, i) => (isPositive(field, unfed.visits[i]) ? [i] : [])) : [],
  };
}

export const roundSolution = (exact: Solution<Rational>): Solution => ({
  ...exact,
  alpha: toNumber(exact.alpha),
  value: toNumber(exact.value),
  earned: toNumber(exact.earned),
  expectedTime: toNumber(exact.expectedTime),
  multiplier: toNumber(exact.multiplier),
  states: exact.states.map((state) => ({
    stopProbability: state.stopProbability && toNumber(state.stopProbability),
    stopped: toNumber(state.stopped),
    running: state.running.map(toNumber),
    premium: toNumber(state.premium),
    randomises: state.randomises,
    choice: state.choice,
  })),
});
