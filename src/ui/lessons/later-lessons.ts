import { sum } from "d3";
import { formatProbability, formatDecimal as n } from "../../model/display.ts";
import { type Lesson, order } from "./lesson.ts";
import { freeGarden, garden, paper, paperWithCostAdded, search } from "./models.ts";

export const visits: Lesson = {
  id: "visits",
  title: "Counting visits makes it linear",
  summary: "Occupation measures turn the choice of a rule into a linear program.",
  steps: [
    {
      model: paper,
      alpha: "3",
      view: { edgeWeight: "flow" },
      text: ({ state }) =>
        `Forget the order of events and just count. Take state 2. The mean number of times that the chain goes on from there is x = ${n(state("2").running, 3)}, and it ends there with probability y = ${n(state("2").stopped, 3)}. Whatever arrives does one or the other, as the bars below show. The arrows now carry these counts.`,
    },
    {
      model: paper,
      alpha: "3",
      text: ({ expectedTime }) =>
        `The mean time is E[τ] = ${n(expectedTime)}. What do the x of all four states add up to?`,
      question: {
        options: ["1", "2", "3"],
        right: ({ states }) => Math.round(sum(states, (state) => state.running)) - 1,
        reveal: ({ states }) =>
          `Σx = ${n(sum(states, (state) => state.running))}. A run that stops at time τ has gone on τ − 1 times, so E[τ] = 1 + Σx. The budget is linear in x.`,
      },
    },
    {
      model: paper,
      alpha: "3",
      view: { tab: "program" },
      text: ({ states, value }) =>
        `Like the budget, the value is linear in x: each step from a state adds a fixed amount on average, here ${states.map((state) => n(state.gain)).join(", ")}. Linear value and linear constraints make a linear program, written out below. Its optimum is ${n(value)}, and δ = y ÷ (x + y) gives the rule back.`,
    },
    {
      model: paper,
      alpha: "3",
      view: { tab: "yours" },
      earlySteps: 1,
      text: () =>
        "Could a rule that watches the clock do better? Below, set one δ for time 1 and another for later. Whatever you choose, the last column shows its stationary twin: a rule that ignores the clock, yet has the same counts and so the same value. So the clock never helps.",
    },
  ],
};

export const price: Lesson = {
  id: "price",
  title: "The price of time",
  summary: "The slope λ, and the tie that makes a coin harmless.",
  steps: [
    {
      model: paper,
      alpha: "3",
      view: { tab: "price" },
      text: ({ at }) =>
        `The slope λ of the curve is what you would pay for more time. At α = 1.5 it is ${n(at("1.5").multiplier)} a step. What is it at α = 3?`,
      question: {
        options: ["Lower", "The same", "Higher"],
        right: ({ multiplier, at }) => order(multiplier, at("1.5").multiplier),
        reveal: ({ multiplier }) =>
          `λ = ${n(multiplier)}. The best uses of time are taken first, so each further step buys less, and the curve bends downward.`,
      },
    },
    {
      model: paper,
      alpha: "3",
      view: { tab: "price" },
      text: ({ randomising: [state] }) =>
        `Drop the budget, and charge λ for every step. In state ${state.name}, where the coin is tossed, stopping pays ${n(state.reward)}. What is going on worth there?`,
      question: {
        options: ["Less", "Exactly the same", "More"],
        right: ({ randomising: [state] }) => order(state.worths[0], state.reward),
        reveal: ({ randomising: [state] }) =>
          `It is worth ${n(state.worths[0])}: a tie. If either choice were better, a coin would throw value away. As it is, δ = ${formatProbability(state.stop ?? 0)} is free to be whatever uses up the budget.`,
      },
    },
    {
      model: search,
      alpha: "4",
      view: { tab: "price" },
      text: ({ randomising: [state], multiplier }) =>
        `A tie can also be between two actions. In this search, flying is fast and dear, and walking is slow and cheap. At λ = ${n(multiplier, 3)} they are worth ${state.worths.map((worth) => n(worth, 3)).join(" and ")} in the state “${state.name}”, so the coin picks between them.`,
    },
  ],
};

export const care: Lesson = {
  id: "care",
  title: "Where the theorem needs care",
  summary: "A best value that no rule earns, and the sign of c.",
  steps: [
    {
      model: garden,
      alpha: "3",
      text: () =>
        "It costs 1 to pass the gate, and the garden pays 1 for each further step. With α = 3 you have two steps on average. How close to what value can you get?",
      question: {
        options: ["0", "1", "2"],
        right: ({ value }) => Math.round(value),
        reveal: ({ value }) =>
          `V = ${n(value)}. Always entering spends one step on the fee. Enter rarely instead, and stay very long when you do: the mean time is the same, and the fee is hardly ever paid.`,
      },
    },
    {
      model: garden,
      alpha: "3",
      text: () => "Does any rule earn that value exactly?",
      question: {
        options: ["Yes", "No"],
        right: ({ attained }) => (attained ? 0 : 1),
        reveal: ({ earned, state }) =>
          `The rule shown enters with probability ${n(1 - (state("gate").stop ?? 0))} and earns ${n(earned)}. In the limit it never enters, and earns nothing. The linear program misses this: it runs flow round the garden that nothing feeds. The paper’s promise of an optimal rule fails here.`,
      },
    },
    {
      model: freeGarden,
      alpha: "3",
      text: ({ rule, value }) =>
        `Let the step through the gate pay 1 as well. There is no fee to dodge, and a real rule earns ${n(value)}. ${rule} The trouble needs a loop that pays, and a way in that loses.`,
    },
    {
      model: paperWithCostAdded,
      alpha: "3",
      text: ({ value, lastCorner }) =>
        `One more trap. The paper’s formula adds c, but its worked example subtracts it, as we do. Here is that example with c added: a different problem, worth ${n(value)} at α = 3, whose curve rises for ever at ${n(lastCorner.slope, 3)} a step.`,
    },
  ],
};
