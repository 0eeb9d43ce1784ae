import { expect, test } from "vitest";
import { EXAMPLES } from "../src/content/catalogue.ts";
import { exampleById } from "../src/formats/examples.ts";
import { fractionText } from "../src/model/number-text.ts";
import { cases, exact, modelOf } from "./support/models.ts";
import { supremum } from "./support/oracle.ts";
import { solve } from "./support/solve.ts";

const solveExample = (id, alpha) => solve(modelOf(exampleById(id)), exact(alpha ?? exampleById(id).alpha));
const valueAt = (id, alpha) => fractionText(solveExample(id, alpha).answers[0].exactValue);

test.each([...EXAMPLES.keys(), "blank", "random-7"])("%s agrees with GLPK at its own α", (id) => {
  const draft = exampleById(id);
  expect(solveExample(id).answers[0].solution.value).toBeCloseTo(
    supremum(modelOf(draft), exact(draft.alpha)),
    9,
  );
});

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
      exampleById(id).states.findIndex((state) => state.name === name)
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
