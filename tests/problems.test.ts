import { readdirSync, readFileSync } from "node:fs";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { readText } from "../src/formats/read/read.ts";
import { budgetOf, fractionText } from "../src/model/number-text.ts";
import { cli } from "./support/cli.ts";
import { fixture, modelOf } from "./support/models.ts";
import { fraction } from "./support/oracle.ts";
import { meaningOf } from "./support/reading.ts";
import { solve } from "./support/solve.ts";

const pathOf = (name) => `tests/fixtures/problems/${name}.json`;
const textOf = (name) => readFileSync(pathOf(name), "utf8");
const settingsOf = ({ set = {} }) => Object.entries(set).map(([name, value]) => `${name}=${value}`);

const allRuns = readdirSync(fixture("problems"))
  .filter((file) => file.endsWith(".expected.json"))
  .map((file) => file.replace(".expected.json", ""))
  .flatMap((name) => JSON.parse(textOf(`${name}.expected`)).runs.map((run) => [name, settingsOf(run), run]));

test.each(allRuns.filter(([, , run]) => !run.refuses))("%s %j has the known values", (name, set, run) => {
  const model = modelOf(readText(textOf(name), { set }).draft);
  const { answers, corners } = solve(model, ...run.solutions.map(({ alpha }) => budgetOf(alpha)));
  expect(corners[0].alpha).toBeCloseTo(new Fraction(run.leastAlpha ?? 1).valueOf(), 12);
  for (const [k, { value, attained }] of run.solutions.entries()) {
    expect(answers[k]).toMatchObject({ verified: true, solution: { attained } });
    expect(answers[k].solution.value / new Fraction(value).valueOf()).toBeCloseTo(1, 10);
    // The published reservation wage has twelve digits, and a full pack of cards is too large to prove.
    if (name !== "job-search" && model.states.length < 500)
      expect(fraction(answers[k].exactValue).toFraction()).toBe(value);
  }
});

test.each(allRuns.filter(([, , run]) => run.refuses))("%s %j is refused", (name, set, run) => {
  const flags = [
    ...set.flatMap((one) => ["--set", one]),
    ...run.solutions.flatMap(({ alpha }) => ["--alpha", alpha]),
  ];
  const { status, stdout, stderr } = cli(["solve", pathOf(name), ...flags]);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(new RegExp(run.refuses, "i"));
  expect(stderr).not.toMatch(/\n\s+at /);
});

describe("the command line", () => {
  const json = (...args) => JSON.parse(cli(args).stdout);

  test("sets parameters, and has a null α for no budget", () => {
    const flags = ["--set", "n=100", "--set", "c=1", "--alpha", "none", "--alpha", "1", "--json"];
    expect(json("solve", pathOf("asset"), ...flags).solutions).toMatchObject([
      { alpha: null, exactValue: "1223/14", multiplier: 0 },
      { alpha: 1, exactValue: "101/2" },
    ]);
  });

  test("starts the curve at the least α, and adds no state for a discount", () => {
    expect(json("solve", pathOf("trap"), "--alpha", "3", "--json").curve.points[0]).toEqual({
      alpha: 3,
      value: 2,
    });
    expect(json("solve", pathOf("put"), "--json").solutions[0].states.map(({ name }) => name)).toEqual([
      "0,0",
      "1,0",
      "1,1",
      "2,0",
      "2,1",
      "2,2",
    ]);
  });

  test("says in its answer key what α bounds under a discount", () => {
    expect(cli(["solve", pathOf("put")]).stdout).toMatch(/stops or ends/);
  });

  test.each(["n", "n=", "n=ten"])("refuses --set %s", (setting) => {
    expect(cli(["solve", pathOf("asset"), "--set", setting])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/setting/),
    });
  });

  test.each([
    ["parking", "n=3"],
    ["put", "T=3"],
    ["cells", "p=1/3"],
  ])("converts %s with its formulas, or with --expand to the same model in plain states", (name, setting) => {
    const convert = (...flags) =>
      cli(["convert", pathOf(name), "--to", "json", "--set", setting, ...flags]).stdout;
    const given = readText(textOf(name), { set: [setting] }).draft;
    const [kept, plain] = [convert(), convert("--expand")].map((text) => readText(text).draft);
    expect([kept.formulas, kept.parameters]).toEqual([given.formulas, given.parameters]);
    expect([plain.formulas, plain.parameters]).toEqual([undefined, undefined]);
    const whole = (draft) => [
      meaningOf(draft),
      modelOf(draft).states.map(({ mayStop }) => mayStop),
      fractionText(modelOf(draft).discount),
    ];
    expect([whole(kept), whole(plain)]).toEqual([whole(given), whole(given)]);
  });

  test("expands a model with no ban, discount or missing budget into version 1", () => {
    expect(json("convert", pathOf("asset"), "--to", "json", "--expand").version).toBe(1);
  });

  test.each(["parking", "put", "cells"])(
    "writes %s as a sheet with its bans and its discount, and says what is left out",
    (name) => {
      const { stdout, stderr } = cli(["convert", pathOf(name), "--to", "csv"]);
      const [sheet, given] = [stdout, textOf(name)].map((text) => readText(text).draft);
      const limits = (draft) => [
        modelOf(draft).states.map(({ mayStop }) => mayStop),
        fractionText(modelOf(draft).discount),
      ];
      expect([meaningOf(sheet), limits(sheet)]).toEqual([meaningOf(given), limits(given)]);
      expect(stderr).toMatch(/leaves out the formulas/);
    },
  );
});
