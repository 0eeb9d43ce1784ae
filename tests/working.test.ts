import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { curvesOf } from "../src/analysis/answer-key.ts";
import { judgeChance, judgeSwitch } from "../src/analysis/working/practice.ts";
import { stepRuleAt } from "../src/analysis/working/step-rule.ts";
import { briefTrace } from "../src/analysis/working/trace.ts";
import {
  finishAt,
  printed,
  printedAt,
  ruleStepAt,
  stepAt,
  traceOf,
} from "../src/analysis/working/working.ts";
import { EXAMPLES } from "../src/content/catalogue.ts";
import { exampleById } from "../src/formats/examples.ts";
import { writeWorking } from "../src/formats/write/working-latex.ts";
import { workingText } from "../src/formats/write/working-text.ts";
import { budgetOf } from "../src/model/number-text.ts";
import { randomModel } from "../src/model/random-model.ts";
import { answerAt } from "../src/solver/curves.ts";
import { falseLines, stepsIn } from "./support/arithmetic.ts";
import { cli } from "./support/cli.ts";
import {
  alphas,
  bannedModels,
  caseDraft,
  cases,
  exact,
  modelOf,
  paper,
  runs,
  tiedStates,
} from "./support/models.ts";
import { fraction, isAttained, replay, supremum } from "./support/oracle.ts";
import { inFloatsOnly } from "./support/solve.ts";

const traced = (model, alpha) => traceOf(model, curvesOf(model), budgetOf(alpha));
const textOf = (trace) => workingText(printed(trace));
const lastStep = (model, alpha) => stepsIn(textOf(traced(model, alpha))).at(-1);
const fractions = (step, ...names) => names.map((name) => step.of(name).at(-1).toFraction());

function expectNear(found, right) {
  expect(Math.abs(found - right)).toBeLessThanOrEqual(
    5e-3 * Math.min(Math.abs(right), 0.011) + 1e-9 * (1 + Math.abs(right)),
  );
}

describe("the paper's example", () => {
  const model = modelOf(paper());

  test("goes through the known rules", () => {
    expect(printed(traced(model, "none")).summary).toEqual([
      ["1", "nowhere", "1", "11/4", "4", "1/2"],
      ["2", "4", "19/14", "41/14", "3", "19/80"],
      ["3", "3, 4", "157/82", "251/82", "2", "1/15"],
      ["4", "2, 3, 4", "7/2", "19/6", "none", ""],
    ]);
  });

  test("ends at the paper's x and δ, and sets the mixing weight apart", () => {
    expect(fractions(lastStep(model, "3"), "x(2)", "x(3)", "x(4)", "δ(2)", "weight", "V")).toEqual([
      "89/156",
      "113/156",
      "55/78",
      "129/574",
      "41/130",
      "47/15",
    ]);
  });

  test.each([
    ["1", "used up exactly by the rule of step 1", "1/2"],
    ["157/82", "used up exactly by the rule of step 3", "1/15"],
    ["7/2", "just enough", "0"],
    ["5", "slack", "0"],
    ["none", "no budget", "0"],
  ])("needs no coin at α = %s", (alpha, why, price) => {
    const step = lastStep(model, alpha);
    expect(step.text).toContain(why);
    expect(fractions(step, "price of time λ")).toEqual([price]);
  });

  test("the reader of the working sees a slip", () => {
    const text = textOf(traced(model, "3"));
    for (const [right, slip] of [
      ["0.1 × 19/7 − 2", "0.2 × 19/7 − 2"],
      ["= 2 + 1/6 × W(4)", "= 2 + 1/5 × W(4)"],
      ["≈ 0.2247", "≈ 0.2274"],
      ["≈ 0.2247", "= 0.2247"],
    ])
      expect(stepsIn(text.replace(right, slip)).flatMap(falseLines)).toHaveLength(1);
  });

  test("a step's rule is drawn with its own flows", () => {
    const rule = stepRuleAt(traced(model, "3"), 2);
    expect([...rule.outline.stops]).toEqual([1, 1, 0, 0]);
    expect(rule.states().reduce((sum, { running }) => sum + running[0], 0)).toBeCloseTo(75 / 82, 12);
    expect([rule.isAnswer, stepRuleAt(traced(model, "157/82"), 2).isAnswer]).toEqual([false, true]);
  });

  test("practice gives a reason for a wrong switch", () => {
    const trace = traced(model, "3");
    const { contest } = ruleStepAt(trace, 1);
    const judged = [...contest.candidates, null].map((pick) => judgeSwitch(trace, contest, pick));
    expect(judged.map(({ right }) => right)).toEqual([false, false, true, false]);
    expect(judged[0].reason).toContain("−51/35");
    expect(judged[1].reason).toContain("1/100");
    for (const { reason } of judged) expect(reason).not.toContain("19/80");
  });

  test.each([
    ["129/574", true, "Right"],
    ["0.225", true, "Right"],
    ["0,22", true, "Right"],
    ["22.5%", true, "Right"],
    ["41/130", false, "tossed once"],
    ["0.315", false, "tossed once"],
    ["89/130", false, "later rule"],
    ["445/574", false, "going on"],
    ["43/260", false, "y itself"],
    ["0.23", false, "close"],
    ["0.2", false, "Not yet"],
    ["0", false, "Not yet"],
    ["3", false, "between 0 and 1"],
    ["half", false, "not a number"],
    ["", false, "Type a number"],
  ])("practice judges δ = %s", (typed, right, reason) => {
    const judged = judgeChance(finishAt(traced(model, "3")).coin, typed);
    expect(judged).toEqual({ right, reason: expect.stringContaining(reason) });
    if (!right) expect(judged.reason).not.toMatch(/129|0\.22/);
  });
});

