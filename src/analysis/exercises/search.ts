import type { Draft } from "../../model/draft.ts";
import { amountText } from "../working/amount.ts";
import type { Coin } from "../working/coin.ts";
import type { Trace } from "../working/trace.ts";
import { finishAt, stepCount } from "../working/working.ts";
import type { Dial } from "./dials.ts";
import { axesOf, combinations, draws } from "./draws.ts";
import { digitsOf, type Fault, hasTie, trialOf, valueMark } from "./fairness.ts";
import { chooseLevel, type Level } from "./level.ts";

/** With the model, this decides the variants. */
export interface Recipe extends Partial<Level> {
  readonly count: number;
  readonly seed: number;
  /** Those that are on must have passed `dialError`. */
  readonly dials: readonly Dial[];
}

export const USUAL = { count: 12, seed: 1 } as const;
export const BOUNDS = { count: [1, 500], seed: [0, 4_294_967_295] } as const;

export interface Variant {
  readonly draft: Draft;
  readonly trace: Trace;
  readonly coin: Coin;
}

export interface Found {
  readonly base: Draft;
  readonly recipe: Recipe;
  readonly level: Level;
  /** Fewer than were asked for, if there are not enough. */
  readonly variants: readonly Variant[];
  readonly faults: ReadonlyMap<Fault, number>;
  readonly tried: number;
  readonly exhausted: boolean;
}

/** The search ends after so much effort with nothing to show. */
const PATIENCE = 6000;
/** Once so many in a row have a coin that is taken, there are few new coins left to wait for. */
const MOST_HELD = 25;

export const coinMark = ({ coin }: Variant): string => amountText(coin.chance);

function judged(outcome: Trace | Fault, level: Level, values: ReadonlySet<string>): Trace | Fault {
  if (typeof outcome === "string") return outcome;
  if (level.steps !== null && stepCount(outcome) !== level.steps) return "steps";
  if (values.has(valueMark(outcome))) return "same";
  if (hasTie(outcome)) return "tie";
  return digitsOf(outcome, level.digits) > level.digits ? "long" : outcome;
}

/**
 * Yields the number found so far, so that the caller can pause. Nothing but the last test looks at the count, so a
 * longer list begins with the shorter one. Every V is new, even beside the model's own, which the class may have seen.
 * Variants whose coin is new too come first.
 */
export function* findVariants(base: Draft, recipe: Recipe): Generator<number | null, Found> {
  const axes = axesOf(
    base,
    recipe.dials.filter(({ on }) => on),
  );
  let level = yield* chooseLevel(base, axes, recipe);
  const own = trialOf(base).outcome;
  const values = new Set(typeof own === "string" ? [] : [valueMark(own)]);
  const [coins, faults] = [new Set<string>(), new Map<Fault, number>()];
  const [variants, held]: Variant[][] = [[], []];
  let [tried, idle, heldInRow] = [0, 0, 0];

  for (const draft of draws(base, axes, recipe.seed)) {
    if (variants.length >= recipe.count || idle > PATIENCE) break;
    yield variants.length;
    tried++;
    const { outcome, effort } = trialOf(draft);
    const trace = judged(outcome, level, values);
    if (typeof trace === "string") {
      faults.set(trace, (faults.get(trace) ?? 0) + 1);
      idle += effort;
      continue;
    }
    const variant = { draft, trace, coin: finishAt(trace).coin as Coin };
    idle = 0;
    level = { ...level, steps: stepCount(trace) };
    values.add(valueMark(trace));
    if (heldInRow < MOST_HELD) heldInRow = coins.has(coinMark(variant)) ? heldInRow + 1 : 0;
    coins.add(coinMark(variant));
    (heldInRow === 0 ? variants : held).push(variant);
    if (heldInRow === MOST_HELD) variants.push(...held.splice(0));
  }
  return {
    base,
    recipe,
    level,
    variants: [...variants, ...held].slice(0, recipe.count),
    faults,
    tried,
    exhausted: tried === combinations(axes),
  };
}
