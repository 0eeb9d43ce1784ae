import { describe, expect, test } from "vitest";
import { readModelFile } from "../src/formats/read/model-file.ts";
import { buildModel, validateSource } from "../src/formulas/build.ts";
import { TakesLonger } from "../src/formulas/work.ts";
import { finish } from "../src/model/finish.ts";
import { fractionText } from "../src/model/number-text.ts";
import { modelOf } from "./support/models.ts";
import { meaningOf, rowsOf } from "./support/reading.ts";

const file = (keys) => readModelFile({ format: "stopping-explorer", version: 2, alpha: 3, ...keys }).draft;
const form = (formulas, keys) =>
  file({ formulas: { variables: ["i"], start: [{ to: { i: 0 } }], ...formulas }, ...keys });
const go = (moves, keys) => ({ actions: [{ name: "go", moves, ...keys }] });
const namesOf = (draft) => modelOf(draft).states.map(({ name }) => name);
const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
const faultOf = (draft) => validateSource(draft).problems[0];

describe("formulas that make the states", () => {
  test("hold what the start reaches, in the order of the numbers, then the ends that are reached as listed", () => {
    const starts = [{ i: 10, k: 0 }, "z", { i: 2, k: 1 }, "a", { i: -1, k: 5 }, { i: 2, k: -3 }];
    const draft = form({
      variables: ["i", "k"],
      start: starts.map((to) => ({ chance: "1/6", to })),
      ends: [{ name: "a" }, { name: "unused" }, { name: "z" }],
    });
    expect(namesOf(draft)).toEqual(["-1,5", "2,-3", "2,1", "10,0", "a", "z"]);
  });

  test("work out new values from the old state, and keep those that a move leaves out", () => {
    const moves = [
      { chance: 0.5, to: { i: "k", k: "i" } },
      { chance: 0.5, to: { i: 1 } },
    ];
    const draft = form({
      variables: ["i", "k"],
      start: [{ to: { i: 0, k: 2 } }],
      ...go(moves, { when: "i = 0" }),
    });
    expect(rowsOf(draft)).toEqual({ "0,2": [{ "2,0": 0.5, "1,2": 0.5 }], "1,2": [], "2,0": [] });
  });

  test("work out shorthands in order, and no reward where stopping is not allowed", () => {
    const { states } = modelOf(
      form({
        let: [
          { name: "a", value: "i + 1" },
          { name: "b", value: "a^2" },
        ],
        mayStop: "i > 0",
        reward: "b / i",
        ...go([{ to: { i: 3 } }]),
      }),
    );
    expect(states.map(({ mayStop, reward }) => [mayStop, fractionText(reward)])).toEqual([
      [false, "0"],
      [true, "16/3"],
    ]);
  });

  test("repeat an action under a numbered name, ends included, where its condition holds", () => {
    const actionsOf = (repeat) =>
      meaningOf(form(go([{ to: {} }], { for: repeat, when: "j != 2", cost: "j" })))[0][3].map(
        ([name, cost]) => [name, cost],
      );
    expect(actionsOf(["j", 1, 3])).toEqual([
      ["go 1", "1"],
      ["go 3", "3"],
    ]);
    expect(actionsOf(["j", 0.5, 1.5])).toEqual([["go 1", "1"]]);
    expect(actionsOf(["j", 1, 0])).toEqual([]);
  });

  test("drop a move of chance 0 before its target is worked out, and add up moves to one state", () => {
    const moves = [
      { chance: 0, to: { i: "1/0" } },
      { for: ["j", 1, 4], chance: "1/4", to: { i: "j > 1" } },
    ];
    expect(rowsOf(form(go(moves)))[0]).toEqual([{ 0: 0.25, 1: 0.75 }]);
  });

  test("take JSON's true and false as 1 and 0", () => {
    expect(meaningOf(form({ reward: true, ...go([{ to: {} }], { when: false }) }))).toEqual([
      ["0", "1", "1", []],
    ]);
  });

  test("say whether they were rounded, and scale rounded chances to sum to 1", () => {
    const halves = modelOf(form(go([{ for: ["j", 0, 1], chance: "sqrt(1/2)^2", to: { i: "j" } }])));
    expect([halves.rounded, ...halves.states[0].actions[0].probabilities.map(fractionText)]).toEqual([
      true,
      "1/2",
      "1/2",
    ]);
    expect(modelOf(form({ reward: "sqrt(4)" })).rounded).toBe(false);
  });

  test("treat the names of JavaScript's own properties as any others", () => {
    const draft = form(
      {
        variables: ["__proto__"],
        start: [{ to: JSON.parse('{ "__proto__": 1 }') }],
        reward: "__proto__ + constructor",
        ...go([{ to: "toString" }]),
        ends: [{ name: "toString" }],
      },
      { parameters: [{ name: "constructor", value: 2 }] },
    );
    expect(meaningOf(draft).map(([name, , reward]) => [name, reward])).toEqual([
      ["1", "3"],
      ["toString", "0"],
    ]);
  });

  test.each([
    [
      "actions.0.moves",
      /In i = 7 the chances sum to 0\.9/,
      go([{ chance: "if(i = 7, 0.9, 1)", to: { i: 7 } }]),
    ],
    [
      "actions.0.moves.0.chance",
      /In i = 0, j = 2 .*negative/,
      go([{ for: ["j", 1, 2], chance: "3 - 2*j", to: {} }]),
    ],
    ["actions.0.moves.0.to.0", /0\.5\. It must be a whole/, go([{ to: { i: "i + 1/2" } }])],
    ["actions.0.moves.0.end", /no end called “out”/, go([{ to: "out" }])],
    ["reward", /In i = 0 it divides by zero/, { reward: "1/i" }],
    ["start.0.to.0", /sees only the parameters/, { start: [{ to: { i: "i" } }] }],
    ["start.0.to.0", /Give i its first value/, { start: [{ to: {} }] }],
    [
      "shorthands.0.value",
      /“b” is not/,
      {
        let: [
          { name: "a", value: "b" },
          { name: "b", value: 1 },
        ],
      },
    ],
    ["variables", /used twice/, { variables: ["i", "i"] }],
  ])("put a fault on %s: %s", (path, message, formulas) => {
    expect(faultOf(form(formulas))).toMatchObject({
      place: { path },
      message: expect.stringMatching(message),
    });
  });

  test.each(["0", "1.01", "-1/2"])("refuse a discount of %s", (discount) => {
    expect(faultOf(form({}, { discount })).message).toMatch(/^Discount: .*above 0 and at most 1/);
  });
});

