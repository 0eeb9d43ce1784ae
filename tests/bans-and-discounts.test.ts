import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { curvesOf } from "../src/analysis/answer-key.ts";
import { deadlineAt, deadlineValues } from "../src/analysis/deadline.ts";
import { bestWithin, deterministicRules } from "../src/analysis/deterministic.ts";
import { survivalOf } from "../src/analysis/law.ts";
import { assessRule } from "../src/analysis/markov-rule.ts";
import { ruleOf } from "../src/analysis/rule.ts";
import { simulate } from "../src/analysis/simulate.ts";
import { replayAgrees } from "../src/analysis/verify.ts";
import { ruleWithEnding, withEnding } from "../src/analysis/with-ending.ts";
import { writeLp } from "../src/formats/write/lp.ts";
import { validateSource } from "../src/formulas/build.ts";
import { floats } from "../src/model/field.ts";
import { finish } from "../src/model/finish.ts";
import { inFloats } from "../src/model/model.ts";
import { fractionText } from "../src/model/number-text.ts";
import { add, ratio, subtract, toNumber } from "../src/model/rational.ts";
import { cornersOf } from "../src/solver/curve.ts";
import { floatAnswerAt } from "../src/solver/curves.ts";
import { bannedDrafts, bannedModels, draftOf, exact, modelOf, runs } from "./support/models.ts";
import {
  deterministicOutcomes,
  fraction,
  isAttained,
  leastTime,
  replay,
  replaySolution,
  supremum,
} from "./support/oracle.ts";
import { highs, inFloatsOnly, solve } from "./support/solve.ts";

const leastAlphaOf = (model) => curvesOf(model).exact[0].from;

/** α is the least possible one, or some sixths more. */
function forSolvedModels(count, most, check) {
  fc.assert(
    fc.property(bannedModels(most), fc.nat(36), (model, sixths) => {
      const alpha = add(leastAlphaOf(model), ratio(sixths, 6));
      const { corners, answers } = solve(model, alpha);
      check({ model, alpha, corners, answer: answers[0], solution: answers[0].exact });
    }),
    runs(count),
  );
}

function expectRealRule(model, alpha, solution) {
  const earned = replaySolution(model, solution);
  expect(earned, "the rule ends, and never stops where that is banned").not.toBeNull();
  const [{ value, time }, best] = [earned, fraction(solution.value)];
  expect(time.equals(fraction(solution.expectedTime)) && (!alpha || time.lte(fraction(alpha)))).toBe(true);
  expect(value.equals(fraction(solution.earned))).toBe(true);
  const coins = solution.states.filter(
    ({ stopped, running }) => [stopped, ...running].filter((x) => x.n > 0n).length > 1,
  );
  if (solution.attained) {
    expect(value.equals(best)).toBe(true);
    expect(coins.length).toBeLessThanOrEqual(alpha ? 1 : 0);
  } else expect(value.lt(best) && (best.equals(0) || best.sub(value).lte(best.abs().div(1000)))).toBe(true);
}

