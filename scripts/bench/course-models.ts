import { type ActionSketch, buildDraft, type StateSketch } from "../../src/model/build-draft.ts";
import { DEFAULT_ACTION, type Draft } from "../../src/model/draft.ts";

const named = (name: string, alpha: number, states: StateSketch[]): Draft =>
  buildDraft({ name, description: "", alpha: String(alpha) }, states);

const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

const evenOdds = (a: string, b: string): ActionSketch[] => [
  { name: DEFAULT_ACTION, next: [a, b].map((target) => [target, "1/2"]) },
];

/** A put on a price that moves by a twentieth at each step. */
export function binomialTree(size: number): Draft {
  const depth = Math.floor((Math.sqrt(8 * size + 1) - 3) / 2);
  const states = upTo(depth + 1).flatMap((t) =>
    upTo(t + 1).map((ups) => ({
      name: `${t},${ups}`,
      initial: t === 0 ? 1 : 0,
      reward: Math.max(0, 100 - 100 * 1.05 ** (2 * ups - t)).toFixed(4),
      actions: t < depth ? evenOdds(`${t + 1},${ups}`, `${t + 1},${ups + 1}`) : [],
    })),
  );
  return named("Binomial tree", Math.round(depth / 2), states);
}

const HEADINGS = { up: [0, -1], right: [1, 0], down: [0, 1], left: [-1, 0] };

/** From anywhere to the goal in one corner, past scattered pits. One move in five slips sideways. */
export function slipperyGrid(size: number): Draft {
  const side = Math.floor(Math.sqrt(size));
  const inside = (value: number): number => Math.max(0, Math.min(side - 1, value));
  const moves = (x: number, y: number): ActionSketch[] =>
    Object.entries(HEADINGS).map(([name, [dx, dy]]) => {
      const tenths = new Map<string, number>();
      for (const [across, down, share] of [
        [dx, dy, 8],
        [dy, dx, 1],
        [-dy, -dx, 1],
      ]) {
        const target = `${inside(x + across)},${inside(y + down)}`;
        tenths.set(target, (tenths.get(target) ?? 0) + share);
      }
      return { name, cost: 0.01, next: [...tenths].map(([target, share]) => [target, share / 10]) };
    });
  const states = upTo(side * side).map((cell) => {
    const [x, y] = [cell % side, Math.floor(cell / side)];
    const reward = cell === side * side - 1 ? 10 : (7 * x + 13 * y) % 29 === 11 ? -10 : 0;
    return { name: `${x},${y}`, initial: `1/${side * side}`, reward, actions: reward ? [] : moves(x, y) };
  });
  return named("Slippery grid", side, states);
}

/** A fair walk from the middle, with a convex reward, so that the rule goes on in ever more states. */
export function fairWalk(size: number): Draft {
  const middle = size >> 1;
  const states = upTo(size).map((i) => ({
    name: `${i}`,
    initial: i === middle ? 1 : 0,
    reward: Math.abs(i - middle),
    actions: i > 0 && i < size - 1 ? evenOdds(`${i - 1}`, `${i + 1}`) : [],
  }));
  return named("Fair walk", size ** 2 / 16, states);
}
