import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { curvesOf } from "../src/analysis/answer-key.ts";
import { conditionFor } from "../src/analysis/conditions.ts";
import { changedDecisions, differences } from "../src/analysis/differences.ts";
import { sampleAt } from "../src/analysis/sample.ts";
import { variablesOf } from "../src/analysis/variables.ts";
import { describeRule } from "../src/analysis/words.ts";
import { exampleById } from "../src/formats/examples.ts";
import { readLink, readPins, writeLink } from "../src/formats/link.ts";
import { withSettings } from "../src/formats/settings.ts";
import { positionsOf, tidied, withPositions } from "../src/layout/positions.ts";
import { addState, setCell } from "../src/model/edits.ts";
import { finish } from "../src/model/finish.ts";
import { answerAt, floatAnswerAt, premiumsAt } from "../src/solver/curves.ts";
import { alphaScale } from "../src/store/alpha-axis.ts";
import { commonRows } from "../src/ui/curve/sweep-rows.ts";
import { extremes } from "../src/ui/shape/extremes.ts";
import { labelExtent, ticksAlong, tickText } from "../src/ui/shared/Axes.tsx";
import { draftOf, exact, modelOf, paper, runs } from "./support/models.ts";
import { inFloatsOnly } from "./support/solve.ts";

const example = (id, ...settings) => withSettings(exampleById(id), settings);
const number = (text) => Number(text.replace("−", "-"));

/** Reads one alternative of a condition back. A boundary is not spelt out, so it is read as one that could fit `stops`. */
function readPart(text, names, points, inside) {
  const of = (point, name) => point[names.indexOf(name)];
  const [, y, side, course] = /^(\w+) is at or (above|below) a boundary that (.*)$/.exec(text) ?? [];
  if (!y) {
    const tests = text.split(" and ").map((bound) => {
      const [, low, name, sign, limit] = /^(?:(\S+) ≤ )?(\w+) ([≤≥=]) (\S+)$/.exec(bound);
      const signs = { "≤": [-1, 0], "≥": [0, 1], "=": [0] }[sign];
      return (point) =>
        signs.includes(Math.sign(of(point, name) - number(limit))) &&
        !(of(point, name) < number(low ?? "NaN"));
    });
    return (point) => tests.every((holds) => holds(point));
  }
  const x = names.find((name) => name !== y);
  const beyond = (a, b) => (side === "above" ? a >= b : a <= b);
  const [, trend, ...ends] =
    /^(rises|falls) from (\S+) at \w+ = (\S+) to (\S+) at \w+ = (\S+)$/.exec(course) ?? [];
  const [first, from, last, to] = ends.map(number);
  const outside = points.filter((point) => !inside(point));
  if (trend) expect(Math.sign(last - first)).toBe(trend === "rises" ? 1 : -1);
  return (point) => {
    const [at, value] = [of(point, x), of(point, y)];
    if (trend && (at < from || at > to)) return false;
    if (at === from || at === to) return beyond(value, at === from ? first : last);
    if (trend && !beyond(value, first) && !beyond(value, last)) return false;
    if (trend && beyond(value, first) && beyond(value, last)) return true;
    return inside(point) && !outside.some((other) => of(other, x) === at && beyond(of(other, y), value));
  };
}

function readCondition(text, names, points, inside) {
  const parts = text
    .split(names.length > 1 ? ", or " : /,? or /)
    .map((part) => readPart(part, names, points, inside));
  return (point) => parts.some((holds) => holds(point));
}

