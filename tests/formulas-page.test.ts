import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readText } from "../src/formats/read/read.ts";
import { CONSTANTS, evaluate } from "../src/formulas/evaluate.ts";
import { Work } from "../src/formulas/work.ts";
import { budgetOf, fractionText } from "../src/model/number-text.ts";
import { exact, modelOf } from "./support/models.ts";
import { supremum } from "./support/oracle.ts";
import { solve } from "./support/solve.ts";

const page = readFileSync("docs/formulas.md", "utf8");

test("each model in docs/formulas.md, copied with its fence, has the size and value that the page gives", () => {
  const models = [...page.matchAll(/(```json\n[^`]*```)\s+It has (\d+) states, and V = ([-\d/]+)\./g)];
  expect(models).toHaveLength(page.match(/```json/g).length);
  for (const [, text, size, value] of models) {
    const { draft } = readText(text);
    const [model, alpha] = [modelOf(draft), budgetOf(draft.alpha)];
    const [{ exactValue, solution }] = solve(model, alpha).answers;
    expect([model.states.length, fractionText(exactValue)]).toEqual([Number(size), value]);
    expect(solution.value).toBeCloseTo(supremum(model, alpha), 8);
  }
});

test("each formula in its table has the value beside it", () => {
  const rows = [...page.matchAll(/^\| `(.*?)` +\| `(.*?)`/gm)];
  expect(rows).toHaveLength(page.match(/^\| `/gm).length);
  for (const [, formula, value] of rows)
    expect(fractionText(evaluate(formula, CONSTANTS, new Work())), formula).toBe(fractionText(exact(value)));
});
