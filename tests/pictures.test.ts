import { rgb } from "d3";
import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { curvesOf } from "../src/analysis/answer-key.ts";
import { describeRule } from "../src/analysis/words.ts";
import { exampleById } from "../src/formats/examples.ts";
import { randomModel } from "../src/model/random-model.ts";
import { outlineAfter } from "../src/solver/curves.ts";
import { cornersIn, showAt, useResults } from "../src/store/results.ts";
import { paintStrips } from "../src/ui/curve/paint-strips.ts";
import { Picture } from "../src/ui/graph/Picture.tsx";
import { buildScene } from "../src/ui/graph/scene.ts";
import { RuleTable } from "../src/ui/panels/solution/RuleTable.tsx";
import { RANDOMISES_COLOUR, stopRgb } from "../src/ui/shared/stop-colour.ts";
import { draftOf, modelOf, runs, tiedStates } from "./support/models.ts";
import { inFloatsOnly } from "./support/solve.ts";

// On a server zustand renders a store's first state. These views must see the present one.
vi.mock("zustand", async () => {
  const { createStore } = await import("zustand/vanilla");
  return {
    create(first) {
      const store = createStore(first);
      return Object.assign((select = (state) => state) => select(store.getState()), store);
    },
  };
});
vi.mock("../src/ui/shared/use-window.ts", () => ({
  useWindow: (_scroller, _axis, count) => ({ start: 0, end: count, indices: [...Array(count).keys()] }),
}));

function strips(model, curves, alphas, height) {
  const pixels = { width: alphas.length, height, data: new Uint8ClampedArray(4 * alphas.length * height) };
  paintStrips(
    pixels,
    alphas.map((alpha) => outlineAfter(model, curves, alpha)),
  );
  const channels = (x, y) => [...pixels.data.subarray(4 * (y * pixels.width + x)).subarray(0, 4)];
  return (x) => Array.from({ length: height }, (_, y) => channels(x, y));
}

const opaque = (colour) => [rgb(colour).r, rgb(colour).g, rgb(colour).b, 255];
const distance = (pixel, other) => Math.max(...pixel.map((channel, k) => Math.abs(channel - other[k])));
const isCoin = (pixel) => distance(pixel, opaque(RANDOMISES_COLOUR)) === 0;
/** One step of the colour scale. */
const looksLike = (pixel, stop) => distance(pixel, opaque(stopRgb(stop))) <= 4;

const ROW = 5;

function expectStrips(column, { states }, onCorner) {
  for (const [i, { stopProbability, randomises }] of states.entries()) {
    const row = column.slice(ROW * i, ROW * (i + 1));
    // On a corner the strips show the rule just to its right, which may visit more states and has the next coin.
    if (stopProbability === null) expect(onCorner || row[0][3] === 0).toBe(true);
    else expect(looksLike(row[0], stopProbability)).toBe(true);
    if (!onCorner) expect(row.some(isCoin)).toBe(randomises);
  }
}

