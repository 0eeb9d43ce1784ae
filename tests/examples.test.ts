import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXAMPLES, TEMPLATES } from "../src/content/catalogue.ts";
import { exampleById } from "../src/formats/examples.ts";
import { readText } from "../src/formats/read/read.ts";
import { withSettings } from "../src/formats/settings.ts";
import { validateSource } from "../src/formulas/build.ts";
import { budgetOf, fractionText } from "../src/model/number-text.ts";
import { cases, fixture, modelOf } from "./support/models.ts";
import { supremum } from "./support/oracle.ts";
import { meaningOf } from "./support/reading.ts";
import { solve } from "./support/solve.ts";

const solveExample = (id, alpha) =>
  solve(modelOf(exampleById(id)), budgetOf(String(alpha ?? exampleById(id).alpha)));
const valueAt = (id, alpha) => fractionText(solveExample(id, alpha).answers[0].exactValue);

test.each([...EXAMPLES.keys(), "blank", "draws", "walk", "horizon", "random-7"])(
  "%s agrees with GLPK at its own α",
  (id) => {
    const draft = exampleById(id);
    expect(solveExample(id).answers[0].solution.value).toBeCloseTo(
      supremum(modelOf(draft), budgetOf(draft.alpha)),
      9,
    );
  },
);

test.each([
  ["paper", "paper"],
  ["secretary", "secretary-6"],
  ["pig", "pig"],
  ["random-walk", "random-walk"],
  ["not-attained", "not-attained"],
])("%s has the published curve", (id, name) => {
  const { points } = cases.find((known) => known.name === name).expected.curve;
  expect(solveExample(id).corners.map(({ exact }) => [exact.alpha, exact.value].map(fractionText))).toEqual(
    points,
  );
});

test("the house has the value of its reservation price", () => {
  // E(offer − v)⁺ = 3 gives v = 710/3, and the first offer is free.
  expect(valueAt("house", 100)).toBe("719/3");
});

test("the sequential test has the gambler's-ruin values", () => {
  // Stopping at a lead of k is right with chance 2^k/(2^k + 1), after 3k(2^k − 1)/(2^k + 1) tosses.
  expect([
    valueAt("sequential-test", "4.6"),
    valueAt("sequential-test", 8),
    valueAt("sequential-test", "197/17"),
  ]).toEqual(["4/5", "8/9", "16/17"]);
});

test("each example shows what it says to notice", () => {
  const stateIn = (id, name, alpha) =>
    solveExample(id, alpha).answers[0].solution.states[
      modelOf(exampleById(id)).states.findIndex((state) => state.name === name)
    ];
  const actionsIn = (...place) => stateIn(...place).running.map((x) => x > 0);
  expect(stateIn("house", "220").randomises).toBe(true);
  expect(actionsIn("search", "trail")).toEqual([true, true]);
  expect([actionsIn("grid", "C1", 4.8), actionsIn("grid", "C1", 12)]).toEqual([
    [true, false, false, false],
    [false, false, false, true],
  ]);
  expect(["19", "20"].map((total) => stateIn("pig", total, 100).stopProbability)).toEqual([0, 1]);
  expect(["−2", "+2"].map((lead) => stateIn("sequential-test", lead).randomises)).toEqual([true, false]);
});