describe("formulas in cells", () => {
  const matrix = (next) =>
    file({
      parameters: [{ name: "p", value: 0.3 }],
      states: [
        {
          name: "a",
          initial: "p",
          reward: "1/0",
          mayStop: "p > 1/2",
          actions: [{ name: "go", cost: "2*p", next }],
        },
        { name: "b", initial: "1 - p", reward: "10*p" },
      ],
    });

  test("stand for every number, and one cell takes the rest", () => {
    expect(meaningOf(matrix({ a: "p^2", b: "the rest" }))).toEqual([
      ["a", "3/10", "0", [["go", "3/5", [0, 1], ["9/100", "91/100"]]]],
      ["b", "7/10", "3", []],
    ]);
  });

  test.each([
    [{ a: "4*p", b: "the rest" }, /rest would be negative/],
    [{ a: "the rest", b: "the rest" }, /Only one cell/],
    [{ a: "p - 1", b: 1 }, /column “a”: .*negative/],
    [{ a: "p", b: "p" }, /sums to 0\.6/],
  ])("%j is refused", (next, message) => expect(faultOf(matrix(next)).message).toMatch(message));
});

describe("limits", () => {
  const line = (keys) => form({ ...go([{ to: { i: "i + 1" } }], { when: "i < 1900" }), ...keys });
  const cells = (count, make) =>
    file({ states: times(count, (k) => ({ name: `s${k}`, initial: Number(k === 0), ...make(k) })) });
  const WORK = "limit of 10,000,000 operations";

  test.each([
    ["endless states", () => form(go([{ to: { i: "i + 1" } }])), /^New i in move 1 .*limit of 2,000/],
    [
      "a giant range",
      () => form({ start: [{ for: ["j", 1, "10^5000"], to: { i: 0 } }] }),
      `^End of the range.*${WORK}`,
    ],
    [
      "a range of giants",
      () => form(go([{ to: {} }], { for: ["j", "10^5900", "10^5900 + 10^5"] })),
      /^Start of the range.*1e15/,
    ],
    [
      "a long name, repeated",
      () => form(go([{ to: {} }], { name: "a".repeat(1e4), for: ["j", 1, 1e5] })),
      WORK,
    ],
    [
      "a heavy formula in every state",
      () => line({ reward: "0 * exp(13000 - i) * exp(13000) ^ 0 + 0 * choose(9000, 4000)" }),
      `^Reward: In i = \\d+ .*${WORK}`,
    ],
    [
      "many long cells",
      () => cells(400, (k) => ({ reward: `${" ".repeat(14_000)}1 + ${k}` })),
      `^Reward of “s\\d+”.*${WORK}`,
    ],
    [
      "a row whose sum grows",
      () => cells(500, (k) => ({ initial: `1 / (3^2000 + ${k})` })),
      /^Initial probability.*limit/,
    ],
  ])("%s: the field is named", (_what, make, message) => {
    expect(faultOf(make()).message).toMatch(new RegExp(message));
  });

  test("long rewards are refused only where their mean would be far longer", () => {
    const spread = (reward) =>
      form({ start: [{ for: ["j", 1, 1000], chance: "1/1000", to: { i: "j" } }], reward });
    expect(faultOf(spread("1 / (3^2400 + i)")).message).toMatch(/^Reward of “\d+”.*50,000 digits/);
    for (const reward of ["0.9^i", "1 / (1 + exp(-i/100))"])
      expect(namesOf(spread(reward))).toHaveLength(1000);
  });

  test("a file with too many parts is refused as it is read", () => {
    expect(() => form({ variables: ["i", ...times(20, (k) => `x${k}`)] })).toThrow(/limit of 20/);
    expect(() => form(go(times(1000, () => ({ to: {} }))))).toThrow(/limit of 1,000/);
    expect(() => form({}, { parameters: times(51, (k) => ({ name: `x${k}`, value: 1 })) })).toThrow(
      /limit of 50/,
    );
  });

  test("a caller with little patience is told, in either editor", () => {
    for (const draft of [line({}), cells(1000, (k) => ({ reward: `1 + ${k}` }))]) {
      expect(() => finish(buildModel(draft, 1000))).toThrow(TakesLonger);
      expect(finish(buildModel(draft)).problems).toEqual([]);
    }
  });
});
