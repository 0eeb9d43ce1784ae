import { DEFAULT_ACTION, type Draft } from "../draft.ts";
import { buildDraft } from "./build.ts";

const STATES = [
  { reward: 4, cost: 0.6, row: [0.3, 0.4, 0.1, 0.2], position: [0, 0] },
  { reward: 3, cost: 0.1, row: [0.4, 0.1, 0.2, 0.3], position: [1, 0] },
  { reward: 2, cost: 0.5, row: [0.2, 0.3, 0.4, 0.1], position: [1, 1] },
  { reward: 2, cost: 0.4, row: [0.3, 0.3, 0.1, 0.3], position: [0, 1] },
] as const;

export const paper = (): Draft =>
  buildDraft(
    {
      name: "The paper’s example",
      description:
        "In each state, stop and collect r, or pay c and move on. Notice that just one state tosses a coin. As in Horiguchi’s worked example, c is subtracted; the paper’s value 611/195 = 47/15.",
      alpha: "3",
    },
    STATES.map(({ reward, cost, row, position }, index) => ({
      name: `${index + 1}`,
      initial: 0.25,
      reward,
      position,
      actions: [{ name: DEFAULT_ACTION, cost, next: row.map((p, target) => [`${target + 1}`, p]) }],
    })),
  );
