import { formatProbability, formatDecimal as n } from "../../model/display.ts";
import { type Lesson, order } from "./lesson.ts";
import { house, paper } from "./models.ts";

export const stopOrGo: Lesson = {
  id: "stop-or-go",
  title: "Stop or go on",
  summary: "What a stopping rule is, and how to read the picture.",
  steps: [
    {
      model: house,
      alpha: "1",
      text: ({ value }) =>
        `You are selling a house. Each circle is an offer you might be holding, and p is the chance that next week brings that one. You may stop and take the offer, or pay 3 and go on. Each circle says what you do there. For now you must take the first offer, so each says stop, and you get ${n(value)} on average.`,
    },
    {
      model: house,
      alpha: "4",
      view: { tab: "price" },
      text: ({ at }) =>
        `Now there is no hurry. You hold an offer of 220, which beats the mean offer of ${n(at("1").value)}. What should you do?`,
      question: {
        options: ["Wait for another", "It makes no difference", "Accept it"],
        right: ({ state }) => order(state("220").reward, state("220").worths[0]),
        reveal: ({ state }) =>
          `Going on is worth ${n(state("220").worths[0], 2)}, costs included. That is far above the mean offer, because you can turn the next one down too. The table below makes this comparison in every state.`,
      },
    },
    {
      model: house,
      alpha: "4",
      text: ({ rule, value, expectedTime }) =>
        `A rule gives each state a probability δ of stopping there: 1 where the circle says stop, and 0 where it says go. ${rule} This earns ${n(value, 2)}, and you look at ${n(expectedTime, 2)} offers on average. Drag the slider left to see what hurry does.`,
    },
  ],
};

export const budget: Lesson = {
  id: "budget",
  title: "A budget on time",
  summary: "What α limits, and what it does not.",
  steps: [
    {
      model: paper,
      alpha: "1",
      text: ({ value }) =>
        `The time τ at which you stop counts from 1, and its mean may be at most α. With α = 1 you must stop wherever the chain starts, and you earn the mean reward, ${n(value)}.`,
    },
    {
      model: paper,
      alpha: "1.2",
      text: () =>
        "Now α = 1.2: a little time to spend. States 3 and 4 pay the least, and going on costs 0.5 from 3 and 0.4 from 4. Where is the time spent?",
      question: {
        options: ["In state 3", "In state 4", "Shared between them"],
        right: ({ state }) => (state("4").running === 0 ? 0 : state("3").running === 0 ? 1 : 2),
        reveal: ({ state }) =>
          `One step from state 4 adds ${n(state("4").gain)} on average, and one from state 3 adds ${n(state("3").gain)}. Scarce time all goes where it buys the most, and the curve is steepest there.`,
      },
    },
    {
      model: paper,
      alpha: "3.9",
      text: ({ value }) =>
        `With α = 3.9 the best value is ${n(value)}. Suppose that the budget were ten times as large. What would happen to the value?`,
      question: {
        options: ["It falls", "It stays the same", "It rises"],
        right: ({ value, at }) => order(at("39").value, value),
        reveal: ({ lastCorner }) =>
          `With no limit on time, the best rule needs only ${n(lastCorner.alpha)} on average. Past that point the budget is slack and the curve is flat.`,
      },
    },
    {
      model: paper,
      alpha: "3",
      view: { tab: "simulate" },
      text: () => "Back to α = 3. How often does a single run take longer than 3?",
      question: {
        options: ["Never", "Less than half the time", "More than half the time"],
        right: ({ chanceOverBudget }) => (chanceOverBudget === 0 ? 0 : chanceOverBudget < 0.5 ? 1 : 2),
        reveal: ({ chanceOverBudget }) =>
          `P(τ > 3) = ${formatProbability(chanceOverBudget)}. The budget limits the mean, so short runs pay for long ones. Press “Play runs” below to watch some.`,
      },
    },
  ],
};

export const coin: Lesson = {
  id: "coin",
  title: "Why toss a coin",
  summary: "Why the best rule randomises, and in only one state.",
  steps: [
    {
      model: paper,
      alpha: "3",
      view: { tab: "why", deterministic: true },
      text: ({ ruleCount, bestDeterministic: { time, value } }) =>
        `Each dot on the plot is a rule with no coins, placed by its mean time and its value. There are ${ruleCount}, counting poor ones off the plot. The best one within α = 3 earns ${n(value)} and uses only ${n(time, 2)}. Can a coin do better?`,
      question: {
        options: ["No, chance only hurts", "It can only match it", "Yes"],
        right: ({ value, bestDeterministic }) => order(value, bestDeterministic.value),
        reveal: ({ value, lastCorner }) =>
          `The next better dot needs ${n(lastCorner.alpha)}, which is too much. A coin blends the two rules, spends exactly the time that is left, and earns ${n(value)}.`,
      },
    },
    {
      model: paper,
      alpha: "1.6",
      view: { deterministic: true },
      text: () =>
        "Try a tighter budget, α = 1.6. In how many of the four states does the best rule toss a coin?",
      question: {
        options: ["None", "One", "Two or more"],
        right: ({ randomising }) => Math.min(2, randomising.length),
        reveal: ({ rule }) =>
          `${rule} With coins in two states you could move time from the one where it buys less to the other, until one coin is gone. One budget needs one coin. Slide α: the orange marks in the strips never overlap.`,
      },
    },
    {
      model: paper,
      alpha: "3",
      view: { tab: "why", deterministic: true },
      text: () =>
        "Suppose that every run had to stop by time 3, and not just on average. What would the best value be, beside V?",
      question: {
        options: ["Lower", "The same", "Higher"],
        right: ({ deadline, value }) => order(deadline, value),
        thenShow: { deadline: true },
        reveal: ({ deadline, value }) =>
          `It is ${n(deadline)}, against ${n(value)}. A deadline cuts off the unlucky runs, which are just the ones with most to gain by going on.`,
      },
    },
  ],
};
