import { expect, test } from "vitest";
import { paper } from "../src/model/examples/paper.ts";
import { withUpdate } from "../src/store/results.ts";
import { Engine } from "../src/worker/engine.ts";
import { caseDraft, modelOf } from "./support/models.ts";
import { highs } from "./support/solve.ts";

test("a newer request cancels an older one, and HiGHS's answer comes first", async () => {
  const updates = [];
  const engine = new Engine(highs, (update) => updates.push(update));
  await Promise.all([engine.solve(1, modelOf(caseDraft("pig")), 3), engine.solve(2, modelOf(paper()), 3)]);
  expect(new Set(updates.map((update) => update.request))).toEqual(new Set([2]));
  const { first } = updates[0];
  expect(first.value).toBeCloseTo(47 / 15, 12);
  expect(first.multiplier).toBeCloseTo(1 / 15, 12);
  expect(first.states[1].stopProbability).toBeCloseTo(129 / 574, 12);
  expect(await engine.replay(1, first)).toBeNull();
  expect(await engine.replay(2, first)).toBe(true);
  expect(await engine.replay(2, { ...first, earned: 3.134 })).toBe(false);
});

test("a late reply never replaces a newer one", () => {
  const model = modelOf(paper());
  const newer = withUpdate(null, model, { request: 2, stage: "done" });
  expect(withUpdate(newer, model, { request: 1, stage: "done" })).toBe(newer);
});
