import { expect, test } from "vitest";
import { chainOf } from "../src/solver/chain.ts";
import { answerAt } from "../src/solver/curves.ts";
import { programOf } from "../src/solver/program.ts";
import { withUpdate } from "../src/store/results.ts";
import { Engine } from "../src/worker/engine.ts";
import { caseDraft, exact, modelOf, paper } from "./support/models.ts";
import { highs } from "./support/solve.ts";

test("a newer request cancels an older one, and HiGHS checks even a proved answer", async () => {
  const updates = [];
  const engine = new Engine(highs, (update) => updates.push(update));
  await Promise.all([engine.solve(1, modelOf(caseDraft("pig")), 3), engine.solve(2, modelOf(paper()), 3)]);
  expect(new Set(updates.map((update) => update.request))).toEqual(new Set([2]));
  const model = modelOf(paper());
  const result = updates.reduce((earlier, update) => withUpdate(earlier, model, update), null);
  const first = answerAt(model, result, exact(3)).solution;
  const opinion = await engine.secondOpinion(2, first, null);
  expect(opinion).toMatchObject({
    status: "optimal",
    comparison: "agrees",
    objective: expect.closeTo(47 / 15, 12),
  });
  expect(opinion.iterations).toBeGreaterThan(0);
  expect((await engine.standIn(2, 3)).solution.value).toBeCloseTo(47 / 15, 12);
  expect(first.value).toBeCloseTo(47 / 15, 12);
  expect(first.multiplier).toBeCloseTo(1 / 15, 12);
  expect(first.states[1].stopProbability).toBeCloseTo(129 / 574, 12);
  expect(await engine.replay(1, first)).toBeNull();
  expect(await engine.replay(2, first)).toBe(true);
  expect(await engine.replay(2, { ...first, earned: 3.134 })).toBe(false);
});

test("a late reply never replaces a newer one", () => {
  const model = modelOf(paper());
  const chain = chainOf(programOf(model));
  const newer = withUpdate(null, model, { request: 2, stage: "done", chain });
  expect(withUpdate(newer, model, { request: 1, stage: "done", chain })).toBe(newer);
});
