import { range } from "d3";
import type { Draft } from "../draft.ts";
import { fractionText } from "../number-text.ts";
import { ratio } from "../rational.ts";
import { type ActionSketch, buildDraft } from "./build.ts";

const fraction = (n: number, d: number): string => fractionText(ratio(n, d));

const OFFERS = [
  [180, 0.15, [0, 1.7]],
  [200, 0.25, [-0.35, 0.65]],
  [220, 0.3, [0.6, 0]],
  [240, 0.2, [1.55, 0.65]],
  [260, 0.1, [1.2, 1.7]],
] as const;

export const house = (): Draft =>
  buildDraft(
    {
      name: "Selling a house",
      description:
        "Each week brings a fresh offer, in thousands. Accept it, or pay 3 in upkeep and wait for the next. Notice that the rule is a threshold, and that the coin is tossed at the offer on its edge.",
      alpha: "2.5",
    },
    OFFERS.map(([offer, chance, position]) => ({
      name: `${offer}`,
      initial: chance,
      reward: offer,
      position,
      actions: [
        { name: "wait", cost: 3, next: OFFERS.map(([next, probability]) => [`${next}`, probability]) },
      ],
    })),
  );

const APPLICANTS = 6;

export function secretary(): Draft {
  const onRing = (k: number): [number, number] => {
    const angle = Math.PI * (0.5 + (2 * k) / (APPLICANTS + 1));
    return [Number(Math.cos(angle).toFixed(2)), Number(Math.sin(angle).toFixed(2))];
  };
  return buildDraft(
    {
      name: "The secretary problem",
      description:
        "Six applicants come in random order, and you win only by hiring the best. State k: applicant k is the best so far. A step passes on to the next such leader. Notice that a tight budget has you hire earlier.",
      alpha: "2.25",
    },
    [
      ...range(1, APPLICANTS + 1).map((k) => ({
        name: `${k}`,
        initial: k === 1 ? 1 : 0,
        reward: fraction(k, APPLICANTS),
        position: onRing(k),
        actions: [
          {
            name: "pass",
            next: [
              ...range(k + 1, APPLICANTS + 1).map((j) => [`${j}`, fraction(k, j * (j - 1))] as const),
              ["missed", fraction(k, APPLICANTS)] as const,
            ],
          },
        ],
      })),
      { name: "missed", position: [0, 1] },
    ],
  );
}

const LAST_ROLL = 20;

export function pig(): Draft {
  const roll = (points: number): ActionSketch => ({
    name: "roll",
    next: [...range(2, 7).map((pips) => `${points + pips}`), "bust"].map((target) => [target, "1/6"]),
  });
  // No roll gives a total of 1.
  const totals = [0, ...range(2, LAST_ROLL + 7)];
  return buildDraft(
    {
      name: "A turn of Pig",
      description:
        "Roll a die and add up the pips. A 1 loses them all; holding banks them. Notice in the strips how the total at which to hold climbs with the budget, and stops climbing at 20.",
      alpha: "3.5",
    },
    [
      ...totals.map((points, k) => ({
        name: `${points}`,
        initial: points === 0 ? 1 : 0,
        reward: points,
        position: [Math.floor(k / 4), k % 4] as const,
        actions: points <= LAST_ROLL ? [roll(points)] : [],
      })),
      { name: "bust", position: [6, 3] },
    ],
  );
}

const PRIZES = [0, 2, 4, 3, 10, 0, 6, 4, 3, 3, 0];

export const randomWalk = (): Draft =>
  buildDraft(
    {
      name: "A random walk",
      description:
        "Start at 3 and step to a neighbour on the toss of a fair coin. Stop anywhere for the prize r; both ends absorb. Notice that extra time is spent walking further from the start, on the chance of coming back to the 10.",
      alpha: "2.5",
    },
    PRIZES.map((reward, k) => {
      const row = Math.floor(k / 4);
      return {
        name: `${k}`,
        initial: k === 3 ? 1 : 0,
        reward,
        position: [row % 2 ? 3 - (k % 4) : k % 4, row],
        actions:
          k % (PRIZES.length - 1)
            ? [
                {
                  name: "step",
                  next: [
                    [`${k - 1}`, 0.5],
                    [`${k + 1}`, 0.5],
                  ],
                },
              ]
            : [],
      };
    }),
  );

const LONGEST_LEAD = 4;

export function sequentialTest(): Draft {
  const name = (lead: number): string => (lead > 0 ? `+${lead}` : `${lead}`.replace("-", "−"));
  return buildDraft(
    {
      name: "A sequential test",
      description:
        "A coin favours heads or tails, 2 to 1. The state is heads minus tails, r is the chance of naming the bias rightly, and α − 1 bounds the mean sample size. Notice that the problem is symmetric, yet one side alone randomises.",
      alpha: "5.5",
    },
    range(-LONGEST_LEAD, LONGEST_LEAD + 1).map((lead) => {
      // The posterior odds on a bias to heads are 2^lead to 1.
      const [heads, tails] = [2 ** Math.max(0, lead), 2 ** Math.max(0, -lead)];
      const odds = heads + tails;
      const toss: ActionSketch = {
        name: "toss",
        next: [
          [name(lead - 1), fraction(heads + 2 * tails, 3 * odds)],
          [name(lead + 1), fraction(2 * heads + tails, 3 * odds)],
        ],
      };
      const depth = Math.abs(lead);
      return {
        name: name(lead),
        initial: lead === 0 ? 1 : 0,
        reward: fraction(Math.max(heads, tails), odds),
        position: [Math.sign(lead) * [0, 1, 1.3, 1.3, 0.45][depth], [0, 0.2, 1.1, 2, 2.5][depth]],
        actions: depth < LONGEST_LEAD ? [toss] : [],
      };
    }),
  );
}
