import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { deadlineAt, deadlineValues } from "../src/analysis/deadline.ts";
import { bestWithin, deterministicRules } from "../src/analysis/deterministic.ts";
import { evaluateRule } from "../src/analysis/evaluate.ts";
import { goingOn } from "../src/analysis/going-on.ts";
import { chanceLaterThan, survivalOf } from "../src/analysis/law.ts";
import { assessRule, evaluateMarkovRule } from "../src/analysis/markov-rule.ts";
import { samplePath } from "../src/analysis/path.ts";
import { ruleOf } from "../src/analysis/rule.ts";
import { simulate } from "../src/analysis/simulate.ts";
import { floats, rationals, reducedRationals } from "../src/model/field.ts";
import { finish } from "../src/model/finish.ts";
import { inFloats } from "../src/model/model.ts";
import { fractionText } from "../src/model/number-text.ts";
import { alphas, caseDraft, cases, exact, modelOf, runs, tiedStates } from "./support/models.ts";
import { deterministicOutcomes, fraction } from "./support/oracle.ts";
import { solve } from "./support/solve.ts";

const paper = modelOf(caseDraft("paper"));
const optimalRule = (model, alpha) => ruleOf(floats, solve(model, exact(alpha)).answers[0].solution.states);
const stopping = (...percents) => percents.map((p) => ({ stop: exact(`${p}%`), go: [exact(`${100 - p}%`)] }));

describe("deterministic rules", () => {
  test.each(cases.filter(({ expected }) => expected.solutions[0].bestDeterministic))(
    "the best of $name is the known one",
    ({ name, expected }) => {
      const { staircase } = finish(deterministicRules(modelOf(caseDraft(name))));
      for (const { alpha, bestDeterministic } of expected.solutions) {
        expect(fractionText(bestWithin(staircase, exact(alpha)).value)).toBe(bestDeterministic);
      }
    },
  );

  test("the best agrees with trying every rule", () => {
    fc.assert(
      fc.property(tiedStates(4), alphas, (states, alpha) => {
        const model = modelOf(states);
        const within = deterministicOutcomes(model).filter(({ time }) => time.lte(fraction(alpha)));
        const best = within.map(({ value }) => value).reduce((a, b) => (a.gt(b) ? a : b));
        expect(fractionText(bestWithin(finish(deterministicRules(model)).staircase, alpha).value)).toBe(
          best.toFraction(),
        );
      }),
      runs(150),
    );
  });

  test("too many of them are reported, not listed", () => {
    expect(finish(deterministicRules(modelOf(caseDraft("die-100"))))).toEqual({ enumerated: false });
  });
});

test("a hard deadline of 3 is worth 3 in the paper's example, and a distant one the free optimum", () => {
  const deadlines = finish(deadlineValues(paper, 1e9));
  expect([1, 3, 3.99, 1e9].map((alpha) => deadlineAt(deadlines, alpha))).toEqual(
    [11 / 4, 3, 3, 19 / 6].map((value) => expect.closeTo(value, 12)),
  );
  expect(deadlineAt(finish(deadlineValues(modelOf(caseDraft("one-state")), 1e9)), 1e9)).toBeNull();
});

test("at the price λ, whatever the rule does is as good as the best choice", () => {
  fc.assert(
    fc.property(tiedStates(), alphas, (states, alpha) => {
      const model = modelOf(states);
      const solution = solve(model, alpha).answers[0].exact;
      fc.pre(solution.attained);
      for (const [i, { stopped, running }] of solution.states.entries()) {
        const options = goingOn(rationals, model, solution, i);
        const edges = [...options.map(({ edge }) => fraction(edge)), fraction(exact(0))];
        const used = [...options.map(({ action }) => running[action].n > 0n), stopped.n > 0n];
        expect(edges.every((edge, k) => !used[k] || edges.every((other) => edge.gte(other)))).toBe(true);
      }
    }),
    runs(200),
  );
});

