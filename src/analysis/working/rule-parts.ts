import { plural } from "../../model/display.ts";
import { isDiscounted } from "../../model/model.ts";
import { multiply, negate, ONE, type Rational, sum, ZERO } from "../../model/rational.ts";
import { type Policy, policyOf, STOP } from "../../solver/policy.ts";
import type { Column } from "../../solver/program.ts";
import { type Amount, amounts, amountText } from "./amount.ts";
import { type Equation, solved } from "./equations.ts";
import { type Expression, given, line, number, resultLine, sumOf, symbol, words } from "./line.ts";
import { columnsIn, stateName } from "./names.ts";
import type { Group, Part } from "./page.ts";
import type { Prices } from "./prices.ts";
import { afterMove, type ByState, nonZero, paid, termsOf } from "./sums.ts";
import type { Stage, Trace } from "./trace.ts";

/** Something that adds up along the way: the worth, or the moves to come. */
interface Tally {
  readonly letter: string;
  readonly solution: readonly Amount[];
  readonly ofMove: (column: Column) => readonly [amount: Rational, written: Expression[]];
  /** Null if stopping adds nothing to it. */
  readonly ofStop: readonly Rational[] | null;
}

function equationsFor({ model, program }: Trace, policy: Policy, tally: Tally): Group[] {
  const { letter, solution, ofMove, ofStop } = tally;
  const nameOf = (state: number): Expression => symbol(letter, model.states[state].name);
  const goesOn = (state: number): boolean => policy[state] !== STOP;
  const term: ByState = (state) => {
    if (goesOn(state)) return { amount: solution[state], shown: nameOf(state) };
    return ofStop && { amount: ofStop[state], shown: given(ofStop[state]) };
  };
  const equations = columnsIn(program, policy).map((column): [number, Equation] => {
    const { state, targets, probabilities } = column;
    const [amount, first] = ofMove(column);
    const moves = targets.map((target, k) => [target, probabilities[k]] as const);
    const stops = moves.map(([target, chance]) =>
      goesOn(target) || !ofStop ? ZERO : multiply(chance, ofStop[target]),
    );
    return [
      state,
      {
        name: nameOf(state),
        stated: sumOf([...first, ...afterMove(model, column, term)]),
        constant: sum([amount, ...stops]),
        factors: new Map(moves.filter(([target]) => goesOn(target))),
        solution: solution[state],
      },
    ];
  });
  const stopping = [...policy.keys()].filter((state) => !goesOn(state) && program.reachable.has(state));
  const known = stopping.map((state) => line(nameOf(state), given(ofStop?.[state] ?? ZERO)));
  return [
    ...(known.length ? [{ kind: "values", lines: known } as const] : []),
    ...solved(new Map(equations)),
  ];
}

function tallyParts(trace: Trace, policy: Policy, { worths, moves }: Prices): Part[] {
  const going = policy.some((column) => column !== STOP);
  const next = `${isDiscounted(trace.model) ? "the discount γ times " : ""}the mean`;
  return [
    {
      title: "Worth W of each state",
      text: going
        ? `Where the rule stops, W is the reward. Where it goes on, W is minus the cost, plus ${next} worth of the next state.`
        : "The worth is the expected net reward from a state under this rule. Where it stops, that is just the reward.",
      groups: equationsFor(trace, policy, {
        letter: "W",
        solution: worths,
        ofMove: (column) => [negate(column.cost), paid(column)],
        ofStop: trace.program.rewards,
      }),
    },
    {
      title: "Moves to come M",
      text: going
        ? `Where the rule stops, M is 0. Where it goes on, M is this one move, plus ${next} M of the next state.`
        : "M is the mean number of moves still to be made from a state. Where the rule stops, there are none.",
      groups: equationsFor(trace, policy, {
        letter: "M",
        solution: moves,
        ofMove: () => [ONE, [number(ONE)]],
        ofStop: null,
      }),
    },
  ];
}

function againstBudget({ alpha, last, spare, stages }: Trace, index: number): string | undefined {
  if (!alpha) return undefined;
  const budget = `the budget α, which is ${amountText(alpha, true)}`;
  if (index > last) return `That is over ${budget}. So the last switch can be made only in part.`;
  const uses = index === last ? !spare : amounts.same(stages[index].time, alpha);
  return uses ? `That is exactly ${budget}.` : `That is under ${budget}.`;
}

function totalsPart(trace: Trace, index: number, { worths, moves }: Prices, going: number): Part {
  const { starts, initial } = trace.program;
  const { value, time } = trace.stages[index];
  const fromStart = (of: ByState): Expression[] =>
    termsOf(
      starts.flatMap((state) =>
        [of(state)].flatMap((term) => (term ? { ...term, chance: initial[state] } : [])),
      ),
    );
  const [only] = starts.length === 1 ? starts : [];
  const weigh =
    only === undefined
      ? "Weigh W and M by the chance β of starting in each state."
      : `The process starts in ${stateName(trace.model, only)}, so the value is W there, and the moves are M there.`;
  const leftOut =
    trace.whole || going === 0
      ? ""
      : `The worths W and moves to come M solve ${plural(going, "linear equation")} each, one for each state that goes on. `;
  return {
    title: "Value and time of this rule",
    text: `${leftOut}${weigh} The clock reads 1 at the start, so the mean stopping time E[τ] is 1 more than the moves.`,
    groups: [
      {
        kind: "lines",
        lines: [
          resultLine(words("value"), sumOf(fromStart((state) => ({ amount: worths[state] }))), value),
          resultLine(symbol("E[τ]"), sumOf([number(ONE), sumOf(fromStart(nonZero(moves)))]), time),
        ],
      },
    ],
    conclusion: againstBudget(trace, index),
    wide: true,
  };
}

/** What a stage's rule earns and how long it takes, from its equations. */
export function ruleParts(trace: Trace, index: number, prices: Prices): Part[] {
  const { policy: trail }: Stage = trace.stages[index];
  const policy = policyOf(trail);
  const going = columnsIn(trace.program, policy).length;
  return [...(trace.whole ? tallyParts(trace, policy, prices) : []), totalsPart(trace, index, prices, going)];
}