describe("the rule by its variables", () => {
  test("a condition that is found holds exactly where it should, on random sets of points", () => {
    let found = 0;
    const cell = fc.constantFrom(true, false, false, null);
    fc.assert(
      fc.property(
        fc.constantFrom([6], [3, 3], [4, 2], [2, 2, 2]),
        fc.infiniteStream(cell),
        (sizes, cells) => {
          const names = ["x", "y", "z"].slice(0, sizes.length);
          const grid = sizes.reduce(
            (all, size) => all.flatMap((point) => [...Array(size).keys()].map((k) => [...point, k - 1])),
            [[]],
          );
          const sides = new Map(grid.map((point) => [point, cells.next().value]));
          const [inside, outside] = [true, false].map((side) =>
            grid.filter((point) => sides.get(point) === side),
          );
          const text = inside.length && outside.length && conditionFor(names, { inside, outside });
          if (!text) return;
          found++;
          const holds = readCondition(text, names, [...inside, ...outside], (point) => sides.get(point));
          expect([inside.every(holds), outside.some(holds), text]).toEqual([true, false, text]);
        },
      ),
      runs(1500),
    );
    expect(found).toBeGreaterThan(700);
  });

  const whole = (name, min, max) => fc.integer({ min, max }).map((value) => `${name}=${value}`);
  const tenths = (name) => fc.integer({ min: 1, max: 9 }).map((value) => `${name}=0.${value}`);
  const models = fc.oneof(
    fc.tuple(fc.constant("asset"), whole("n", 2, 25), tenths("c")),
    fc.tuple(fc.constant("parking"), whole("n", 2, 15), tenths("p"), whole("fee", 0, 20)),
    fc.tuple(fc.constant("put"), whole("T", 1, 12), whole("K", 45, 70)),
    fc.tuple(fc.constant("cards"), whole("n", 1, 8)),
    fc.tuple(fc.constant("random-walk"), tenths("p"), whole("start", 0, 10)),
    fc.tuple(fc.constant("machine"), whole("price", 0, 30), tenths("p")),
    fc.tuple(fc.constant("gambler"), whole("goal", 4, 12), tenths("p")),
    fc.tuple(fc.constant("pig"), whole("sides", 3, 8)),
  );

  test("its sentences, read back, are the solution's rule in every visited state", () => {
    let conditions = 0;
    fc.assert(
      fc.property(models, fc.nat(100), (named, percent) => {
        const model = modelOf(example(...named));
        const curve = inFloatsOnly(model);
        const [least, most] = [curve.rounded[0].from, curve.rounded.at(-1).from];
        const { solution, outline } = floatAnswerAt(model, curve, least + ((most - least) * percent) / 90);
        const visited = model.states.flatMap(({ point, actions }, i) => {
          const { stopProbability, randomises, running } = solution.states[i];
          const does = randomises
            ? "toss"
            : stopProbability === 1
              ? "stop"
              : actions[running.findIndex((x) => x > 0)]?.name;
          return point && stopProbability !== null ? { point, does, stopProbability } : [];
        });
        const points = visited.map(({ point }) => point);
        const where = (what) => visited.filter(({ does }) => does === what).map(({ point }) => point);
        for (const { text } of describeRule(model, outline)) {
          const [, action = "stop", condition] = /^(?:Stop|Take “(.*)”) when (.*)\.$/.exec(text) ?? [];
          const [, place, chance] = /^At (.*?), stop with probability ([\d.]*\d)/.exec(text) ?? [];
          if (condition) {
            conditions++;
            const holds = readCondition(condition, model.variables, points, (point) =>
              where(action).includes(point),
            );
            expect(points.filter(holds)).toEqual(where(action));
          } else if (place) {
            const coin = visited.find(({ does }) => does === "toss");
            expect(place.match(/\d+/g).map(Number)).toEqual(coin.point);
            expect(Number(chance)).toBeCloseTo(coin.stopProbability, 2);
          } else if (text === "Stop at once.") expect(where("stop")).toEqual(points);
          else if (/^(?:Never stop|Go on until)/.test(text))
            expect(visited.every(({ stopProbability }) => stopProbability === 0)).toBe(true);
        }
      }),
      runs(300),
    );
    expect(conditions).toBeGreaterThan(200);
  });

  test("a threshold and its coin are said as a textbook would", () => {
    // Stopping on 8 to 10, and on 7 with chance δ, takes 10 / (3 + δ) offers.
    const model = modelOf(example("asset", "n=10", "c=0.1"));
    const { outline } = answerAt(model, curvesOf(model), exact("50/17"));
    expect(describeRule(model, outline).map(({ text }) => text)).toEqual([
      "Stop when offer ≥ 8.",
      "At 7, stop with probability 0.4.",
    ]);
  });
});

