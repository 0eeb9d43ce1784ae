/** A queue that grows with chance up/outOf and else shrinks. Each further pair [up, cost] is another action. */
export function queueStates(size, outOf, rates, { start = 0, reward = (i) => i * i } = {}) {
  return Array.from({ length: size }, (_, i) => ({
    name: `${i}`,
    initial: Number(i === start),
    reward: reward(i),
    actions: rates.map(([up, cost = 0], a) => ({
      name: `a${a}`,
      cost: typeof cost === "function" ? cost(i) : cost,
      next: [
        [`${Math.max(0, i - 1)}`, `${outOf - up}/${outOf}`],
        [`${Math.min(size - 1, i + 1)}`, `${up}/${outOf}`],
      ],
    })),
  }));
}

export const ruinStates = (size, outOf, up) =>
  queueStates(size, outOf, [[up]], { start: size >> 1, reward: (i) => Number(i === size - 1) }).map(
    (state, i) => (i === 0 || i === size - 1 ? { ...state, actions: [] } : state),
  );
