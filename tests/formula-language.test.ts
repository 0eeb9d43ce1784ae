import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { FormulaError } from "../src/formulas/error.ts";
import { CONSTANTS, evaluate } from "../src/formulas/evaluate.ts";
import { Work } from "../src/formulas/work.ts";
import { fractionText } from "../src/model/number-text.ts";
import { exact, runs } from "./support/models.ts";

const NAMES = { t: "2", T: "5", n: "10", p: "0.3", λ: "1/2", 价格: "7", _x1: "3", constructor: "4" };
const scope = new Map([...CONSTANTS, ...Object.entries(NAMES).map(([name, text]) => [name, exact(text)])]);
const comesTo = (text, work = new Work()) => fractionText(evaluate(text, scope, work));

describe.each(
  Object.entries({
    "text that reads as a number": { "0,25": "1/4", "25%": "1/4", "1/4": "1/4", "2.5e-1": "1/4", "": "0" },
    "exact fractions": {
      "1-0.3": "7/10",
      "0.1 + 0.2 = 0.3": "1",
      "1/3 * 3": "1",
      ".5 + 1e2": "201/2",
      "max(0,25)": "25",
    },
    precedence: {
      "1 or 0 and 0": "1",
      "not 0 and 0": "0",
      "not 1 = 2": "1",
      "1 + 1 = 2": "1",
      "1 + 2 * 3": "7",
      "7 - 2 - 1": "4",
      "8 / 4 / 2": "1",
      "1/2^2": "1/4",
      "-2^2": "-4",
      "2^-1": "1/2",
      "2^3^2": "512",
      "2 * -3": "-6",
      "(-2)^3": "-8",
      "(-2)^-3": "-1/8",
      "0^0": "1",
    },
    comparisons: {
      "0 < t < n": "1",
      "3 > 2 > 1": "1",
      "0 < 20 < n": "0",
      "t == 2": "1",
      "t != 2": "0",
      "2 <= t >= 2": "1",
    },
    truth: {
      "(1 < 2) + (2 < 1)": "1",
      "-3 and 0.5": "1",
      "0 or 7": "1",
      "not 7": "0",
      "if(-1, 2, 3)": "2",
      "true + false": "1",
    },
    "only what is needed": { "0 and 1/0": "0", "1 or 1/0": "1", "if(0, 1/0, 3)": "3", "if(1, 2, 1/0)": "2" },
    functions: {
      "min(3, 1, 2)": "1",
      "max(3, 1, 2)": "3",
      "abs(-1/2)": "1/2",
      "floor(-1/2)": "-1",
      "ceil(-3/2)": "-1",
      "ceil(4/2)": "2",
      "mod(-7, 3)": "2",
      "mod(7, -3)": "-2",
      "mod(7/2, 1)": "1/2",
      "choose(52, 5)": "2598960",
      "choose(4, 5)": "0",
      "choose(4, -1)": "0",
      "choose(0, 0)": "1",
      "pick(1, 7, 8)": "7",
      "pick(4/2, 7, 8)": "8",
    },
    names: { "T - t": "3", "λ * 价格": "7/2", "_x1 + constructor": "7" },
    "pasted signs": { "3 − 1": "2", "3 × 2 · 2": "12", "1 ≤ 1 ≥ 0 ≠ 1": "1" },
  }),
)("%s", (_topic, cases) => {
  test.each(Object.entries(cases))("%s is %s", (text, value) => {
    const work = new Work();
    expect([comesTo(text, work), work.rounded]).toEqual([value, false]);
  });
});

// The digits are those of Python's decimal module, at a precision of 50.
test.each([
  ["exp(1)", "2.71828182846"],
  ["log(10)", "2.30258509299"],
  ["sqrt(2)", "1.41421356237"],
  ["2^(1/3)", "1.25992104989"],
  ["sqrt(2)^2", "1.9999999999912458800169"],
  ["log(10^5000)", "11512.925465"],
  ["log(1 + 1e-30) * 1e30", "1"],
  ["sqrt(2 * 10^1000) / 10^500", "1.41421356237"],
])("%s is rounded to 12 digits, and exact from there", (text, digits) => {
  const work = new Work();
  expect([comesTo(text, work), work.rounded]).toEqual([new Fraction(digits).toFraction(), true]);
});