describe("the solver", () => {
  test("refuses just the models in which no rule ends, and starts the curve at GLPK's least time", () => {
    const seen = new Set();
    fc.assert(
      fc.property(bannedDrafts(7), (draft) => {
        const { model, drawn, problems } = validateSource(draft);
        const least = leastTime(drawn);
        seen.add(model ? Math.sign(Math.round(least - 1)) : "endless");
        expect(model !== null).toBe(Number.isFinite(least));
        if (!model) return void expect(problems[0].message).toMatch(/No rule is sure to end.*“s\d”/);
        const from = leastAlphaOf(model);
        expect(toNumber(from)).toBeCloseTo(least, 8);
        if (least > 1.001)
          expect(() => solve(model, subtract(from, exact("1e-30")))).toThrow(/least possible α/);
      }),
      runs(400),
    );
    expect(seen.size).toBe(3);
  });

  test("agrees with GLPK and HiGHS on the value, and with GLPK on whether a rule attains it", () => {
    const seen = new Set();
    forSolvedModels(600, 6, ({ model, alpha, answer, solution }) => {
      expect(toNumber(solution.value)).toBeCloseTo(supremum(model, alpha), 8);
      expect(solution.attained).toBe(isAttained(model, alpha));
      expect(answer).toMatchObject({ verified: true, opinion: { comparison: "agrees" } });
      seen.add(solution.attained);
    });
    expect(seen.size).toBe(2);
  });

  test("gives a rule that earns the value within the budget, with one coin at most", () => {
    forSolvedModels(800, 8, ({ model, alpha, solution }) => expectRealRule(model, alpha, solution));
  });

  test("comes close where the way into a paying loop closes another loop of banned states", () => {
    const go = (name, cost, ...targets) => ({
      name,
      cost,
      next: targets.map((to) => [to, 1 / targets.length]),
    });
    const model = modelOf([
      { name: "home", initial: 1, actions: [go("enter", 5, "hall")] },
      { name: "hall", mayStop: false, actions: [go("leave", 0, "exit"), go("on", 1, "garden")] },
      { name: "garden", mayStop: false, actions: [go("back", 1, "hall"), go("stay", -1, "garden")] },
      { name: "exit" },
    ]);
    const { exact: solution } = solve(model, exact(4)).answers[0];
    expect([fractionText(solution.value), solution.attained]).toEqual(["3", false]);
    expectRealRule(model, exact(4), solution);
  });

  test("with no budget gives the classical value soonest, or says that there is no bound", () => {
    const seen = new Set();
    fc.assert(
      fc.property(bannedModels(7), (model) => {
        const best = supremum(model, null);
        seen.add(Number.isFinite(best));
        if (!Number.isFinite(best)) return void expect(() => solve(model, null)).toThrow(/no bound/);
        const [answer] = solve(model, null).answers;
        expect(answer).toMatchObject({
          verified: true,
          opinion: { comparison: "agrees" },
          solution: { attained: true, multiplier: 0, value: expect.closeTo(best, 8) },
        });
        expect(answer.solution.expectedTime).toBeCloseTo(leastTime(model, best - 1e-11), 5);
        expectRealRule(model, null, answer.exact);
      }),
      runs(400),
    );
    expect(seen.size).toBe(2);
  });

  test("finds the same curve in floats alone", () => {
    forSolvedModels(400, 12, ({ model, alpha, corners, answer }) => {
      const curve = inFloatsOnly(model);
      expect(cornersOf(floats, curve.rounded).map((corner) => corner.alpha)).toEqual(
        corners.map((corner) => expect.closeTo(corner.alpha, 7)),
      );
      const { solution } = floatAnswerAt(model, curve, toNumber(alpha));
      expect(solution.value).toBeCloseTo(answer.solution.value, 9);
      expect(solution.attained).toBe(answer.solution.attained);
      expect(replayAgrees(model, solution)).toBe(true);
      expect(solution.states.filter(({ stopped }, i) => stopped > 0 && !model.states[i].mayStop)).toEqual([]);
    });
  });

  test("lets a discounted rule never stop, in the time 1 + 1/(1 − γ)", () => {
    const annuity = [{ name: "a", initial: 1, actions: [{ name: "on", cost: -1, next: [["a", 1]] }] }];
    const { exact: solution } = solve(modelOf({ ...draftOf(annuity), discount: "0.9" }), null).answers[0];
    expect([solution.value, solution.expectedTime].map(fractionText)).toEqual(["10", "11"]);
  });
});

