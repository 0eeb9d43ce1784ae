import { total } from "../model/field.ts";
import { Factored } from "../solver/factored.ts";
import { STOP } from "../solver/policy.ts";
import { type FindArrivals, forEachMove } from "./evaluate.ts";

/** Finds arrivals in floats with sparse factors, which a large model needs. */
export const sparseArrivals: FindArrivals<number> = (field, model, rule, going, start) => {
  // The states that go on are numbered by their place in `going`, and one more stands for every way out.
  const exit = going.length;
  const slots = new Map(going.map((state, slot) => [state, slot]));
  const [first, targets, chances]: number[][] = [[0], [], []];
  for (const [slot, state] of going.entries()) {
    const { stop, go } = rule[state];
    const row = new Map([[exit, stop + (1 - model.discount) * total(field, go)]]);
    forEachMove(field, model, rule, state, (target, probability) => {
      const to = slots.get(target) ?? exit;
      if (to !== slot) row.set(to, (row.get(to) ?? 0) + probability);
    });
    targets.push(...row.keys());
    chances.push(...row.values());
    first.push(targets.length);
  }
  const moves = {
    size: exit + 1,
    ending: 0,
    first: Int32Array.from(first),
    targets: Int32Array.from(targets),
    chances: Float64Array.from(chances),
  };
  const policy = Int32Array.from([...going.keys(), STOP]);
  const arrivals = new Factored(moves, policy).visits(Float64Array.from([...going.map((i) => start[i]), 0]));
  return arrivals.every(Number.isFinite) ? [...arrivals] : null;
};
