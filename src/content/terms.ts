/** Every word and symbol that the page uses, for someone who has not met it. */
export const TERMS = {
  start: ["Start β", "The chance that the process begins in this state."],
  reward: ["Reward r", "What you collect if you stop in this state."],
  cost: ["Cost c", "What you pay to go on from this state. A negative cost pays you."],
  chance: ["Chance p", "If you go on from the row’s state, the chance of moving to the column’s state."],
  action: ["Action", "A way of going on. A model may have several, each with its own costs and chances."],
  budget: [
    "Time budget α",
    "On average you must stop by step α. The start is step 1 and each move adds one, so α = 1 allows no move. A single run may take longer.",
  ],
  time: [
    "Mean time E[τ]",
    "τ is the step at which you stop: 1 if you stop at once, 2 after one move. E[τ] is its average over many runs.",
  ],
  value: [
    "Best value V",
    "The reward less all costs, on average, under the best rule that keeps to the budget.",
  ],
  supremum: ["Supremum", "A value that rules come as close to as you like, though none earns it."],
  price: [
    "Price of time λ",
    "What a little more budget adds to the best value, for each step. It is the slope of the curve.",
  ],
  stop: [
    "Stop probability δ",
    "The chance that the rule stops, each time it is in this state. Between 0 and 1 it tosses a coin, or “randomises”.",
  ],
  share: ["Action w", "The action taken on going on. If a coin picks it, w is each action’s share."],
  running: ["Goes on x", "How many times, on average, a run goes on from this state."],
  stopped: ["Ends here y", "The chance that a run stops in this state."],
  arrivals: [
    "Arrivals",
    "How many times, on average, a run is in this state: from the start β, or by a move (the inflow). Each time it goes on (x) or stops (y).",
  ],
  corner: [
    "Corner",
    "A budget at which the curve bends. The best rule there needs no coin, and from there on extra time goes to another use.",
  ],
} as const;

export type TermName = keyof typeof TERMS;