test("the picture's v solves the optimality equation at λ, also where the rule never goes", () => {
  const model = modelOf(example("random-walk"));
  const curve = inFloatsOnly(model);
  const answer = floatAnswerAt(model, curve, 3.5);
  const rewards = [0, 2, 4, 3, 10, 0, 6, 4, 3, 3, 0];
  const v = rewards.map((reward, i) => reward + premiumsAt(curve, answer)[i]);
  expect(answer.outline.stops[9]).toBeNaN();
  for (let i = 1; i < 10; i++) {
    const goingOn = (v[i - 1] + v[i + 1]) / 2 - answer.solution.multiplier;
    expect(v[i]).toBeCloseTo(Math.max(rewards[i], goingOn), 12);
    if (Math.abs(goingOn - rewards[i]) > 1e-9)
      expect(answer.outline.choices[i] < 0).toBe(goingOn < rewards[i]);
  }
});

test("a long line is thinned without losing a spike or levelling what alternates", () => {
  const value = (state) => (state === 777 ? 9 : state % 2);
  const kept = extremes([...Array(2000).keys()], value, 400);
  expect(kept.length).toBeLessThanOrEqual(400);
  expect(kept).toContain(777);
  expect(kept.filter((state) => value(state) === 0)).toHaveLength(kept.length / 2);
});

describe("layout", () => {
  const nameOf = (k) => `s${(k * 7919) % 10007}`;
  const shuffled = (size, targetsOf) =>
    fc.shuffledSubarray([...Array(size).keys()], { minLength: size }).map((order) =>
      draftOf(
        order.map((k) => ({
          name: nameOf(k),
          initial: Number(k === 0),
          actions: targetsOf(k).length
            ? [{ name: "go", next: targetsOf(k).map((to) => [nameOf(to), `1/${targetsOf(k).length}`]) }]
            : [],
        })),
      ),
    );
  const placesOf = (draft) => {
    const { states, positions } = tidied(draft);
    return (k) => positions[states.find(({ name }) => name === nameOf(k)).id];
  };

  test("a chain is a line, whatever its names and order", () => {
    fc.assert(
      fc.property(
        shuffled(20, (k) => [k - 1, k + 1].filter((to) => to >= 0 && to < 20)),
        (draft) => {
          const place = placesOf(draft);
          for (let k = 1; k < 20; k++)
            expect([Math.abs(place(k)[0] - place(k - 1)[0]), place(k)[1]]).toEqual([1, place(0)[1]]);
          expect(variablesOf(modelOf(draft))).toMatchObject({ counted: true, telling: true });
        },
      ),
      runs(10),
    );
  });

  test("a recombining tree goes level by level from its start, with no arrows crossing", () => {
    const level = (k) => Math.floor((Math.sqrt(8 * k + 1) - 1) / 2);
    const children = (k) => (level(k) < 6 ? [k + level(k) + 1, k + level(k) + 2] : []);
    fc.assert(
      fc.property(shuffled(28, children), (draft) => {
        const place = placesOf(draft);
        for (let k = 0; k < 28; k++) {
          expect(place(k)[0]).toBe(level(k));
          for (const child of children(k)) expect(Math.abs(place(child)[1] - place(k)[1])).toBe(0.5);
        }
      }),
      runs(20),
    );
  });

  test("seven states added to the blank model leave all ten about evenly spaced", () => {
    let draft = withPositions(exampleById("blank"));
    for (let k = 0; k < 7; k++) draft = withPositions(addState(draft));
    const places = Object.values(draft.positions);
    const gaps = places.map((a) =>
      Math.min(...places.filter((b) => b !== a).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1]))),
    );
    expect(Math.max(...gaps) / Math.min(...gaps)).toBeLessThan(1.3);
  });

  test.each([
    ["put", "T=5", "T=9"],
    ["parking", "n=8", "n=12"],
    ["asset", "n=20", "n=40"],
  ])("the states of %s keep their places from %s to %s", (id, ...settings) => {
    const [before, after] = settings.map((setting) => {
      const draft = example(id, setting);
      const model = modelOf(draft);
      return Object.fromEntries(
        model.states.flatMap((state) =>
          state.point ? [[state.name, positionsOf(draft, model)[state.id]]] : [],
        ),
      );
    });
    expect(after).toMatchObject(before);
  });
});

