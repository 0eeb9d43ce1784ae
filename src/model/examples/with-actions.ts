import type { Draft, Position } from "../draft.ts";
import { type ActionSketch, buildDraft } from "./build.ts";

function attempt(name: string, cost: number, from: string, to: string, percent: number): ActionSketch {
  return {
    name,
    cost,
    next: [
      [from, (100 - percent) / 100],
      [to, percent / 100],
    ],
  };
}

export const search = (): Draft =>
  buildDraft(
    {
      name: "A search: fast or cheap",
      description:
        "Find the trail, then the lost hiker. Flying is fast and dear; walking is slow and cheap. Notice that here the coin chooses between two actions, and not between stopping and going on.",
      alpha: "4",
    },
    [
      {
        name: "no clue",
        initial: 1,
        position: [0, 0],
        actions: [attempt("fly", 4, "no clue", "trail", 80), attempt("walk", 0.5, "no clue", "trail", 25)],
      },
      {
        name: "trail",
        position: [1, 0.5],
        actions: [attempt("fly", 3, "trail", "found", 90), attempt("walk", 0.4, "trail", "found", 40)],
      },
      { name: "found", reward: 16, position: [0, 1] },
    ],
  );

/** Each cell's name; a blank one is a rock. */
const MAP = [
  ["A3", "B3", "C3", "goal"],
  ["A2", "", "C2", "pit"],
  ["A1", "B1", "C1", "D1"],
];
const EXITS: Partial<Record<string, number>> = { goal: 1, pit: -1 };
const HEADINGS: readonly (readonly [string, Position])[] = [
  ["up", [0, -1]],
  ["right", [1, 0]],
  ["down", [0, 1]],
  ["left", [-1, 0]],
];

function gridMoves([x, y]: Position): ActionSketch[] {
  return HEADINGS.map(([name, [dx, dy]]) => {
    const tenths = new Map<string, number>();
    for (const [across, down, share] of [
      [dx, dy, 8],
      [dy, dx, 1],
      [-dy, -dx, 1],
    ]) {
      const target = MAP[y + down]?.[x + across] || MAP[y][x];
      tenths.set(target, (tenths.get(target) ?? 0) + share);
    }
    return { name, cost: 0.04, next: [...tenths].map(([target, share]) => [target, share / 10]) };
  });
}

export const slipperyGrid = (): Draft =>
  buildDraft(
    {
      name: "A slippery grid",
      description:
        "From C1, reach the goal and miss the pit. One move in five slips sideways. Notice that a short budget sends you up past the pit, and a long one the safe way round the rock.",
      alpha: "6",
    },
    MAP.flatMap((row, y) =>
      row.flatMap((name, x) =>
        name
          ? {
              name,
              initial: name === "C1" ? 1 : 0,
              reward: EXITS[name],
              position: [x, y] as const,
              actions: name in EXITS ? [] : gridMoves([x, y]),
            }
          : [],
      ),
    ),
  );
