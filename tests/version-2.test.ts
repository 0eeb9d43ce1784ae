import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXAMPLES, TEMPLATES } from "../src/content/catalogue.ts";
import { exampleById } from "../src/formats/examples.ts";
import { readLink, writeLink } from "../src/formats/link.ts";
import { readText } from "../src/formats/read/read.ts";
import { InputError } from "../src/formats/read/reading.ts";
import { readStored } from "../src/formats/stored.ts";
import { versionOf, writeJson } from "../src/formats/write/json.ts";
import { validateSource } from "../src/formulas/build.ts";
import { expanded } from "../src/formulas/expand.ts";
import { fractionText } from "../src/model/number-text.ts";
import { bannedDrafts, fixture, modelOf, paper, runs } from "./support/models.ts";
import { meaningOf } from "./support/reading.ts";

const frozen = (file) => readFileSync(fixture(`version-2/${file}`), "utf8");

const problemOf = (draft) => ({
  states: meaningOf(draft),
  banned: modelOf(draft).states.flatMap(({ name, mayStop }) => (mayStop ? [] : name)),
  discount: fractionText(modelOf(draft).discount),
});

const ROUTES = {
  file: (draft) => readText(writeJson(draft)).draft,
  link: async (draft) => (await readLink(await writeLink(draft, {}))).draft,
  storage: (draft) =>
    readStored(
      JSON.stringify({ version: versionOf(draft), slot: "", revision: "", savedAt: 0, edited: true, draft }),
    ).draft,
};

describe.each(Object.entries(ROUTES))("through %s", (_route, through) => {
  test("every example and template comes back as it was", async () => {
    for (const id of [...EXAMPLES.keys(), ...TEMPLATES.keys()])
      expect(await through(exampleById(id))).toEqual(exampleById(id));
  });

  test("bans and discounts come back", async () => {
    const valid = bannedDrafts().filter((draft) => validateSource(draft).model);
    await fc.assert(
      fc.asyncProperty(
        valid,
        async (draft) => void expect(problemOf(await through(draft))).toEqual(problemOf(draft)),
      ),
      runs(60),
    );
  });

  test("the rest, the notice and the places come back", async () => {
    for (const { draft } of ["cells.json", "formulas.json"].map((file) => readText(frozen(file))))
      expect(await through(draft)).toEqual(draft);
  });

  test("the word Notice does not cut a description", async () => {
    const draft = { ...paper(), description: "Give notice. Notice periods are long.", notice: undefined };
    expect(await through(draft)).toEqual(draft);
  });
});

test("only a model that needs version 2 is written in it", () => {
  const [first, ...others] = paper().states;
  const changes = [
    { alpha: "none" },
    { discount: "0.9" },
    { parameters: [{ name: "p", value: "1" }] },
    { states: [{ ...first, mayStop: "0" }, ...others] },
    { states: [{ ...first, reward: "2 + 2" }, ...others] },
  ];
  expect(changes.map((change) => JSON.parse(writeJson({ ...paper(), ...change })).version)).toEqual([
    2, 2, 2, 2, 2,
  ]);
  const plain = JSON.parse(writeJson(paper()));
  expect(plain.version).toBe(1);
  expect(Object.keys(plain)).toEqual(["format", "version", "name", "description", "alpha", "states"]);
  expect(Object.keys(plain.states[0])).toEqual(["name", "initial", "reward", "position", "actions"]);
});

test("a reader that does not know the key “rest” finds the same numbers", () => {
  const file = JSON.parse(writeJson(readText(frozen("cells.json")).draft));
  const without = JSON.stringify(file, (key, value) =>
    /^(?:rest|initialRest)$/.test(key) ? undefined : value,
  );
  expect(problemOf(readText(without).draft)).toEqual(problemOf(readText(frozen("cells.json")).draft));
});

test.each(["job-search", "put", "parking"])("%s is exactly the same problem in plain cells", (id) => {
  const draft = exampleById(id);
  expect(problemOf(ROUTES.file(expanded(draft, modelOf(draft), {})))).toEqual(problemOf(draft));
});

test("a link sets parameters, and refuses a name that the model lacks", async () => {
  const { draft } = await readLink("example=asset&set=n=3&set=c=1/3&alpha=none");
  expect([draft.alpha, ...draft.parameters.map(({ value }) => value)]).toEqual(["none", "3", "1/3"]);
  expect(modelOf(draft).states).toHaveLength(3);
  await expect(readLink("example=asset&set=m=3")).rejects.toThrow(/no parameter “m”/);
});

test("a damaged file gives a model, a list of problems or a clear error", () => {
  const value = fc.constantFrom(
    undefined,
    null,
    true,
    -1,
    0.5,
    "",
    "n",
    "1/0",
    "__proto__",
    [],
    {},
    [[]],
    ["j", 1],
    { rung: [] },
  );
  fc.assert(
    fc.property(fc.constantFrom("cells.json", "formulas.json"), fc.nat(70), value, (file, place, put) => {
      let count = 0;
      const text = JSON.stringify(JSON.parse(frozen(file)), (key, own) =>
        key !== "" && count++ === place ? put : own,
      );
      let messages = [];
      try {
        messages = validateSource(readText(text).draft).problems.map(({ message }) => message);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        messages = [error.message];
      }
      expect(
        messages.filter((message) => !message.endsWith(".") || /undefined|NaN|\[object/.test(message)),
      ).toEqual([]);
    }),
    runs(1500),
  );
});

describe.each([
  [
    "formulas",
    {
      name: "A ladder",
      alpha: "none",
      places: { 1: [2, 1] },
      parameters: [
        { name: "n", value: "2", range: ["1", "9"], step: "1", label: "rungs" },
        { name: "p", value: "1/2" },
      ],
    },
    [
      ["0", "1", "0", [["climb 1", "1/10", [1, 3], ["1/2", "1/2"]]]],
      ["1", "0", "1", [["climb 1", "1/10", [2, 3], ["1/2", "1/2"]]]],
      ["2", "0", "4", []],
      ["fallen", "0", "-1", []],
    ],
  ],
  [
    "cells",
    {
      name: "Two states",
      alpha: "7/2",
      positions: { 0: [0, 0], 1: [2, 1] },
      states: [{ initial: "the rest", actions: [{ next: { 0: "the rest", 1: "p" } }] }, { reward: "1/p" }],
    },
    [
      ["low", "7/8", "0", [["wait", "1/2", [0, 1], ["3/4", "1/4"]]]],
      ["high", "1/8", "4", []],
    ],
  ],
])("what version 2 stored of a model in %s still opens whole", (name, typed, states) => {
  test.each([
    ["a model file", () => readText(frozen(`${name}.json`))],
    ["a link", () => readLink(frozen(`${name}-link.txt`).trim())],
    ["browser storage", () => readStored(frozen(`${name}-storage.json`))],
  ])("%s", async (_what, open) => {
    const { draft } = await open();
    expect(draft).toMatchObject({
      ...typed,
      description: "Frozen: never edit this.",
      notice: "Look at the ban.",
    });
    expect(problemOf(draft)).toEqual({ states, banned: [states[0][0]], discount: "9/10" });
  });
});