test("the labels of the α axis never collide", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 900 }),
      fc.integer({ min: 120, max: 1500 }),
      fc.boolean(),
      (power, width, log) => {
        const x = alphaScale({ end: 10 ** (power / 100), logarithmic: log && power >= 200 }, [
          40,
          40 + width,
        ]);
        const ticks = ticksAlong(x);
        expect(ticks.length).toBeGreaterThan(1);
        for (const [k, tick] of ticks.slice(1).entries())
          expect(x(tick) - x(ticks[k])).toBeGreaterThanOrEqual(
            (labelExtent(tickText(tick)) + labelExtent(tickText(ticks[k]))) / 2,
          );
      },
    ),
    runs(400),
  );
});

describe("comparing", () => {
  const ruled = (draft, alpha) => {
    const model = modelOf(draft);
    return { model, outline: floatAnswerAt(model, inFloatsOnly(model), alpha).outline };
  };

  test("a pin is named by what it has that the present model has not", () => {
    const [asset, plain] = [example("asset"), paper()];
    expect(differences(asset, withSettings(asset, ["c=2"]))).toEqual(["c = 0.5"]);
    expect(differences(plain, setCell(plain, 1, "continue", "cost", "1"))).toEqual(["c(2) = 0.1"]);
    expect(differences(plain, { ...addState(plain), discount: "0.9" })).toEqual(["no discount", "4 states"]);
    expect(differences(plain, plain)).toEqual([]);
  });

  test("the changed decisions are those between the two thresholds", () => {
    // With offers to 20, waiting at k is worth (20 − k)(21 − k)/40: over 1/2 up to 16, and over 2 up to 11.
    const [cheap, dear] = ["c=0.49", "c=2"].map((cost) => ruled(example("asset", "n=20", cost), Infinity));
    expect(
      changedDecisions(cheap, dear).map(({ state, before, after }) => [state + 1, before.stop, after.stop]),
    ).toEqual([12, 13, 14, 15, 16].map((offer) => [offer, 0, 1]));
  });

  test("pins travel in a link, as settings where that is all that differs", async () => {
    const draft = example("asset");
    const pins = [withSettings(draft, ["c=2"]), { ...draft, discount: "0.9" }];
    const fragment = await writeLink(draft, {}, pins);
    const written = new URLSearchParams(fragment).getAll("pin");
    expect(written[0]).toBe("n=20;c=2");
    const opened = (await readLink(fragment)).draft;
    expect((await readPins(written, opened)).map((pin) => differences(pin, opened))).toEqual([
      ["c = 2"],
      ["discount 0.9"],
    ]);
  });

  test("a sweep's samples have the right value, leave gaps where there is no answer, and share rows", () => {
    const drafts = [2, 3, 4].map((n) => example("parking", `n=${n}`, "p=0.2"));
    const samples = drafts.map((draft) => finish(sampleAt(draft, 3.2)));
    // The least mean time is 1 + 0.8 + … + 0.8^n, which passes 3.2 at n = 4.
    expect(samples[2]).toBe("none");
    expect(samples[0].value).toBeCloseTo(-2 * 0.2 - 1 * 0.16 - 15 * 0.64, 9);
    const { states, rules } = commonRows([samples[0], samples[1], null]);
    expect(states.map(({ name }) => name)).toEqual(["1,0", "1,1", "2,0", "2,1", "3,0", "3,1", "garage"]);
    expect([...rules[0].stops.slice(4)]).toEqual([-1, -1, 1]);
  });
});
