import { multiply, negate, type Rational, sum } from "../../model/rational.ts";
import { policyOf, STOP } from "../../solver/policy.ts";
import type { Column } from "../../solver/program.ts";
import { type Amount, amounts, amountText, isExact, signOf } from "./amount.ts";
import { type Equation, solved } from "./equations.ts";
import {
  type Expression,
  given,
  line,
  minus,
  number,
  over,
  plus,
  resultLine,
  sumOf,
  symbol,
  words,
} from "./line.ts";
import { columnIndex, columnsIn, stateName, switchText } from "./names.ts";
import type { Part } from "./page.ts";
import type { Candidate } from "./prices.ts";
import { discounted, termsOf } from "./sums.ts";
import type { Trace } from "./trace.ts";

/** The state that randomises between the last switch and what the rule did there before. */
export interface Coin {
  readonly column: Column;
  /** The action that it replaces; null for stopping. */
  readonly old: Column | null;
  /** The mean number of uses of each. */
  readonly newUses: Amount;
  readonly oldUses: Amount;
  /** The chance of the old choice at each visit: δ, if that was to stop. */
  readonly chance: Amount;
  /** The share of the earlier rule in a mixture of the two; null if the switch closes a loop. */
  readonly weight: Amount | null;
}

const usesOf = ({ solution }: Trace, { state, action }: Column): Amount =>
  solution.states[state].running[action];
const xOf = ({ model }: Trace, column: Column): Expression => symbol("x", columnIndex(model, column));

export function coinOf(trace: Trace, column: Column, alpha: Rational): Coin {
  const { program, stages, last, solution } = trace;
  const [before, after] = [stages[last], stages.at(last + 1)];
  const old = program.columns[policyOf(before.policy)[column.state]] ?? null;
  const newUses = usesOf(trace, column);
  const oldUses = old ? usesOf(trace, old) : solution.states[column.state].stopped;
  const { add, subtract, divide } = amounts;
  const weight = after ? divide(subtract(after.time, alpha), subtract(after.time, before.time)) : null;
  return { column, old, newUses, oldUses, chance: divide(oldUses, add(oldUses, newUses)), weight };
}

/** β, and the chance of coming from each column in use times its x. `shown` writes that x. */
function arrivals(
  trace: Trace,
  state: number,
  used: readonly Column[],
  shown: (column: Column) => Expression,
): Expression {
  const { model } = trace;
  const terms = used.flatMap((column) => {
    const chance =
      model.states[column.state].actions[column.action].probabilities[column.targets.indexOf(state)];
    return chance ? [{ chance, amount: usesOf(trace, column), shown: shown(column) }] : [];
  });
  const { initial } = model.states[state];
  return sumOf([...(initial.n > 0n ? [given(initial)] : []), ...discounted(model, termsOf(terms))]);
}

/** The balance of each state that goes on, now that the switch's own x is known. */
function balancePart(
  trace: Trace,
  { column: entering, old }: Coin,
  going: readonly Column[],
  uses: Rational,
): Part {
  const shown = (column: Column): Expression => (column === entering ? number(uses) : xOf(trace, column));
  const chanceInto = (state: number, { targets, probabilities }: Column): Rational[] =>
    probabilities.filter((_, k) => targets[k] === state);
  const equations = going.map((column): [number, Equation] => {
    const { state } = column;
    const inflow = arrivals(trace, state, [entering, ...going], shown);
    const fed = chanceInto(state, entering).map((chance) => multiply(chance, uses));
    return [
      state,
      {
        name: xOf(trace, column),
        stated: column === old ? minus(inflow, number(uses)) : inflow,
        constant: sum([trace.program.initial[state], ...fed, ...(column === old ? [negate(uses)] : [])]),
        factors: new Map(
          going.flatMap((from) => chanceInto(state, from).map((chance) => [from.state, chance])),
        ),
        solution: usesOf(trace, column),
      },
    ];
  });
  return {
    title: "Moves x from the other states",
    text: `Where the rule goes on, every arrival leads to a move. So x there is the chance β of starting there, plus the moves that lead there.${old ? ` In ${stateName(trace.model, old.state)}, the old action gets the arrivals that the new one leaves.` : ""}`,
    groups: solved(new Map(equations)),
  };
}

function chancePart(trace: Trace, coin: Coin, going: readonly Column[]): Part {
  const { model } = trace;
  const { column, old, newUses, oldUses, chance } = coin;
  const { name } = model.states[column.state];
  const share = over(number(oldUses), plus(number(newUses), number(oldUses)));
  const left = minus(
    arrivals(trace, column.state, [column, ...going], (own) => number(usesOf(trace, own))),
    number(newUses),
  );
  const rest = line(old ? xOf(trace, old) : symbol("y", name), left, number(oldUses));
  const result = resultLine(old ? symbol("w", columnIndex(model, old)) : symbol("δ", name), share, chance);
  const state = stateName(model, column.state);
  const source = trace.whole
    ? ""
    : " The x of the other states solve their own balance of arrivals and moves.";
  return {
    title: old ? "The coin w" : "The coin δ",
    text: old
      ? `At each visit to ${state}, the chance w that the rule will ${switchText(model, old)} is that action’s share of the moves from there.${source}`
      : `The arrivals in ${state} that do not go on stop there: that is y, the chance of ending in ${state}. The chance δ of stopping at each visit is y ÷ (x + y).${source}`,
    groups: [{ kind: "lines", lines: old && trace.whole ? [result] : [rest, result] }],
  };
}

function weightPart({ stages, last }: Trace, { weight, chance, old }: Coin, alpha: Rational): Part[] {
  if (weight === null) return [];
  const [before, after] = [stages[last], stages[last + 1]].map(({ time }) => number(time));
  const letter = old ? "w" : "δ";
  return [
    {
      title: "Another coin, not to be confused with it",
      text: `One coin tossed before the start, between the rules of steps ${last + 1} and ${last + 2}, earns the same V. It picks the earlier rule with this weight.`,
      groups: [
        {
          kind: "lines",
          lines: [
            resultLine(words("weight"), over(minus(after, given(alpha)), minus(after, before)), weight),
          ],
        },
      ],
      conclusion: amounts.same(weight, chance)
        ? `Here it equals ${letter}, since the switch does not change how often that state is visited. In general the two differ.`
        : `That is not ${letter}, which is ${amountText(chance)} and is tossed anew at every visit.`,
    },
  ];
}

/** From the time that is left to the chance in the coin's state. */
export function coinParts(
  trace: Trace,
  coin: Coin,
  { time }: Candidate,
  spare: Amount,
  alpha: Rational,
): Part[] {
  const { model, program, stages, last } = trace;
  const { column, newUses } = coin;
  const policy = policyOf(stages[last].policy).map((own) =>
    own !== STOP && signOf(usesOf(trace, program.columns[own])) > 0 ? own : STOP,
  );
  const going = columnsIn(program, policy);
  const uses: Part = {
    title: "Uses x of the last switch",
    text: `x is the mean number of times that the rule will ${switchText(model, column)}. Each use takes the extra time found in step ${last + 1}, and together they take the time left.`,
    groups: [
      {
        kind: "lines",
        lines: [line(xOf(trace, column), over(number(spare), number(time)), number(newUses))],
      },
    ],
  };
  const balance =
    trace.whole && going.length > 0 && isExact(newUses) ? [balancePart(trace, coin, going, newUses)] : [];
  return [uses, ...balance, chancePart(trace, coin, going), ...weightPart(trace, coin, alpha)];
}
