import { readFileSync } from "node:fs";
import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { replayAgrees } from "../src/analysis/verify.ts";
import { ruleText } from "../src/analysis/words.ts";
import { writeJson } from "../src/formats/write/json.ts";
import { floats } from "../src/model/field.ts";
import { toNumber } from "../src/model/rational.ts";
import { cornersOf, reachOf } from "../src/solver/curve.ts";
import { floatAnswerAt } from "../src/solver/curves.ts";
import { queueStates, ruinStates } from "./support/chains.ts";
import { cli } from "./support/cli.ts";
import { draftOf, exact, fixture, modelOf, runs } from "./support/models.ts";
import { replay } from "./support/oracle.ts";
import { inFloatsOnly, solve } from "./support/solve.ts";

const float = (value) => {
  const { s, n, d } = new Fraction(value);
  return toNumber({ n: s * n, d });
};
const expectNear = (value, right, tolerance = 1e-9) =>
  expect(Math.abs(value - right)).toBeLessThanOrEqual(tolerance * Math.abs(right));

/** 1 + the mean time for the queue to first reach each length. Each step up takes a sum of positive terms. */
function passageTimes(size, outOf, up) {
  const times = [1];
  for (let k = 1, climb = 0; k < size; k++) {
    climb = (climb * (outOf - up) + outOf) / up;
    times.push(times[k - 1] + climb);
  }
  return times;
}

test.each([
  [200, 10, 1, true],
  [400, 10, 1, false],
  [1500, 3, 1, false],
])(
  "a queue of %d states has its known answers, and says whether its curve is whole",
  (size, outOf, up, complete) => {
    const [known] = JSON.parse(readFileSync(fixture(`long-chains/queue-${size}.expected.json`), "utf8")).runs;
    const file = writeJson(draftOf(queueStates(size, outOf, [[up]])));
    const { curve, solutions } = JSON.parse(
      cli(["solve", "-", "--json", "--alpha", "50", "--alpha", "5000"], file).stdout,
    );
    expect(solutions.map(({ exactValue, verified }) => [exactValue, verified])).toEqual(
      known.solutions.map(({ value }) => [value, true]),
    );
    expect(curve.complete).toBe(complete);
    for (const [k, [alpha, value]] of known.firstCorners.entries()) {
      expectNear(curve.points[k].alpha, float(alpha));
      expectNear(curve.points[k].value, float(value));
    }
    // Every corner, however far out, is the rule that waits for some length.
    const times = passageTimes(size, outOf, up);
    for (const { alpha, value } of curve.points) expectNear(alpha, times[Math.round(Math.sqrt(value))]);
  },
);

test("a queue that drifts too slowly for fractions has every corner up to 1e9 in floats", () => {
  const { corners, answers } = solve(modelOf(queueStates(1200, 100, [[49]])), exact("1e9"));
  const times = passageTimes(1200, 100, 49);
  expect(answers[0]).toMatchObject({ exact: null, verified: true });
  expect(corners.at(-1).alpha).toBeGreaterThan(1e9);
  for (const { alpha, value } of corners) {
    expectNear(value, Math.round(Math.sqrt(value)) ** 2);
    expectNear(alpha, times[Math.round(Math.sqrt(value))]);
  }
});

test("tied actions on a long fair walk do not end the curve", () => {
  const { rounded } = inFloatsOnly(
    modelOf(queueStates(1500, 2, [[1], [1]], { reward: (i) => Math.sqrt(i ** 3).toFixed(3) })),
  );
  expect(rounded.at(-1)).toMatchObject({ to: null, from: expect.closeTo(1499 * 1500 + 1, 2) });
});

test("a ruin too unlikely for HiGHS to judge is verified, and has the textbook value", () => {
  const { corners, answers } = solve(modelOf(ruinStates(400, 5, 2)), exact(50), exact("1e6"));
  expect(answers.map(({ verified }) => verified)).toEqual([true, true]);
  expect(answers[0].opinion.comparison).toBe("too fine");
  expectNear(answers[1].solution.value, (1.5 ** 200 - 1) / (1.5 ** 399 - 1));
  expect(corners.length).toBeGreaterThan(1);
});

