import { describe, expect, test } from "vitest";
import { curvesOf } from "../src/analysis/answer-key.ts";
import { secondOpinion } from "../src/analysis/second-opinion.ts";
import { pricesAgree, replayAgrees } from "../src/analysis/verify.ts";
import { finish } from "../src/model/finish.ts";
import { fractionText } from "../src/model/number-text.ts";
import { randomModel } from "../src/model/random-model.ts";
import { toNumber } from "../src/model/rational.ts";
import { proveBasis } from "../src/solver/basis-proof.ts";
import { isProved } from "../src/solver/exact-curve.ts";
import { loadProgram } from "../src/solver/highs.ts";
import { programOf } from "../src/solver/program.ts";
import { caseDraft, exact, modelOf } from "./support/models.ts";
import { supremum } from "./support/oracle.ts";
import { highs, solve } from "./support/solve.ts";

const step = (name, cost, target) => ({ name, cost, next: [[target, 1]] });
const paper = modelOf(caseDraft("paper"));

describe("paying loops", () => {
  test("a tied detour attains the value for a while, and then nothing does", () => {
    // The garden pays 1 a step but costs 1 to enter. The lane pays 1 a step for two steps.
    const model = modelOf([
      { name: "garden", actions: [step("stay", -1, "garden")] },
      { name: "gate", initial: 1, actions: [step("in", 1, "garden"), step("round", -1, "lane")] },
      { name: "lane", actions: [step("on", -1, "end")] },
      { name: "end" },
    ]);
    const { answers, corners } = solve(model, exact("5/2"), exact(3), exact("3.000000000000000000001"));
    expect(answers.map(({ solution }) => solution.attained)).toEqual([true, true, false]);
    expect(answers[2].solution.unfedLoop).toEqual([0]);
    expect(corners).toHaveLength(1);
  });

  test("a loop that ties with stopping is entered, though the way in gains nothing", () => {
    const model = modelOf([
      { name: "garden", actions: [step("stay", -1, "garden")] },
      { name: "hall", reward: 1, actions: [step("on", 0, "porch")] },
      { name: "porch", actions: [step("on", -3, "garden")] },
      { name: "gate", initial: 1, actions: [step("in", 0, "hall")] },
    ]);
    const [{ solution, verified }] = solve(model, exact(10)).answers;
    expect({ verified, ...solution }).toMatchObject({ verified: true, attained: true, value: 9 });
    expect(solution.states.filter((state) => state.randomises)).toHaveLength(1);
  });
});

describe("extreme numbers", () => {
  test("a piece of length 1e-30 is not skipped", () => {
    const model = modelOf([
      { name: "rare", initial: "1e-30", actions: [step("go", -5, "end")] },
      { name: "usual", initial: `0.${"9".repeat(30)}`, actions: [step("go", -1, "end")] },
      { name: "end" },
    ]);
    expect(solve(model, exact(1)).corners.map((corner) => corner.slope)).toEqual([5, 1, 0]);
  });

  test("a way out of 1e-20 still ends the curve", () => {
    const stay = `0.${"9".repeat(20)}`;
    const model = modelOf([
      {
        name: "a",
        initial: 1,
        actions: [
          {
            name: "go",
            cost: -1,
            next: [
              ["b", stay],
              ["end", "1e-20"],
            ],
          },
        ],
      },
      { name: "b", actions: [step("go", -1, "a")] },
      { name: "end" },
    ]);
    const { corners, answers } = solve(model, exact("1e9"));
    expect(corners.map((corner) => fractionText(corner.exact.alpha))).toEqual(["1", `2${"0".repeat(20)}`]);
    expect(answers[0]).toMatchObject({ verified: true, solution: { value: 1e9 - 1 } });
  });

  test("numbers too small for any float are solved in fractions", () => {
    const model = modelOf([
      { name: "a", initial: 1, actions: [step("go", 0, "b")] },
      { name: "b", reward: "1e-400" },
    ]);
    expect(fractionText(solve(model, exact(2)).answers[0].exactValue)).toBe(`1/1${"0".repeat(400)}`);
  });
});

describe("the checks can fail", () => {
  test("the replay rejects the plain LP's flow round a loop that nothing feeds", () => {
    const model = modelOf(caseDraft("not-attained"));
    const program = loadProgram(highs, model);
    expect(replayAgrees(model, program.solve(3).optimum.solution)).toBe(false);
    program.dispose();
  });

  test("the proof rejects a piece with the wrong price, and one that runs past its corner", () => {
    const program = programOf(paper);
    const [first, second] = curvesOf(paper).exact;
    expect(isProved(program, first)).toBe(true);
    expect(isProved(program, { ...first, slope: second.slope })).toBe(false);
    expect(isProved(program, { ...first, premiums: second.premiums })).toBe(false);
    expect(isProved(program, { ...first, to: second.to })).toBe(false);
  });

  test("HiGHS disagrees with a wrong value, and only a proof outranks it", () => {
    const { solution } = solve(paper, exact(3)).answers[0];
    const program = loadProgram(highs, paper);
    const run = program.solve(1.2);
    program.dispose();
    expect(finish(secondOpinion(paper, run, solution, exact(3)))).toMatchObject({
      comparison: "disagrees",
      upheld: false,
    });
    expect(finish(secondOpinion(paper, run, solution, null))).toMatchObject({
      comparison: "disagrees",
      upheld: true,
    });
  });

  test("where HiGHS is silent, prices that leave something to gain do not uphold a value", () => {
    const { solution } = solve(paper, exact(3)).answers[0];
    const silent = { status: "error", iterations: 0, optimum: null };
    const upheld = (claim) => finish(secondOpinion(paper, silent, claim, exact(3))).upheld;
    expect([upheld(solution), upheld({ ...solution, value: 3.1 })]).toEqual([true, false]);
    const idle = solve(paper, exact(1)).answers[0].solution;
    expect(pricesAgree(paper, { ...idle, alpha: 3, multiplier: 0 })).toBe(false);
  });

  test("HiGHS's basis is proved where it is optimal, and only there", () => {
    const program = loadProgram(highs, paper);
    const { basis } = program.solve(3).optimum;
    program.dispose();
    expect(fractionText(finish(proveBasis(programOf(paper), basis, exact(3))))).toBe("47/15");
    expect(finish(proveBasis(programOf(paper), basis, exact(5)))).toBeNull();
    expect(finish(proveBasis(programOf(paper), { columns: [], rows: [] }, exact(3)))).toBeNull();
  });
});

test.each([
  [40, true, true],
  [200, false, true],
  [600, false, false],
])("%d states agree with GLPK (exact curve: %s, exact value: %s)", (states, hasExactCurve, hasExactValue) => {
  const model = modelOf(randomModel({ states, actions: 3, successors: 5, seed: 1 }));
  const [answer] = solve(model, exact(3)).answers;
  expect(answer.solution.value).toBeCloseTo(supremum(model, exact(3)), 8);
  expect([answer.verified, answer.exact !== null, answer.exactValue !== null]).toEqual([
    true,
    hasExactCurve,
    hasExactValue,
  ]);
  if (hasExactValue) expect(toNumber(answer.exactValue)).toBeCloseTo(answer.solution.value, 10);
});
