import fc from "fast-check";
import { expect, test } from "vitest";
import { replayAgrees } from "../src/analysis/verify.ts";
import { floats } from "../src/model/field.ts";
import { fractionText } from "../src/model/number-text.ts";
import { toNumber } from "../src/model/rational.ts";
import { cornersOf } from "../src/solver/curve.ts";
import { floatAnswerAt } from "../src/solver/curves.ts";
import { alphas, modelOf, runs, tiedStates } from "./support/models.ts";
import { deterministicOutcomes, fraction, isAttained, replaySolution, supremum } from "./support/oracle.ts";
import { inFloatsOnly, solve } from "./support/solve.ts";

function forSolvedModels(count, check, most) {
  fc.assert(
    fc.property(tiedStates(most), alphas, (states, alpha) => {
      const model = modelOf(states);
      const { corners, answers } = solve(model, alpha);
      check({ states, model, alpha, corners, solution: answers[0].exact, verified: answers[0].verified });
    }),
    runs(count),
  );
}

test("V is concave and never falls", () => {
  forSolvedModels(300, ({ corners }) => {
    const points = corners.map(({ exact }) => [fraction(exact.alpha), fraction(exact.value)]);
    const chords = points
      .slice(1)
      .map(([alpha, value], k) => value.sub(points[k][1]).div(alpha.sub(points[k][0])));
    const slopes = [...chords, fraction(corners.at(-1).exact.slope)];
    expect(slopes.at(-1).gte(0)).toBe(true);
    expect(slopes.slice(1).every((slope, k) => slope.lt(slopes[k]))).toBe(true);
  });
});

test("the value, and whether any rule attains it, agree with GLPK", () => {
  const seen = new Set();
  forSolvedModels(600, ({ model, alpha, solution }) => {
    expect(toNumber(solution.value)).toBeCloseTo(supremum(model, alpha), 8);
    expect(solution.attained).toBe(isAttained(model, alpha));
    seen.add(solution.attained);
  });
  expect(seen.size).toBe(2);
});

test("the rule earns the value within the budget, randomising in at most one state", () => {
  forSolvedModels(
    1000,
    ({ model, alpha, solution, verified }) => {
      const { value, time } = replaySolution(model, solution);
      const best = fraction(solution.value);
      expect(verified).toBe(true);
      expect(time.equals(fraction(solution.expectedTime)) && time.lte(fraction(alpha))).toBe(true);
      expect(value.equals(fraction(solution.earned))).toBe(true);
      if (solution.attained) {
        expect(value.equals(best)).toBe(true);
        const mixing = solution.states.filter(
          ({ stopped, running }) => [stopped, ...running].filter((x) => x.n > 0n).length > 1,
        );
        expect(mixing.length).toBeLessThanOrEqual(1);
      } else
        expect(value.lt(best) && (best.equals(0) || best.sub(value).lte(best.abs().div(1000)))).toBe(true);
    },
    8,
  );
});

test("the duality gap is zero", () => {
  forSolvedModels(300, ({ model, alpha, solution }) => {
    const price = fraction(solution.multiplier);
    const worth = model.states.map((state, i) =>
      fraction(state.reward).add(fraction(solution.states[i].premium)),
    );
    const bound = model.states.reduce(
      (sum, state, i) => sum.add(worth[i].mul(fraction(state.initial))),
      price.mul(fraction(alpha).sub(1)),
    );
    expect(bound.equals(fraction(solution.value))).toBe(true);
  });
});

test("no deterministic rule beats V, or reaches a slack optimum sooner", () => {
  forSolvedModels(
    200,
    ({ model, alpha, solution }) => {
      const best = fraction(solution.value);
      for (const { value, time } of deterministicOutcomes(model).filter(({ time }) =>
        time.lte(fraction(alpha)),
      )) {
        expect(value.lte(best)).toBe(true);
        if (value.equals(best)) expect(time.gte(fraction(solution.expectedTime))).toBe(true);
      }
    },
    4,
  );
});

const cornerTexts = (corners) =>
  corners.map(({ exact }) => [exact.alpha, exact.value, exact.slope].map(fractionText));

test("reordering states changes neither the curve nor attainment", () => {
  forSolvedModels(300, ({ states, alpha, corners, solution }) => {
    const reversed = solve(modelOf(states.toReversed()), alpha);
    expect(cornerTexts(reversed.corners)).toEqual(cornerTexts(corners));
    expect(reversed.answers[0].solution.attained).toBe(solution.attained);
  });
});

const rescaled = (states, unit, offset) =>
  states.map((state) => ({
    ...state,
    reward: `${state.reward + offset}${unit}`,
    actions: state.actions.map((action) => ({ ...action, cost: `${action.cost}${unit}` })),
  }));

test.each([
  ["e-9", 0],
  ["e12", 0],
  ["e0", 1e9],
])("rewards in units of 1%s, plus %d, move the value and keep the rule", (unit, offset) => {
  forSolvedModels(150, ({ states, alpha, solution }) => {
    const moved = solve(modelOf(rescaled(states, unit, offset)), alpha).answers[0].exact;
    const factor = unit === "e-9" ? "1/1000000000" : Number(`1${unit}`);
    expect(fraction(moved.value).equals(fraction(solution.value).add(offset).mul(factor))).toBe(true);
    expect(moved.attained).toBe(solution.attained);
    const flows = ({ states }) => states.map((state) => state.running.map(fractionText));
    if (solution.attained) expect(flows(moved)).toEqual(flows(solution));
  });
});

test.each(["e0", "e-9", "e12"])("floats alone find the same curve, in units of 1%s", (unit) => {
  fc.assert(
    fc.property(tiedStates(14), alphas, (states, alpha) => {
      const model = modelOf(rescaled(states, unit, 0));
      const { corners, answers } = solve(model, alpha);
      const curve = inFloatsOnly(model);
      expect(cornersOf(floats, curve.rounded).map((corner) => corner.alpha)).toEqual(
        corners.map((c) => expect.closeTo(c.alpha, 7)),
      );
      const solution = floatAnswerAt(model, curve, toNumber(alpha)).solution;
      expect(solution.value / Number(`1${unit}`)).toBeCloseTo(
        answers[0].solution.value / Number(`1${unit}`),
        9,
      );
      expect(solution.attained).toBe(answers[0].solution.attained);
      expect(replayAgrees(model, solution)).toBe(true);
    }),
    runs(300),
  );
});