test("a start so far out that more time adds less than V's last digit still has an answer", () => {
  const { answers, cut } = solve(modelOf(queueStates(900, 10, [[1]], { start: 800 })), exact(50));
  expect(answers[0]).toMatchObject({ verified: true, solution: { value: 640_000 } });
  expect(cut).toMatch(/left out/);
});

test("a coin too lopsided for δ to show is said by its rare side", () => {
  const model = modelOf(queueStates(35, 10, [[1]], { start: 30 }));
  expect(ruleText(model, solve(model, exact(50)).answers[0].solution)).toMatch(
    /In 30, go on with probability \d\.?\d*e−\d\d, else stop/,
  );
});

test.each([12, 30])("the JSON's time is that of the δ it prints, for a queue that starts at %d", (start) => {
  const states = queueStates(35, 10, [[1]], { start });
  const [solution] = JSON.parse(
    cli(["solve", "-", "--json"], writeJson(draftOf(states, "50"))).stdout,
  ).solutions;
  const go = solution.states.map(({ stop }) => [
    new Fraction(BigInt((1 - (stop ?? 1)) * 2 ** 53), 2n ** 53n),
  ]);
  const { time, value } = replay(modelOf(states), go);
  expectNear(solution.expectedTime, float(time));
  expectNear(solution.value, float(value), 1e-14);
  expect(time.lte(50)).toBe(true);
});

test("where ups and downs cancel beyond floats, fractions carry the curve past 1e9", () => {
  // The queue again, with each change in i² paid on the way.
  const cost = (i) => (i === 0 ? "-1/10" : `${16 * i - 10}/10`);
  const model = modelOf(queueStates(300, 10, [[1, cost]], { reward: () => 0 }));
  const { corners } = solve(model, exact(50));
  const times = passageTimes(300, 10, 1);
  expect(corners.at(-1).alpha).toBeGreaterThan(5e8);
  for (const shown of [corners, cornersOf(floats, inFloatsOnly(model).rounded)]) {
    for (const [k, { alpha, value }] of shown.entries()) {
      expectNear(value, k * k, 1e-8);
      expectNear(alpha, times[k]);
    }
  }
});

test("on drifting chains, floats agree with fractions for as far as they claim to go", () => {
  const rate = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom(0, 0, 0, "1e-9", "1e-4", "-1e-6"));
  const reward = fc.constantFrom(
    (i) => i,
    (i) => i * i,
    (i) => i ** 3,
    (i) => 1e9 + ((7 * i) % 11) + i,
    (i) => Number(i > 25),
  );
  let far = 0;
  fc.assert(
    fc.property(fc.array(rate, { minLength: 1, maxLength: 2 }), reward, fc.nat(8), (rates, reward, start) => {
      const model = modelOf(queueStates(30, 20, rates, { start, reward }));
      const rough = inFloatsOnly(model);
      const reach = reachOf(rough.rounded);
      far += Number(reach > 1e9);
      const { corners } = solve(model);
      const trueValue = (alpha) => {
        const corner = corners.findLast((other) => other.alpha <= alpha);
        return corner.value + corner.slope * (alpha - corner.alpha);
      };
      for (const { alpha, value } of cornersOf(floats, rough.rounded))
        expectNear(value, trueValue(alpha), 1e-8);
      for (const alpha of [2, 50, 1e4, 1e9].filter((within) => within < reach)) {
        const solution = floatAnswerAt(model, rough, alpha).solution;
        expectNear(solution.value, trueValue(alpha), 1e-8);
        expect(replayAgrees(model, solution)).toBe(true);
      }
    }),
    runs(150),
  );
  expect(far).toBeGreaterThan(120);
});