describe("the analyses", () => {
  test("a deadline is worth the best of all the paths that keep to it", () => {
    const worth = (model, i, steps) => {
      const { mayStop, reward, actions } = model.states[i];
      const going = (steps > 1 ? actions : []).map(({ cost, targets, probabilities }) =>
        targets.reduce(
          (sum, j, k) => sum + model.discount * probabilities[k] * worth(model, j, steps - 1),
          -cost,
        ),
      );
      return Math.max(...(mayStop ? [reward] : []), ...going);
    };
    fc.assert(
      fc.property(bannedModels(5), fc.integer({ min: 1, max: 4 }), (model, steps) => {
        const rough = inFloats(model);
        const best = rough.states.reduce(
          (sum, { initial }, i) => sum + (initial && initial * worth(rough, i, steps)),
          0,
        );
        expect(deadlineAt(finish(deadlineValues(model, steps)), steps)).toBeCloseTo(best, 10);
        expect(best).toBeLessThanOrEqual(supremum(model, exact(steps)) + 1e-9);
      }),
      runs(150),
    );
  });

  test("the best deterministic rule agrees with trying every rule", () => {
    forSolvedModels(150, 4, ({ model, alpha }) => {
      const within = deterministicOutcomes(model).filter(({ time }) => time.lte(fraction(alpha)));
      const best = within.map(({ value }) => value).reduce((a, b) => (a.gt(b) ? a : b));
      const { staircase } = finish(deterministicRules(model));
      expect(fractionText(bestWithin(staircase, alpha).value)).toBe(best.toFraction());
    });
  });

  test("the law of τ and seeded runs have the rule's mean time and value", () => {
    forSolvedModels(40, 5, ({ model, answer: { solution } }) => {
      fc.pre(solution.attained);
      const [drawn, rule] = [
        inFloats(withEnding(model)),
        ruleWithEnding(model, ruleOf(floats, solution.states)),
      ];
      expect(finish(survivalOf(drawn, rule)).reduce((a, b) => a + b)).toBeCloseTo(solution.expectedTime, 7);
      const { value, time } = finish(simulate(drawn, rule, solution.alpha, 4000, 1)).estimates;
      expect(Math.abs(value.mean - solution.value)).toBeLessThanOrEqual(2.5 * value.margin + 1e-9);
      expect(Math.abs(time.mean - solution.expectedTime)).toBeLessThanOrEqual(2.5 * time.margin + 1e-9);
    });
  });

  test("a student's rule has the outcome of a plain replay, or may never end", () => {
    const weights = fc.array(fc.array(fc.nat(2), { minLength: 4, maxLength: 4 }), {
      minLength: 5,
      maxLength: 5,
    });
    const seen = new Set();
    fc.assert(
      fc.property(bannedModels(5), weights, (model, given) => {
        const rule = model.states.map(({ mayStop, actions }, i) => {
          const own = [mayStop ? given[i][0] : 0, ...actions.map((_, a) => given[i][a + 1])];
          if (!own.some(Boolean)) own[mayStop ? 0 : actions.length] = 1;
          const [stop, ...go] = own.map((weight) =>
            ratio(
              weight,
              own.reduce((a, b) => a + b),
            ),
          );
          return { stop, go };
        });
        const right = replay(
          model,
          rule.map(({ go }) => go.map(fraction)),
        );
        const { stops, exact: outcome } = assessRule(model, [rule]);
        seen.add(stops);
        expect(stops ? [outcome.value, outcome.time].map(fractionText) : null).toEqual(
          right && [right.value.toFraction(), right.time.toFraction()],
        );
      }),
      runs(300),
    );
    expect(seen.size).toBe(2);
  });

  test("the LP text solves to GLPK's value, with and without a budget", () => {
    forSolvedModels(100, 6, ({ model, alpha }) => {
      for (const budget of [alpha, null].filter((given) => Number.isFinite(supremum(model, given)))) {
        const solved = highs.solve(writeLp(model, budget), { output_flag: false });
        expect([solved.Status, solved.ObjectiveValue]).toEqual([
          "Optimal",
          expect.closeTo(supremum(model, budget), 6),
        ]);
      }
    });
  });
});
