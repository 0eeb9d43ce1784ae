import { parseNumber } from "../../model/number-text.ts";
import { type Amount, amounts, amountText, floatOf, signOf } from "./amount.ts";
import type { Coin } from "./coin.ts";
import { stateName, switchText } from "./names.ts";
import { type Candidate, ties } from "./prices.ts";
import type { Contest } from "./switches.ts";
import type { Trace } from "./trace.ts";

/** The reason for a wrong answer never gives the right one. */
export interface Judgement {
  readonly right: boolean;
  readonly reason: string;
}

const wrong = (reason: string): Judgement => ({ right: false, reason });

/** A null pick says that no switch adds value. */
export function judgeSwitch(
  { model }: Trace,
  { candidates, winner }: Contest,
  pick: Candidate | null,
): Judgement {
  if (pick === winner) return { right: true, reason: "Right." };
  if (!pick) return wrong("Some switch does add value. Work out each extra value, and look for one above 0.");
  if (signOf(pick.value) <= 0 || pick.ratio === null)
    return wrong(`Its extra value is ${amountText(pick.value)}, so that switch adds nothing for its time.`);
  const { ratio, value } = pick;
  const beaten = candidates.some(
    (other) => other.ratio !== null && !ties(other, pick) && amounts.compare(other.ratio, ratio) > 0,
  );
  if (!beaten) {
    const taken = winner
      ? ` The working goes on with another that is as good: ${switchText(model, winner.column)}.`
      : "";
    return { right: true, reason: `Right: no ratio is better.${taken}` };
  }
  return wrong(
    candidates.every((other) => amounts.compare(other.value, value) <= 0)
      ? `No switch adds more value, but time is what is scarce. Its ratio is ${amountText(ratio)}, and another gives more for each unit of time.`
      : `It does add value, at a ratio of ${amountText(ratio)}. But another switch has a better ratio.`,
  );
}

export const coinQuestion = ({ model }: Trace, { column, old }: Coin): string =>
  old
    ? `With what chance w should the rule still ${switchText(model, old)}, at each visit?`
    : `With what chance δ should the rule stop in ${stateName(model, column.state)}, at each visit?`;

export const coinRecipe = ({ last }: Trace, { old }: Coin): string =>
  `Divide the time that step ${last + 1} leaves by the switch’s extra time: that is x, its mean number of uses. Then count the arrivals in each state, from β and from the moves. In the coin’s state, ${old ? "the rest of them take the old action, and w is their share" : "the rest of them stop, which is y, and δ is y ÷ (x + y)"}.`;

/** Two decimals will do, if they are rounded rightly and are not all zeros. */
const COARSEST = 0.005;
const CLOSE = 5e-4;

export function judgeChance({ old, newUses, oldUses, chance, weight }: Coin, typed: string): Judgement {
  const parsed = parseNumber(typed);
  if (typed.trim() === "") return wrong("Type a number, such as 0.25 or 1/4.");
  if (!parsed.value) return wrong(parsed.error);
  const guess = floatOf(parsed.value);
  const distance = (amount: Amount): number => Math.abs(guess - floatOf(amount));
  const rounding = parsed.rounding <= COARSEST * 1.001 && guess > 0 && guess < 1 ? parsed.rounding : 0;
  const matches = (amount: Amount): boolean =>
    distance(amount) <=
    Math.max(rounding * 1.001, CLOSE * Math.min(floatOf(amount), Math.abs(1 - floatOf(amount))));

  const { one, subtract, divide } = amounts;
  const [letter, kept, formula] = old
    ? ["w", "the old action’s x", "that x over both x together"]
    : ["δ", "y", "y ÷ (x + y)"];
  const once = `a coin tossed once, before the start. ${letter} is tossed at every visit: it is ${formula}.`;
  const slips: (readonly [Amount | null, string])[] = [
    [weight, `That is the weight of the earlier rule in a mixture of the two rules: ${once}`],
    [
      subtract(one, chance),
      `That is the chance of ${old ? "the new action" : "going on"}. ${letter} is the chance of the other choice.`,
    ],
    [oldUses, `That is ${kept} itself. Divide it by all the arrivals in that state.`],
    [newUses, `That is x, the mean number of uses of the switch. ${letter} is ${formula}.`],
    [
      weight === null ? null : subtract(one, weight),
      `That is the weight of the later rule in a mixture of the two rules: ${once}`,
    ],
    [divide(oldUses, newUses), `That is the odds. Divide by all the arrivals: ${letter} is ${formula}.`],
  ];
  const slip = slips.find(
    ([amount]) =>
      amount !== null && matches(amount) && (!matches(chance) || distance(amount) < distance(chance) / 10),
  );
  if (slip) return wrong(slip[1]);
  if (matches(chance)) return { right: true, reason: `Right: it is ${amountText(chance)}.` };
  if (guess < 0 || guess > 1) return wrong("A chance lies between 0 and 1.");
  if (distance(chance) < 0.05 * floatOf(chance))
    return wrong("That is close. Keep more digits, or give a fraction.");
  return wrong(
    `Not yet. The time left, divided by the switch’s extra time, is its x. The arrivals in that state then give ${kept}, and ${letter} is ${formula}.`,
  );
}