test.each([
  ["1/0", /divides by zero/],
  ["0^-1", /divides by zero/],
  ["mod(1, 0)", /divides by zero/],
  ["log(0)", /positive/],
  ["sqrt(-1)", /negative/],
  ["choose(1/2, 1)", /whole/],
  ["pick(0, 1)", /from 1 to 1/],
  ["pick(3, 1, 2)", /from 1 to 2/],
  ["abs(1, 2)", /abs\(x\)/],
  ["0,5 + 1", /decimals with a point/],
  ["1,500", /two ways/],
  ["1 - 25%", /0\.25/],
  ["2t", /put \*/],
  ["2**3", /with \^/],
  ["(1", /not closed/],
  ["1 +", /missing after “\+”/],
  ["N", /“N” is not a number or a known name/],
  ["if(1, 1, typo)", /“typo”/],
  ["__proto__", /known name/],
  ["toString(1)", /no function/],
  ["t.length", /no meaning/],
])("%s is refused with advice", (text, message) => expect(() => comesTo(text)).toThrow(message));

test.each([
  ["length", `${"1+".repeat(7499)}1`, `${"1+".repeat(7500)}1`, /15,000 characters/],
  ["brackets", `${"(".repeat(99)}1${")".repeat(99)}`, `${"(".repeat(100)}1${")".repeat(100)}`, /nested/],
  ["signs", `${"-".repeat(99)}t`, `${"-".repeat(9000)}t`, /nested/],
  ["denials", `${"not ".repeat(99)}t`, `${"not ".repeat(3000)}t`, /nested/],
  ["towers", `${"1^".repeat(99)}1`, `${"1^".repeat(7000)}1`, /nested/],
  ["a power", "10^5999", "9^9^9", /6,000/],
  ["a product", "10^3000 * 10^2999", "10^3000 * 10^3000", /6,000/],
  ["a denominator", "0.1^5999", "0.1^6001", /6,000/],
  ["digits", "9".repeat(6000), "9".repeat(6001), /6,000/],
  ["choose", "choose(10000, 5000)", "choose(10^9, 10^8)", /6,000/],
  ["exp", "exp(10000)", "exp(10^400)", /6,000/],
])("the limit on %s", (_what, within, past, message) => {
  expect(comesTo(within)).toMatch(/^-?\d/);
  expect(() => comesTo(past)).toThrow(message);
});

test("any text gives a value or a clear error, within a fixed amount of work", () => {
  const piece = fc.constantFrom(
    ..."0 1 9 99 1e400 0.5 . , ( ( ) ) + - * / ^ ^ < = != t n x % and or not if( min( mod( choose( pick( exp( log( sqrt( __proto__ − ≤".split(
      " ",
    ),
    " ",
  );
  const { deep } = fc.letrec((tie) => ({
    deep: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("0", "-1", "9", "999", "1e400", "1e-400", "p"),
      fc.tuple(tie("deep"), fc.constantFrom(..."+-*/^<"), tie("deep")).map((parts) => `(${parts.join("")})`),
      fc
        .tuple(fc.constantFrom("exp", "log", "sqrt", "floor"), tie("deep"))
        .map(([name, x]) => `${name}(${x})`),
      fc
        .tuple(fc.constantFrom("choose", "mod", "pick"), tie("deep"), tie("deep"))
        .map(([name, a, b]) => `${name}(${a}, ${b})`),
    ),
  }));
  const soup = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
  const seen = new Set();
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), soup, deep), (text) => {
      let outcome = null;
      try {
        // Past its patience Work throws TakesLonger, which is no FormulaError.
        outcome = evaluate(text, scope, new Work(10_000_000));
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        outcome = error;
      }
      seen.add(outcome instanceof FormulaError);
      if (outcome instanceof FormulaError) expect(outcome.message).toMatch(/^(?!.*(?:undefined|NaN)).*\.$/s);
      else expect(outcome.d > 0n && outcome.d < 10n ** 6000n).toBe(true);
    }),
    runs(4000),
  );
  expect(seen.size).toBe(2);
});