/** The chances of going on in the oracle's terms, for a rule as the pictures get it. */
const chancesOf = (model, { choices }) =>
  model.states.map(({ actions }, i) => actions.map((_, a) => new Fraction(Number(a === choices[i]))));

function expectTrue(trace, model, alpha) {
  const text = textOf(trace);
  expect(text).not.toMatch(/NaN|undefined|null|Infinity|\[object/);
  const steps = stepsIn(text);
  expect(steps.flatMap(falseLines)).toEqual([]);
  const finish = steps.pop();
  expectNear([...finish.of("best value V"), ...finish.of("supremum V")][0].valueOf(), supremum(model, alpha));
  for (const step of steps) {
    const named = /The best ratio(?: is|,) (?:about )?([\d./]+\d|\d)[:,]/.exec(step.text);
    if (named) expectNear(new Fraction(named[1]).valueOf(), Math.max(...step.of("ratio").map(Number)));
    else if (!step.text.includes("e−")) expect(step.of("ratio")).toEqual([]);
  }
  return { text: text.replace(/\s+/g, " "), steps, finish };
}

/** Each rule earns what its step says, and so does the rule with the printed coin. */
function expectEarned(trace, model, alpha, { steps, finish }) {
  steps.forEach((step, index) => {
    const { value, time } = replay(model, chancesOf(model, stepRuleAt(trace, index).outline));
    expectNear(step.of("value")[0].valueOf(), value.valueOf());
    expectNear(step.of("E[τ]")[0].valueOf(), time.valueOf());
  });
  const tossed = finish.lines.find(({ name }) => /^[δw]\(/.test(name));
  if (!tossed || tossed.rounded) return;
  const { state, action } = finishAt(trace).coin.column;
  const go = chancesOf(model, stepRuleAt(trace, trace.last).outline);
  go[state] = go[state].map((chance, a) =>
    a === action ? tossed.result.neg().add(1) : chance.mul(tossed.result),
  );
  const { value, time } = replay(model, go);
  expect(time.equals(fraction(alpha))).toBe(true);
  expect(value.valueOf()).toBeCloseTo(supremum(model, alpha), 8);
}

const SITUATIONS = [
  "It ties with",
  "does not visit",
  "quickest rule",
  "discount γ is",
  "risk never ending",
  "No rule reaches",
  "no way out",
  "the supremum",
  "The coin δ",
  "The coin w",
  "There is no budget",
  "used up exactly",
  "is slack",
];

test("every line is true arithmetic, and the working ends at the optimum", () => {
  const met = new Set();
  const budgets = fc.oneof({ weight: 4, arbitrary: alphas }, fc.constant(null), fc.nat(5));
  fc.assert(
    fc.property(fc.oneof(tiedStates().map(modelOf), bannedModels()), budgets, (model, budget) => {
      const curves = curvesOf(model);
      const alpha = typeof budget === "number" ? curves.exact[budget % curves.exact.length].from : budget;
      const [trace, answer] = [traceOf(model, curves, alpha), answerAt(model, curves, alpha)];
      expect(trace === null).toBe(answer === null);
      if (!trace) return;
      expect(trace.solution).toEqual(answer.exact);
      const read = expectTrue(trace, model, alpha);
      expectEarned(trace, model, alpha, read);
      if (alpha) expect(read.finish.of("supremum V").length === 0).toBe(isAttained(model, alpha));
      for (const situation of SITUATIONS) if (read.text.includes(situation)) met.add(situation);
      const brief = briefTrace(model, curves, alpha);
      expectTrue(brief, model, alpha);
      for (const index of brief.stages.keys()) expect(stepAt(brief, index).parts.length).toBeGreaterThan(0);
    }),
    runs(400),
  );
  expect([...met].sort()).toEqual(SITUATIONS.toSorted());
});

test("rounded lines are true too, in full and in brief, in fractions and in floats", () => {
  const shapes = fc.record({
    states: fc.constantFrom(4, 7, 12, 20, 60),
    actions: fc.integer({ min: 1, max: 3 }),
    successors: fc.constantFrom(2, 3, 16),
    seed: fc.nat(1000),
  });
  fc.assert(
    fc.property(shapes, alphas, fc.boolean(), (shape, alpha, inFloats) => {
      const model = modelOf(randomModel(shape));
      const trace = inFloats
        ? briefTrace(model, { ...inFloatsOnly(model), exact: [] }, alpha)
        : traceOf(model, curvesOf(model), alpha);
      const { steps } = expectTrue(trace, model, alpha);
      if (!trace.whole) expect(steps[0].of("extra time").length).toBeLessThanOrEqual(4);
    }),
    runs(25),
  );
});

const drafts = [
  ...[...EXAMPLES.keys()].map((id) => [id, exampleById(id)]),
  ...cases.map(({ name }) => [`the case ${name}`, caseDraft(name)]),
];

test.each(drafts)("the working of %s is true", (_name, draft) => {
  const model = modelOf(draft);
  const steps = stepsIn(textOf(traced(model, draft.alpha)));
  expect(steps.length).toBeGreaterThan(1);
  expect(steps.flatMap(falseLines)).toEqual([]);
});

test("the way into a paying loop is explained", () => {
  const step = (name, next, cost = 0) => ({
    name,
    initial: Number(name === "gate"),
    reward: 0,
    actions: [{ name: "go", cost, next: [[next, 1]] }],
  });
  const model = modelOf([step("gate", "road", 0), step("road", "loop", -2), step("loop", "loop", -1)]);
  const { text } = expectTrue(traced(model, "9"), model, exact(9));
  expect(text).toContain("closes a loop in loop with no way out");
});

test("names stay text in LaTeX", () => {
  const draft = paper();
  const names = ["\\input{x}", "50% & $_^#", "[a]", "日本"];
  const model = modelOf({ ...draft, states: draft.states.map((state, i) => ({ ...state, name: names[i] })) });
  const latex = writeWorking("}\\end{document}", printedAt(model, curvesOf(model), exact(3)));
  expect(latex).toContain("\\frac{129}{574}");
  expect(latex.match(/\\end\{document\}/g)).toHaveLength(1);
  expect(latex.slice(latex.indexOf("\\begin{document}"))).not.toMatch(/\\input|[^\\]%|[^\n -~]/);
});

test("the command line prints the same working, as text, in JSON and as LaTeX", () => {
  const file = "tests/fixtures/cases/paper.json";
  const text = textOf(traced(modelOf(paper()), "3"));
  expect(cli(["solve", file, "--working"]).stdout).toContain(text);
  expect(JSON.parse(cli(["solve", file, "--working", "--json"]).stdout).solutions[0].working).toBe(text);
  expect(cli(["solve", file]).stdout).not.toContain("extra value");
  expect(cli(["convert", file, "--to", "working"]).stdout).toContain("\\frac{129}{574}");
});
