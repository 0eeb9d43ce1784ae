import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { asArgument, liveAmount, liveText } from "../src/analysis/live/live-value.ts";
import { exampleById } from "../src/formats/examples.ts";
import { markNumber, rightChoices } from "../src/formats/lesson/marking.ts";
import { fractionText } from "../src/model/number-text.ts";
import { toNumber } from "../src/model/rational.ts";
import { subjectOf } from "./support/lessons.ts";
import { alphas, caseDraft, draftOf, paper, runs, tiedStates } from "./support/models.ts";
import { supremum } from "./support/oracle.ts";
import { inFloatsOnly } from "./support/solve.ts";

const onPaper = subjectOf(paper(), { rule: { stop: [["4", ["0"]]] } });

test.each([
  ["V", "47/15"],
  ["V[157/82]", "251/82"],
  ["V[none]", "19/6"],
  ["λ", "1/15"],
  ["lambda[1.5]", "19/80"],
  ["delta[2]", "129/574"],
  ["x[2] + x[3]", "101/78"],
  ["corner[2]", "19/14"],
  ["corner", "7/2"],
  ["noCoin", "251/82"],
  ["noCoinTime", "157/82"],
  ["go[2] = r[2]", "1"],
  ["p[3; 4] - c[3] + beta[1]", "−3/20"],
  ["J", "41/14"],
  ["yourTime", "19/14"],
  ["extraValue[3] / extraTime[3]", "19/80"],
  ["arrivals[4]", "5/14"],
  ["coin", "2"],
])("in the paper's example, %s is %s", (source, right) => {
  expect(liveText(`${source} | fraction`, onPaper, false)).toBe(right);
});

test("on random models, V is GLPK's, the counts balance and the prices give V back", () => {
  fc.assert(
    fc.property(tiedStates(4), alphas, (states, alpha) => {
      const subject = subjectOf(draftOf(states, fractionText(alpha)));
      const value = (source) => toNumber(liveAmount(source, subject).value);
      const total = (term) => value(states.map(({ name }) => term.replaceAll("#", name)).join(" + "));
      expect(value("V")).toBeCloseTo(supremum(subject.model, alpha), 7);
      expect(total("y[#]")).toBe(1);
      expect(1 + total("x[#]")).toBeCloseTo(value("time"), 10);
      expect(total("beta[#] * v[#]") + value("lambda * (alpha - 1)")).toBeCloseTo(value("V"), 10);
      expect(value("deadline <= V + 1e-9 and noCoin <= V and J = V[1]")).toBe(1);
    }),
    runs(40),
  );
});

test("any name can stand in brackets", () => {
  const names = ['a"b', "x]; y", " lead", "3,1", "a | 2", "\\"];
  const subject = subjectOf(
    draftOf(names.map((name, k) => ({ name, reward: k, initial: Number(k === 0), actions: [] }))),
  );
  expect(names.map((name) => liveText(`r[${asArgument(name)}]`, subject, false))).toEqual([
    "0",
    "1",
    "2",
    "3",
    "4",
    "5",
  ]);
});

test("a value from floats is never shown as a fraction", () => {
  const rough = { ...onPaper, curves: { ...inFloatsOnly(onPaper.model), exact: [] } };
  expect(["V", "V + 1", "r[1] / 3"].map((source) => liveText(source, rough, true))).toEqual([
    "3.1333",
    "4.1333",
    "4/3",
  ]);
});

test("a parameter goes by its name, unless a result has that name too", () => {
  const draft = { ...paper(), parameters: ["c", "lambda"].map((name) => ({ name, value: "7" })) };
  const subject = subjectOf(draft);
  expect(
    ["c + c[2]", "parameter[lambda]", "lambda[]"].map((source) => liveText(source, subject, true)),
  ).toEqual(["71/10", "7", "1/15"]);
  expect(() => liveText("lambda", subject, false)).toThrow(/both a parameter and a result/);
});

test.each([
  ["delta[5]", /no state “5”\. Choose from “1”, “2”, “3” and “4”/],
  ["delta", /Name the state/],
  ["W", /no value called “W”/],
  ["constructor", /no value called/],
  ["V[0.5]", /should hold an α/],
  ["J[1]", /Write it as J/],
  ["rule + 1", /not a number/],
  ["V / 0", /divides by zero/],
  ["", /It is empty/],
  ["choose(10^5, 10^4)", /too much work|too large/],
])("%j is refused with a reason", (source, reason) => {
  expect(() => liveText(source, onPaper, false)).toThrow(reason);
});

test("a value that does not exist says why", () => {
  const unbounded = subjectOf({ ...exampleById("not-attained"), alpha: "none" });
  expect(() => liveText("V", unbounded, false)).toThrow(/no bound/);
  expect(() => liveText("noCoin", subjectOf(caseDraft("random-20")), false)).toThrow(/up to 12 states/);
});

describe("marking", () => {
  const question = { number: "delta[2]", traps: [{ number: "41/130", why: "mixing weight" }], hint: "hint" };

  test.each([
    ["129/574", "right"],
    ["258/1148", "right"],
    ["0.225", "right"],
    ["0,2247", "right"],
    ["0.224", "right"],
    ["22.5%", "right"],
    ["(43/260) / (43/260 + 89/156)", "right"],
    ["0.2", "unclear"],
    ["", "unclear"],
    ["V", "unclear"],
    ["0.226", "wrong"],
    ["9/40", "wrong"],
    ["0", "wrong"],
  ])("%j for 129/574 is %s", (typed, verdict) => {
    expect(markNumber(question, typed, onPaper).verdict).toBe(verdict);
  });

  test("a whole number that is the answer rounded is asked for more digits", () => {
    const verdicts = ["237", "236"].map((typed) => markNumber({ number: "710 / 3" }, typed, onPaper).verdict);
    expect(verdicts).toEqual(["unclear", "wrong"]);
  });

  test("a foreseen mistake gets its own reason, and any other the hint", () => {
    expect(["41/130", "0.315", "0.5"].map((typed) => markNumber(question, typed, onPaper).why)).toEqual([
      "mixing weight",
      "mixing weight",
      "hint",
    ]);
  });

  test("choices are judged by the solver, and a question with no right one says so", () => {
    const choices = [{ right: "V > 3" }, { right: "delta[1] < 1" }, {}];
    expect(rightChoices({ choices }, onPaper)).toEqual([true, false, false]);
    expect(() => rightChoices({ choices }, { ...onPaper, alpha: "1" })).toThrow(/None of its choices/);
  });
});

test("a choice can ask which state tosses the coin, and a bare state's name is told where to go", () => {
  expect([1, 2].map((state) => liveText(`tosses[${state}]`, onPaper, false))).toEqual(["0", "1"]);
  expect(() => liveText("coin = low", subjectOf(exampleById("two-states")), false)).toThrow(/tosses\[low\]/);
});