describe("what the examples with sliders say to notice", () => {
  /** The visited states, each with whether the rule stops there and the actions that it takes. */
  function ruleIn(id, alpha, ...settings) {
    const model = modelOf(withSettings(exampleById(id), settings));
    const { solution } = solve(model, budgetOf(alpha)).answers[0];
    return model.states
      .map(({ point, actions }, i) => ({
        point,
        stops: solution.states[i].stopped > 0,
        takes: actions.filter((_, a) => solution.states[i].running[a] > 0).map(({ name }) => name),
      }))
      .filter(({ stops, takes }) => stops || takes.length > 0);
  }

  /** The least state in which the rule stops, after checking that it stops in every later one. */
  function threshold(...setting) {
    const rule = ruleIn(...setting).filter(({ point }) => point);
    const first = rule.findIndex(({ stops }) => stops);
    expect(rule.slice(first + 1).flatMap(({ takes }) => takes)).toEqual([]);
    return rule[first].point[0];
  }

  test("the asset's threshold rises with the budget and falls with the cost", () => {
    expect(threshold("asset", "3")).toBeGreaterThan(threshold("asset", "2"));
    expect(threshold("asset", "3", "c=4")).toBeLessThan(threshold("asset", "3"));
  });

  test("a tight budget hires earlier", () => {
    expect([threshold("secretary", "1.5"), threshold("secretary", "none")]).toEqual([1, 3]);
  });

  test("the reservation wage is the published 47.3, and rises with the benefit and with patience", () => {
    expect(threshold("job-search", "none")).toBe(48);
    expect(threshold("job-search", "none", "benefit=0")).toBeLessThan(48);
    expect(threshold("job-search", "none", "patience=0.9")).toBeLessThan(48);
  });

  test("parking takes at least the time to the first free place", () => {
    // A geometric time, cut off at the garage after 21 steps.
    expect(solveExample("parking").corners[0].alpha).toBeCloseTo((1 - 0.7 ** 21) / 0.3, 12);
  });

  test("the put is sold at higher prices as time runs out", () => {
    const sales = ruleIn("put", "none")
      .filter(({ stops }) => stops)
      .map(({ point: [t, ups] }) => ({ t, price: 50 * 1.05 ** ups * 0.95 ** (t - ups) }))
      .filter(({ price }) => price < 48);
    const [early, middle, late] = [5, 10, 19].map((end) =>
      Math.max(...sales.filter(({ t }) => t <= end).map(({ price }) => price)),
    );
    expect(early < middle && middle < late).toBe(true);
  });

  test("the fair game of cards has its published value", () => {
    expect(solveExample("cards").answers[0].solution.value).toBeCloseTo(41984711742427 / 15997372030584, 12);
  });

  test("the gambler is bold against the odds and timid with them, and more than the goal will do", () => {
    const stakes = (p) => ruleIn("gambler", "none", `p=${p}`).flatMap(({ takes }) => takes);
    expect(stakes(0.4)).toEqual(["stake 3", "stake 4", "stake 2"]);
    expect(stakes(0.6)).toEqual(Array(7).fill("stake 1"));
    const rich = modelOf(withSettings(exampleById("gambler"), ["cash=20"]));
    expect(solve(rich, null).answers[0].solution.value).toBe(1);
  });

  test("the shop never closes, and the machine is replaced at a threshold", () => {
    const rule = ruleIn("machine", "none");
    expect(rule.filter(({ stops }) => stops)).toEqual([]);
    expect(rule.flatMap(({ takes }) => takes).join()).toMatch(/^(run,)+replace$/);
  });
});

test.each(
  [...EXAMPLES.keys(), ...TEMPLATES.keys()].flatMap((id) =>
    (exampleById(id).parameters ?? []).map(({ name, range }) => [id, name, range]),
  ),
)("%s is valid at both ends of the slider of %s", (id, name, range) => {
  for (const end of range)
    expect(validateSource(withSettings(exampleById(id), [`${name}=${end}`])).problems).toEqual([]);
});

describe.each(readdirSync(fixture("version-1-examples")))("%s as the first release wrote it", (file) => {
  const text = readFileSync(fixture(`version-1-examples/${file}`), "utf8");
  const [{ draft }, id] = [readText(text), file.replace(".json", "")];

  test("is the model that its id opens", () => {
    expect([meaningOf(exampleById(id)), exampleById(id).alpha]).toEqual([meaningOf(draft), draft.alpha]);
  });

  test("opens with what to notice apart from its story", () => {
    const { description = "" } = JSON.parse(text);
    const [story, notice] = description.split(/ (?=Notice )/);
    expect([draft.description, draft.notice]).toEqual([story, notice]);
  });
});
