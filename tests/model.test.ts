import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withPositions } from "../src/layout/positions.ts";
import { formatDecimal, formatFraction, formatProbability } from "../src/model/display.ts";
import { removeState } from "../src/model/edits.ts";
import { fractionText, parseNumber } from "../src/model/number-text.ts";
import { randomModel } from "../src/model/random-model.ts";
import { ratio, reduce, reduceIfShort, toNumber } from "../src/model/rational.ts";
import { rebalance, sumsToOne } from "../src/model/row.ts";
import { validate } from "../src/model/validate.ts";
import { draftOf, paper, runs, tiedStates } from "./support/models.ts";

describe("numbers", () => {
  test.each(["0.25", ".25", "1/4", "25%", "0,25", "2.5e-1", " 1 / 4 ", "25 %", "0.5/2"])(
    "%s is exactly a quarter",
    (text) => {
      expect(fractionText(parseNumber(text).value)).toBe("1/4");
    },
  );

  test.each([
    ["1,000", /two ways/],
    ["1/0", /divides by zero/],
    ["1e401", /limit/],
    ["1".repeat(101), /limit of 100/],
    ["1.2.3", /not a number/],
    ["-", /not a number/],
    ["0x10", /not a number/],
  ])("%s is refused", (text, reason) => expect(parseNumber(text).error).toMatch(reason));

  test("a float's own digits read back as that float", () => {
    const floats = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => Math.abs(x) > 1e-300);
    fc.assert(
      fc.property(floats, (x) => toNumber(parseNumber(String(x)).value) === x),
      runs(500),
    );
  });

  test("the bounded reduction agrees with fraction.js, however large the common factor", () => {
    const [part, factor] = [fc.bigInt({ min: 1n, max: 999_999n }), fc.bigInt({ min: 1n, max: 10n ** 80n })];
    fc.assert(
      fc.property(part, part, factor, (n, d, k) => {
        expect(reduceIfShort(ratio(-n * k, d * k), 6)).toEqual(reduce(ratio(-n, d)));
      }),
      runs(200),
    );
  });

  test("display never rounds a small number to 0 or a near certainty to 1", () => {
    expect([formatDecimal(3e-9), formatDecimal(-0.00012), formatDecimal(1e9 + 0.25)]).toEqual([
      "3e−9",
      "−0.00012",
      "1000000000.25",
    ]);
    expect([formatProbability(0.9999), formatProbability(1 - 1e-9)]).toEqual(["0.9999", "1 − 1e−9"]);
    expect([formatFraction(ratio(611, 195)), formatFraction(ratio(10n ** 12n + 1n, 10n ** 11n))]).toEqual([
      "47/15",
      null,
    ]);
  });
});

describe("edits", () => {
  test("a dragged row sums to exactly 1", () => {
    const weights = fc.array(fc.integer({ min: 0, max: 50 }), { minLength: 2, maxLength: 60 });
    fc.assert(
      fc.property(weights, fc.integer({ min: 0, max: 100 }), (row, percent) => {
        const dragged = rebalance(
          Object.fromEntries(row.map((weight, id) => [id, `${weight}/97`])),
          0,
          String(percent / 100),
          1,
        );
        expect([dragged[0], sumsToOne(dragged)]).toEqual([String(percent / 100), true]);
      }),
      runs(300),
    );
  });

  test("removing a state leaves a valid model", () => {
    fc.assert(
      fc.property(tiedStates(), (states) => {
        expect(validate(removeState(draftOf(states), 0).states).problems).toEqual([]);
      }),
      runs(200),
    );
    expect(removeState(paper(), 3).states[0].actions[0].next).toEqual({ 0: "0.375", 1: "0.5", 2: "0.125" });
  });

  test.each([2, 7, 30, 200])("the layout of %d states is repeatable, with no two in one place", (states) => {
    const layOut = () => withPositions(randomModel({ states, actions: 1, successors: 2, seed: 3 })).positions;
    expect(layOut()).toEqual(layOut());
    expect(new Set(Object.values(layOut()).map(String)).size).toBe(states);
  });
});

test("a half is rounded away from zero, wherever it lies in binary", () => {
  expect([983 / 160, 237 / 32, -0.68375, 0.01005, 6.143749999].map((value) => formatDecimal(value))).toEqual([
    "6.1438",
    "7.4063",
    "−0.6838",
    "0.0101",
    "6.1437",
  ]);
});
