import { formatCount, listText } from "../../model/display.ts";
import { hasBans, isDiscounted } from "../../model/model.ts";
import { ONE } from "../../model/rational.ts";
import { chainOf } from "../../solver/chain.ts";
import { policyOf, Route } from "../../solver/policy.ts";
import { amountText, signOf } from "./amount.ts";
import { type Line, line, minus, number, over, resultLine, sumOf, words } from "./line.ts";
import { capitalised, columnsIn, stateList, stateName, switchName, switchText } from "./names.ts";
import type { Group, Part } from "./page.ts";
import { byRatio, type Candidate, type Prices, ties } from "./prices.ts";
import { afterMove, nonZero, paid } from "./sums.ts";
import { enteringAt, type Trace } from "./trace.ts";

const BEST_FEW = 4;

/** The switches that a step weighs up. */
export interface Contest {
  /** In the order of the part's groups. */
  readonly candidates: readonly Candidate[];
  /** The one that the solver takes. */
  readonly winner: Candidate | null;
  readonly part: Part;
}

function arithmetic(
  { model }: Trace,
  { worths, moves }: Prices,
  { column, value, time, ratio }: Candidate,
): Line[] {
  const worthAfter = sumOf([
    ...paid(column),
    ...afterMove(model, column, (state) => ({ amount: worths[state] })),
  ]);
  const movesAfter = sumOf([number(ONE), sumOf(afterMove(model, column, nonZero(moves)))]);
  return [
    line(words("extra value"), minus(worthAfter, number(worths[column.state])), number(value)),
    line(words("extra time"), minus(movesAfter, number(moves[column.state])), number(time)),
    ...(ratio === null ? [] : [resultLine(words("ratio"), over(number(value), number(time)), ratio)]),
  ];
}

/** Why the solver takes this switch, and what comes of it. */
function verdict(
  trace: Trace,
  index: number,
  winner: Candidate | null,
  ranked: readonly Candidate[],
): string {
  const { model, program } = trace;
  const { policy, next } = trace.stages[index];
  const [best] = ranked;
  if (!winner || best.ratio === null) {
    if (!best) return "There is no switch left to make, so more time would add nothing.";
    return best.ratio === null
      ? "No switch adds value, so more time would add nothing."
      : "What is left to gain is less than the last digit of the value.";
  }
  const route = new Route(chainOf(program));
  for (const column of columnsIn(program, policyOf(policy))) route.switchTo(column);
  const { column } = winner;
  const [name, ratio] = [switchText(model, column), amountText(best.ratio)];
  if (!ties(winner, best))
    return `The best ratio, ${ratio}, is the pay of a loop that the rule does not yet enter. The way into it is to ${name}. That loses nothing at this price: its extra value is ${ratio} times its extra time.`;

  const rivals = ranked.filter((other) => other !== winner && ties(other, winner));
  const idle = rivals
    .slice(0, BEST_FEW)
    .find((other) => !route.visits(other.column.state) && route.loopClosedBy(other.column));
  const tied = listText(
    rivals.map((other) => switchName(model, other.column)),
    BEST_FEW,
  );
  const loop = [...(route.loopClosedBy(column) ?? [])];
  return [
    `The best ratio is ${ratio}: ${name}.`,
    rivals.length > 0 && `It ties with ${tied}, and a tie may be broken either way without changing V.`,
    idle &&
      next.kind !== "unfed" &&
      `But to ${switchText(model, idle.column)} would close a loop that the rule never enters.`,
    next.kind === "loop" &&
      `That closes a loop in ${stateList(model, loop)} with no way out. Made in full, the switch would take for ever, so it can use up any budget.`,
    next.kind === "unfed" &&
      `That closes a loop in ${stateList(model, loop)} which the rule never enters, and at this price of time every way into it loses value.`,
    next.kind === "switch" &&
      !route.visits(column.state) &&
      `The rule does not visit ${stateName(model, column.state)}, so its value and time stay as they are. But the worth there rises, which may make another switch pay.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function explanation(trace: Trace, index: number, { candidates }: Prices, shown: number): string {
  const after = isDiscounted(trace.model) ? "γ times the mean" : "the mean";
  return [
    `Try each switch for one move, and follow the present rule after it. Extra value: minus the cost, plus ${after} W of the next state, less W here. Extra time: 1, plus ${after} M of the next state, less M here.`,
    index === 0 &&
      hasBans(trace.model) &&
      "No extra time is negative, which shows that no rule is quicker than this one.",
    shown < candidates.length && `These are the best ${shown} of ${formatCount(candidates.length)} switches.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function contestAt(trace: Trace, index: number, prices: Prices): Contest {
  const entering = enteringAt(trace, trace.stages[index]);
  const winner = prices.candidates.find(({ column }) => column === entering) ?? null;
  const ranked = prices.candidates.toSorted(byRatio);
  const few = new Set([...(winner ? [winner] : []), ...ranked].slice(0, BEST_FEW + 1));
  const kept = new Set([...few].slice(0, BEST_FEW));
  const candidates = prices.candidates.filter((own) => trace.whole || kept.has(own));
  const groups = candidates.map(
    (own): Group => ({
      kind: "switch",
      title: capitalised(switchText(trace.model, own.column)),
      state: own.column.state,
      chosen: own === winner,
      lines: arithmetic(trace, prices, own),
      note: own === winner ? "the switch to make" : signOf(own.value) > 0 ? undefined : "adds no value",
    }),
  );
  const part = {
    title: "The next switch",
    text: groups.length ? explanation(trace, index, prices, groups.length) : "",
    groups,
    wide: true,
    conclusion: verdict(trace, index, winner, ranked),
  };
  return { candidates, winner, part };
}
