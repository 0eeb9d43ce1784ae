import { describe, expect, test } from "vitest";
import { replayAgrees } from "../src/analysis/verify.ts";
import { floats } from "../src/model/field.ts";
import { fractionText } from "../src/model/number-text.ts";
import { toNumber } from "../src/model/rational.ts";
import { cornersOf } from "../src/solver/curve.ts";
import { floatAnswerAt } from "../src/solver/curves.ts";
import { loadProgram } from "../src/solver/highs.ts";
import { caseDraft, cases, exact, modelOf } from "./support/models.ts";
import { fraction, replaySolution } from "./support/oracle.ts";
import { highs, inFloatsOnly, solve } from "./support/solve.ts";

function expectNear(value, text) {
  const right = toNumber(exact(text));
  expect(Math.abs(value - right)).toBeLessThanOrEqual(1e-10 * Math.abs(right));
}

describe.each(cases)("$name", ({ name, expected }) => {
  const model = modelOf(caseDraft(name));

  test("has the known values and corners in exact fractions, and rules that earn them", () => {
    const { answers, corners } = solve(model, ...expected.solutions.map(({ alpha }) => exact(alpha)));
    for (const [k, { value, attained, alpha }] of expected.solutions.entries()) {
      expect(fractionText(answers[k].exactValue)).toBe(value);
      expect(answers[k]).toMatchObject({ verified: true, solution: { attained } });
      const earned = replaySolution(model, answers[k].exact);
      expect(earned.time.lte(alpha)).toBe(true);
      expect(
        earned.value
          .sub(value)
          .abs()
          .lte(attained ? 0 : fraction(exact(value)).abs().div(1000)),
      ).toBe(true);
    }
    if (!expected.curve) return;
    expect(corners.map((c) => [c.exact.alpha, c.exact.value].map(fractionText))).toEqual(
      expected.curve.points,
    );
    expect(fractionText(corners.at(-1).exact.slope)).toBe(expected.curve.finalSlope);
  });

  test("has them in floats alone, as a model too large for fractions would", () => {
    const curve = inFloatsOnly(model);
    for (const { alpha, value, attained } of expected.solutions) {
      const solution = floatAnswerAt(model, curve, toNumber(exact(alpha))).solution;
      expectNear(solution.value, value);
      expect(solution.attained).toBe(attained);
      expect(replayAgrees(model, solution)).toBe(true);
    }
    if (expected.curve) expect(cornersOf(floats, curve.rounded)).toHaveLength(expected.curve.points.length);
  });

  test("has the known values from HiGHS", () => {
    const program = loadProgram(highs, model);
    for (const { alpha, value } of expected.solutions)
      expectNear(program.solve(toNumber(exact(alpha))).optimum.solution.value, value);
    program.dispose();
  });
});

test("the paper's example has the paper's x and δ", () => {
  const { states, multiplier } = solve(modelOf(caseDraft("paper")), exact(3)).answers[0].exact;
  expect(states.map((state) => fractionText(state.running[0]))).toEqual(["0", "89/156", "113/156", "55/78"]);
  expect(states.map((state) => fractionText(state.stopProbability))).toEqual(["1", "129/574", "0", "0"]);
  expect(fractionText(multiplier)).toBe("1/15");
});