describe("a student's rule", () => {
  test("stopping in states 1 and 2 earns 251/82, with Σx = 75/82", () => {
    const { exact: outcome } = assessRule(paper, [stopping(100, 100, 0, 0)]);
    expect([outcome.value, outcome.time].map(fractionText)).toEqual(["251/82", "157/82"]);
  });

  test("one that may never stop is reported", () => {
    expect(assessRule(paper, [stopping(100, 50, 50, 50), stopping(0, 0, 0, 0)])).toEqual({ stops: false });
  });

  test("one step from state 4, then stopping, adds a quarter of the paper's coefficient 0.5", () => {
    const { exact: outcome } = assessRule(paper, [stopping(100, 100, 100, 0), stopping(100, 100, 100, 100)]);
    expect([outcome.value, outcome.time].map(fractionText)).toEqual(["23/8", "5/4"]);
  });

  test("a Markov rule and its stationary twin have the same occupation measure (Theorem 4.1)", () => {
    const stage = (least) =>
      fc
        .array(fc.integer({ min: least, max: 100 }), { minLength: 4, maxLength: 4 })
        .map((p) => stopping(...p));
    const texts = ({ states }) =>
      states.map(({ stopped, running }) => [stopped, ...running].map(fractionText));
    fc.assert(
      fc.property(stage(0), stage(0), stage(1), (...stages) => {
        const markov = evaluateMarkovRule(reducedRationals, paper, stages);
        expect(texts(evaluateRule(reducedRationals, paper, ruleOf(reducedRationals, markov.states)))).toEqual(
          texts(markov),
        );
      }),
      runs(50),
    );
  });
});

describe("simulation", () => {
  const oneState = modelOf(caseDraft("one-state"));

  test("the law of τ is geometric in one state, and has the mean α in the paper's example", () => {
    const geometric = finish(survivalOf(inFloats(oneState), optimalRule(oneState, 4)));
    expect(chanceLaterThan(geometric, 4.5)).toEqual({
      chance: expect.closeTo(0.75 ** 4, 14),
      isBound: false,
    });
    expect(finish(survivalOf(inFloats(paper), optimalRule(paper, 3))).reduce((a, b) => a + b)).toBeCloseTo(
      3,
      9,
    );
  });

  test.each([
    ["paper", 3, 47 / 15],
    ["mix-two-actions", 3, 7],
    ["one-state", 200, 201],
  ])("seeded runs of %s agree with the exact law", (name, alpha, value) => {
    const model = modelOf(caseDraft(name));
    const count = 20_000;
    const run = (seed) => finish(simulate(inFloats(model), optimalRule(model, alpha), alpha, count, seed));
    const { bins, estimates, late } = run(1);
    for (const { exact, observed } of [...bins, { exact: late.chance, observed: estimates.late }]) {
      expect(Math.abs(observed - exact)).toBeLessThanOrEqual(4 * Math.sqrt((exact * (1 - exact)) / count));
    }
    expect(Math.abs(estimates.value.mean - value)).toBeLessThan(2 * estimates.value.margin);
    expect(Math.abs(estimates.time.mean - alpha)).toBeLessThan(2 * estimates.time.margin);
    expect(run(1).estimates).toEqual(estimates);
    expect(run(2).estimates).not.toEqual(estimates);
  });

  test("it ends on very long paths, and gives no biased mean", () => {
    const rule = optimalRule(oneState, "1e9");
    expect(finish(simulate(inFloats(oneState), rule, 1e9, 100, 1))).toMatchObject({
      estimates: null,
      late: { isBound: true },
    });
    expect(samplePath(inFloats(oneState), rule, 1).draw).toBeNull();
  });

  test("the single draw is uniform, and falls in the piece of the τ that the coins gave", () => {
    const rule = optimalRule(paper, 3);
    const paths = Array.from({ length: 4000 }, (_, seed) => samplePath(inFloats(paper), rule, seed));
    expect(
      paths.every(
        ({ steps, draw }) => draw >= steps.at(-1).from && draw < steps.at(-1).from + steps.at(-1).share,
      ),
    ).toBe(true);
    for (const level of [0.1, 0.5, 0.9])
      expect(Math.abs(paths.filter(({ draw }) => draw < level).length / 4000 - level)).toBeLessThan(0.03);
  });
});
