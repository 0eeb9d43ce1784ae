import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { curvesOf } from "../src/analysis/answer-key.ts";
import { atPrice } from "../src/analysis/at-price.ts";
import { checkState, objectivesOf } from "../src/analysis/certificate.ts";
import { bestChoices, goingOn } from "../src/analysis/going-on.ts";
import { polygonOf } from "../src/analysis/polygon.ts";
import { tradeAt, tradesIn } from "../src/analysis/trade.ts";
import { amounts, floatOf } from "../src/analysis/working/amount.ts";
import { exampleById } from "../src/formats/examples.ts";
import { answerAt } from "../src/solver/curves.ts";
import { STOP } from "../src/solver/policy.ts";
import { programOf } from "../src/solver/program.ts";
import { dualLines, primalLines } from "../src/ui/panels/program/linear-lines.ts";
import {
  alphas,
  bannedModels,
  caseDraft,
  exact,
  modelOf,
  paper,
  runs,
  tiedStates,
} from "./support/models.ts";
import { deterministicOutcomes, fraction, replay, supremum } from "./support/oracle.ts";

const models = (most) => fc.oneof(tiedStates(most).map(modelOf), bannedModels(most));
const answerOf = (model, alpha) => answerAt(model, curvesOf(model), alpha);

describe("the certificate", () => {
  test("is feasible on both sides, meets at GLPK's value, and its gap is the sum of its products", () => {
    fc.assert(
      fc.property(models(5), alphas, (model, alpha) => {
        const solution = answerOf(model, alpha)?.exact;
        fc.pre(Boolean(solution));
        const { primal, dual, moves, allowed } = objectivesOf(model, solution, true);
        let gap = fraction(allowed).sub(fraction(moves)).mul(fraction(solution.multiplier));
        for (const state of programOf(model).reachable) {
          const { running, inflow, worth, stop, actions } = checkState(model, solution, state);
          const leaving = fraction(running).add(stop ? fraction(stop.count) : 0);
          expect(leaving.equals(fraction(model.states[state].initial).add(fraction(inflow)))).toBe(true);
          for (const use of [stop, ...actions].filter(Boolean)) {
            expect(fraction(use.slack).equals(fraction(worth).sub(fraction(use.worth)))).toBe(true);
            expect(fraction(use.slack).gte(0)).toBe(true);
            gap = gap.add(fraction(use.count).mul(fraction(use.slack)));
          }
        }
        expect(floatOf(dual)).toBeCloseTo(supremum(model, alpha), 8);
        expect(gap.equals(fraction(dual).sub(fraction(primal)))).toBe(true);
        expect(gap.equals(0)).toBe(solution.attained);
      }),
      runs(150),
    );
  });

  test("in floats has a factor of exactly 0 in each product", () => {
    const model = modelOf(caseDraft("random-20"));
    const { solution } = answerOf(model, exact(2));
    for (const state of programOf(model).reachable) {
      const { stop, actions } = checkState(model, solution, state);
      for (const { count, slack } of [stop, ...actions]) expect(floatOf(count) * floatOf(slack)).toBe(0);
    }
  });
});

test("the two programs, as they are written, hold at the solution and have its value", () => {
  const evaluate = (tex, values) =>
    new Function(
      `return ${tex
        .replace(/\\tfrac\{(\d+)\}\{(\d+)\}/g, "($1/$2)")
        .replace(/\\text\{(\w+)\}/g, "$1")
        .replace(/(?<=[\d)])(?=[xyv]_|\\lambda)/g, "*")
        .replace(/[xyv]_\{[^}]+\}|\\lambda/g, (name) => `(${values[name]})`)}`,
    )();
  fc.assert(
    fc.property(models(4), alphas, (model, alpha) => {
      const solution = answerOf(model, alpha)?.solution;
      fc.pre(Boolean(solution?.attained));
      const values = { "\\lambda": solution.multiplier };
      for (const [i, { name, actions, reward }] of model.states.entries()) {
        const { stopped, running, premium } = solution.states[i];
        values[`y_{${name}}`] = stopped;
        values[`v_{${name}}`] = floatOf(reward) + premium;
        for (const [a, x] of running.entries())
          values[`x_{${name}${actions.length > 1 ? `,a${a}` : ""}}`] = x;
      }
      const lines = [...primalLines(model, alpha, 0), ...dualLines(model, alpha, 0)];
      for (const tex of lines.flatMap(({ label, tex }) =>
        label === "bounds" ? [] : tex.split(",\\allowbreak\\ \\ "),
      )) {
        const [left, relation, right] = tex.replace("\\nobreak", "").split(/ (=|\\le|\\ge) /);
        const excess = evaluate(left, values) - (relation ? evaluate(right, values) : supremum(model, alpha));
        expect({ "\\le": excess, "\\ge": -excess }[relation] ?? Math.abs(excess), tex).toBeLessThan(1e-8);
      }
    }),
    runs(80),
  );
});

