import { DEFAULT_ACTION, type Draft } from "../draft.ts";
import { buildDraft } from "./build.ts";

export const garden = (entryCost = 1): Draft =>
  buildDraft(
    {
      name: "A value that no rule attains",
      description:
        "It costs 1 to enter a garden that pays 1 a step. Entering more rarely and staying longer saves on the fee in the same mean time. Notice that the limit, never entering, earns nothing.",
      alpha: "3",
    },
    [
      {
        name: "gate",
        initial: 1,
        position: [0, 0],
        actions: [{ name: DEFAULT_ACTION, cost: entryCost, next: [["garden", 1]] }],
      },
      {
        name: "garden",
        position: [1, 0],
        actions: [{ name: DEFAULT_ACTION, cost: -1, next: [["garden", 1]] }],
      },
    ],
  );

export const blank = (): Draft =>
  buildDraft(
    { name: "", description: "", alpha: "2" },
    ["1", "2", "3"].map((name) => ({
      name,
      initial: name === "1" ? 1 : 0,
      actions: [{ name: DEFAULT_ACTION, next: [[name, 1]] }],
    })),
  );