function expectGraph(model, { states }) {
  const centres = model.states.map((_, i) => ({ x: 60 * i, y: 50 }));
  const scene = buildScene(model, centres, 20, 60 * centres.length, 100);
  const nodes = renderToStaticMarkup(createElement("svg", null, createElement(Picture, { scene })))
    .split('<g class="node')
    .slice(1);
  expect(
    nodes.map((node) => [Number(/data-stop="(.*?)"/.exec(node)[1] || -1), node.includes('class="coin"')]),
  ).toEqual(
    states.map(({ stopProbability, randomises }) => [expect.closeTo(stopProbability ?? -1, 10), randomises]),
  );
  for (const [i, { stopProbability }] of states.entries())
    if (stopProbability !== null)
      expect(looksLike(opaque(/fill:light-dark\((rgb\(.*?\))/.exec(nodes[i])[1]), stopProbability)).toBe(
        true,
      );
}

const numberIn = (text) =>
  text.startsWith("1 − ") ? 1 - numberIn(text.slice(4)) : Number(text.replace("−", "-"));

function expectTable(shown) {
  const rows = renderToStaticMarkup(createElement(RuleTable, { shown })).split("<tr aria-rowindex").slice(1);
  expect(rows).toHaveLength(shown.solution.states.length);
  for (const [i, { stopProbability, stopped }] of shown.solution.states.entries()) {
    const cells = [...rows[i].matchAll(/<td.*?>(.*?)<\/td>/g)].map(([, cell]) => cell.replace(/<.*?>/g, ""));
    if (stopProbability === null) expect(cells[0]).toBe("not visited");
    else expect(numberIn(cells[0])).toBeCloseTo(stopProbability, 3);
    expect(numberIn(cells.at(-2))).toBeCloseTo(stopped, 3);
  }
}

/** The names in "a, b and 3 to 7", or the count in "12 states". */
function expectListed(texts, names) {
  const items = texts.flatMap((text) => /(?:in|visited:) (.*)\.$/.exec(text)[1].split(/, | and /));
  const listed = items.flatMap((item) => {
    const [, count] = /^(\d+) states$/.exec(item) ?? [];
    const [, from, to] = /^(\d+) to (\d+)$/.exec(item) ?? [];
    if (count) return Array(Number(count)).fill(null);
    return from ? Array.from({ length: to - from + 1 }, (_, k) => String(Number(from) + k)) : item;
  });
  expect(listed).toHaveLength(names.length);
  expect(names).toEqual(expect.arrayContaining(listed.filter(Boolean)));
}

function expectSentence(model, { solution, outline }) {
  const sentences = describeRule(model, outline);
  const said = (kind) => sentences.filter((sentence) => sentence.kind === kind).map(({ text }) => text);
  const where = (stop) =>
    model.states.flatMap(({ name }, i) =>
      solution.states[i].stopProbability === stop && !solution.states[i].randomises ? name : [],
    );
  expectListed(said("stop"), where(1));
  expectListed(said("go"), where(0));
  expectListed(said("unvisited"), where(null));
  if (!solution.attained) return;
  const coin = solution.states.findIndex((state) => state.randomises);
  expect(said("randomise")).toHaveLength(Number(coin >= 0));
  if (coin < 0) return;
  expect(said("randomise")[0]).toContain(`In ${model.states[coin].name},`);
  const [, stop = "0"] = /stop with probability (.*?)(?:,|\.$)/.exec(said("randomise")[0]) ?? [];
  expect(numberIn(stop)).toBeCloseTo(solution.states[coin].stopProbability, 2);
}

const drafts = fc.oneof(
  tiedStates(9).map((states) => draftOf(states)),
  fc
    .record({ states: fc.integer({ min: 2, max: 70 }), actions: fc.constantFrom(1, 2), seed: fc.nat(999) })
    .map((shape) => randomModel({ ...shape, successors: 2 })),
);

test("strips, graph, table and sentence agree with the solution, on corners and between them", () => {
  let coins = 0;
  fc.assert(
    fc.property(drafts, fc.boolean(), fc.infiniteStream(fc.nat(999)), (draft, proved, picks) => {
      const model = modelOf(draft);
      const curves = proved ? curvesOf(model) : { ...inFloatsOnly(model), exact: [] };
      const result = { ...curves, model, request: 1, stage: "done" };
      const corners = cornersIn(result);
      // A corner and then points after it, since a column must not take over what the one before it showed.
      const texts = [0, 1].flatMap(() => {
        const k = picks.next().value % corners.length;
        const { alpha, text } = corners[k];
        const length = (corners[k + 1]?.alpha ?? alpha + 2) - alpha;
        return [text, ...[0.13, 0.71].map((share) => String(alpha + share * length))];
      });
      const shown = texts.map((text) => {
        showAt(text, result);
        const now = useResults.getState().shown;
        expect(now.alphaText).toBe(text);
        expectGraph(model, now.solution);
        expectTable(now);
        expectSentence(model, now);
        return now;
      });
      const column = strips(
        model,
        curves,
        shown.map(({ solution }) => solution.alpha),
        ROW * model.states.length,
      );
      for (const [x, { solution }] of shown.entries()) {
        expectStrips(column(x), solution, x % 3 === 0);
        coins += Number(column(x).some(isCoin));
      }
    }),
    runs(80),
  );
  expect(coins).toBeGreaterThan(150);
});

test("a column on a corner is not copied along the random walk's next piece", () => {
  const model = modelOf(exampleById("random-walk"));
  const column = strips(model, curvesOf(model), [3, 3.5], ROW * model.states.length)(1);
  const rowOf = (name) =>
    column.slice(ROW * model.states.findIndex((state) => state.name === name)).slice(0, ROW);
  expect(looksLike(rowOf("1")[0], 0.4)).toBe(true);
  expect(rowOf("1").some(isCoin)).toBe(true);
  expect(looksLike(rowOf("0")[0], 1)).toBe(true);
});

test("states that alternate show no bands and keep their coin, however many share a pixel", () => {
  fc.assert(
    fc.property(fc.integer({ min: 53, max: 300 }), fc.constantFrom(56, 104), (places, height) => {
      // Every even state gains by going on, the first ones most.
      const states = Array.from({ length: 2 * places }, (_, i) => ({
        name: `${i}`,
        initial: `1/${2 * places}`,
        actions: i % 2 ? [] : [{ name: "go", cost: i - 1000, next: [[`${i + 1}`, 1]] }],
      }));
      const model = modelOf(states);
      const halfWay = 1 + (Math.floor(places / 2) + 0.5) / (2 * places);
      const column = strips(model, inFloatsOnly(model), [2, halfWay], height);
      for (const pixel of column(0).slice(2, -2))
        expect(distance(pixel, opaque(stopRgb(0.5)))).toBeLessThan(10);
      expect(Math.abs(column(1).findIndex(isCoin) - height / 2)).toBeLessThanOrEqual(2);
    }),
    runs(25),
  );
});