describe("the polygon", () => {
  test("of the two-state example has the corners worked out by hand", () => {
    const { corners } = polygonOf(modelOf(exampleById("two-states")));
    expect(
      corners.map(({ x, value }) => [...x, value].map((own) => fraction(own).toFraction()).join()),
    ).toEqual(["0,0,4", "0,1/2,7/2", "1,0,6", "2,1,7"]);
    expect(polygonOf(modelOf(paper()))).toBeNull();
  });

  test("has just the deterministic rules as its corners", () => {
    const keys = (outcomes) => [...new Set(outcomes.map(({ time, value }) => `${time} ${value}`))].sort();
    fc.assert(
      fc.property(models(3).filter(polygonOf), (model) => {
        const { corners } = polygonOf(model);
        expect(corners.length).toBeLessThanOrEqual(4);
        expect(
          keys(corners.map(({ time, value }) => ({ time: fraction(time), value: fraction(value) }))),
        ).toEqual(keys(deterministicOutcomes(model)));
      }),
      runs(120),
    );
  });
});

describe("a trial price", () => {
  test("passes through the paper's rules", () => {
    const model = modelOf(paper());
    const times = ["0.6", "1/2", "0.3", "0.1", "1/15", "0.05", "0"].map((price) =>
      fraction(atPrice(model, curvesOf(model), exact(price)).time).toFraction(),
    );
    expect(times).toEqual(["1", "1", "19/14", "157/82", "157/82", "7/2", "7/2"]);
  });

  test("gives worths that solve Bellman's equation in every state in reach, and the best rule under the toll", () => {
    fc.assert(
      fc.property(models(4), fc.integer({ min: 0, max: 18 }), (model, sixths) => {
        const price = exact(`${sixths}/6`);
        const priced = atPrice(model, curvesOf(model), price);
        const gain = supremum(model, exact(2000)) - supremum(model, exact(1000));
        expect(priced === "endless").toBe(gain / 1000 > sixths / 6 + 1e-7);
        if (priced === "endless") return;
        const toll = fraction(price);
        const worth = (i) => fraction(model.states[i].reward).add(fraction(priced.states[i].premium));
        const { reachable, columnsOf } = programOf(model);
        for (const i of reachable) {
          const { mayStop, reward } = model.states[i];
          const going = columnsOf[i].map(({ cost, targets, probabilities }) =>
            targets.reduce(
              (sum, j, k) => sum.add(worth(j).mul(fraction(probabilities[k]))),
              fraction(cost).add(toll).neg(),
            ),
          );
          expect(Math.max(...going, mayStop ? fraction(reward) : -Infinity)).toBeCloseTo(
            worth(i).valueOf(),
            10,
          );
        }
        const net = ({ time, value }) => value.sub(toll.mul(time)).valueOf();
        expect(net({ time: fraction(priced.time), value: fraction(priced.value) })).toBeCloseTo(
          Math.max(...deterministicOutcomes(model).map(net)),
          10,
        );
      }),
      runs(120),
    );
  });

  test("finds a tie wherever the best rule tosses a coin, between just what it mixes", () => {
    const model = modelOf(exampleById("grid"));
    const { solution, exact: proved, outline } = answerOf(model, exact(exampleById("grid").alpha));
    const [{ state, stop, go }] = outline.coins;
    const mixed = [...(stop > 0 ? [STOP] : []), ...go.map(({ action }) => action)];
    for (const dual of [solution, proved])
      expect(bestChoices(amounts, true, goingOn(amounts, model, dual, state))).toEqual(mixed);
  });
});

describe("the trade between two coins", () => {
  test("keeps E[τ], earns what a replay says, has two coins inside and fewer at each end", () => {
    let traded = 0;
    fc.assert(
      fc.property(models(5), alphas, (model, alpha) => {
        const solution = answerOf(model, alpha)?.solution;
        for (const trade of solution ? tradesIn(model, solution) : []) {
          const [far, middle, best] = [0, 0.5, 1].map((share) => tradeAt(trade, share));
          const coins = ({ states }) => states.flatMap(({ randomises }, i) => (randomises ? i : []));
          expect(coins(middle)).toEqual([...trade.states].sort());
          expect(Math.max(coins(far).length, coins(best).length)).toBe(1);
          expect(best.value).toBeCloseTo(supremum(model, alpha), 8);
          expect(far.value).toBeLessThan(best.value + 1e-9);
          for (const point of [far, middle]) {
            const go = point.states.map(({ stopped, running }) => {
              const counts = [stopped, ...running].map((count) => new Fraction(count));
              const arrivals = counts.reduce((sum, count) => sum.add(count));
              return counts.slice(1).map((x) => (x.gt(0) ? x.div(arrivals) : x));
            });
            const { time, value } = replay(model, go);
            expect(time.valueOf()).toBeCloseTo(floatOf(alpha), 5);
            expect(value.valueOf()).toBeCloseTo(point.value, 5);
          }
          traded++;
        }
      }),
      runs(200),
    );
    expect(traded).toBeGreaterThan(20);
  });
});