test("a random tree, written with the fewest brackets, has the value that fraction.js gives it", () => {
  const truth = (holds) => new Fraction(Number(holds));
  const holds = (value) => !value.equals(0);
  // Each has its strength, the least strengths of its operands, and its meaning on operands that are yet to be worked out.
  const INFIX = {
    or: [0, 0, 1, (a, b) => truth(holds(a()) || holds(b()))],
    and: [1, 1, 2, (a, b) => truth(holds(a()) && holds(b()))],
    "<": [3, 4, 4, (a, b) => truth(a().lt(b()))],
    ">=": [3, 4, 4, (a, b) => truth(a().gte(b()))],
    "=": [3, 4, 4, (a, b) => truth(a().equals(b()))],
    "+": [4, 4, 5, (a, b) => a().add(b())],
    "-": [4, 4, 5, (a, b) => a().sub(b())],
    "*": [5, 5, 6, (a, b) => a().mul(b())],
    "/": [5, 5, 6, (a, b) => a().div(b())],
  };
  const CALLS = {
    min: [2, (a, b) => (a().lt(b()) ? a() : b())],
    max: [2, (a, b) => (a().gt(b()) ? a() : b())],
    mod: [2, (a, b) => a().mod(b()).add(b()).mod(b())],
    abs: [1, (a) => a().abs()],
    floor: [1, (a) => a().floor()],
    ceil: [1, (a) => a().ceil()],
    if: [3, (a, b, c) => (holds(a()) ? b() : c())],
  };
  const at = (least, { text, strength }) => (strength < least ? `(${text})` : text);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc
        .constantFrom("0", "1", "2", "7", "0.25", "t", "p", "λ")
        .map((text) => ({ text, strength: 8, value: () => new Fraction(NAMES[text] ?? text) })),
      {
        weight: 5,
        arbitrary: fc
          .tuple(fc.constantFrom(...Object.entries(INFIX)), tie("tree"), tie("tree"))
          .map(([[sign, [strength, left, right, meaning]], a, b]) => ({
            text: `${at(left, a)} ${sign} ${at(right, b)}`,
            strength,
            value: () => meaning(a.value, b.value),
          })),
      },
      tie("tree").map((a) => ({ text: `-${at(6, a)}`, strength: 6, value: () => a.value().neg() })),
      tie("tree").map((a) => ({
        text: `not ${at(2, a)}`,
        strength: 2,
        value: () => truth(!holds(a.value())),
      })),
      fc
        .tuple(tie("tree"), fc.constantFrom(-2, -1, 2, 3))
        .map(([a, k]) => ({ text: `${at(8, a)}^${k}`, strength: 7, value: () => a.value().pow(k) })),
      fc
        .tuple(fc.constantFrom(...Object.entries(CALLS)), tie("tree"), tie("tree"), tie("tree"))
        .map(([[name, [count, meaning]], ...operands]) => ({
          text: `${name}(${operands
            .slice(0, count)
            .map(({ text }) => text)
            .join(", ")})`,
          strength: 8,
          value: () => meaning(...operands.map(({ value }) => value)),
        })),
    ),
  }));
  const outcome = (compute) => {
    try {
      return compute();
    } catch (error) {
      if (!/by zero/i.test(error.message)) throw error;
      return "no value";
    }
  };
  fc.assert(
    fc.property(tree, ({ text, value }) => {
      expect(outcome(() => comesTo(text))).toBe(outcome(() => value().toFraction()));
    }),
    runs(2000),
  );
});
