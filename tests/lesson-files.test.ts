import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stopKey, weightKey } from "../src/analysis/typed-rule.ts";
import { exampleById } from "../src/formats/examples.ts";
import { addStep, changeStep, moveStep, removeStep, renewModel } from "../src/formats/lesson/edit.ts";
import { readLesson } from "../src/formats/lesson/read.ts";
import { ruleOfStep, settingOf, writtenRule } from "../src/formats/lesson/setting.ts";
import { readText as readProse } from "../src/formats/lesson/text.ts";
import { readLink, writeLink } from "../src/formats/link.ts";
import { parseJson } from "../src/formats/read/json-text.ts";
import { readModelFile } from "../src/formats/read/model-file.ts";
import { withSettings } from "../src/formats/settings.ts";
import { readStored } from "../src/formats/stored.ts";
import { writeJson } from "../src/formats/write/json.ts";
import { filled, stepSubject } from "./support/lessons.ts";
import { fixture, modelOf, paper, runs } from "./support/models.ts";

const frozen = (file) => readFileSync(fixture(`version-2-lesson/${file}`), "utf8");
const readFile = (text) => readModelFile(parseJson(text)).draft;
const stepsOf = (draft) => readLesson(draft.lesson).steps;
const say = (draft, text) =>
  stepsOf(draft).map(({ step }) => filled(text ?? step.text, stepSubject(draft.lesson, step, draft)));
const PLAIN = { view: {}, pins: [] };

test.each([
  ["file", async () => readFile(frozen("kettle.json"))],
  ["link", async () => (await readLink(frozen("kettle-link.txt").trim())).draft],
  ["storage entry", async () => readStored(frozen("kettle-storage.json")).draft],
])("a frozen %s with a lesson opens whole", async (_route, open) => {
  const draft = await open();
  expect(draft.lesson).toEqual(JSON.parse(frozen("kettle.json")).lesson);
  // A move gains 4 × power − 0.2.
  expect(say(draft, "{{V}}")).toEqual(["1.6", "1.8", "5", "3.1333"]);
  expect(say(draft)[0]).toBe("The best value is 1.6.\n\nThat is $\\lambda = 0.8$ a move.");
});

describe("a broken step", () => {
  const broken = [
    [7, /should be an object/],
    [{ txet: "a" }, /unknown key “txet”/],
    [{ show: ["film"] }, /“show” may hold only model, graph/],
    [{ text: "x".repeat(4001) }, /limit of 4,000/],
    [{ question: { choices: [{}] } }, /“text” of choice number 1 of “question” should be text/],
    [{ question: { choices: [], number: "V" } }, /not both/],
    [{ model: "__proto__" }, /“__proto__” is not under "models"/],
    [{ model: "bad" }, /model “bad”: This JSON is not a model/],
    [{ alpha: 0 }, /"alpha": “0”/],
    [{ set: { n: 1 } }, /no parameter “n”/],
  ];
  const lesson = {
    models: { bad: {} },
    later: [1],
    steps: [...broken.map(([step]) => step), { text: "{{V}}" }],
  };
  const draft = readFile(writeJson({ ...paper(), lesson }));

  test("says what is wrong, and leaves the others working", () => {
    const steps = stepsOf(draft);
    for (const [k, [, reason]] of broken.entries()) {
      const { step, fault } = steps[k];
      if (fault) expect(fault).toMatch(reason);
      else expect(() => settingOf(draft.lesson, draft, step)).toThrow(reason);
    }
    expect(filled("{{V}}", stepSubject(draft.lesson, steps.at(-1).step, draft))).toBe("3.1333");
  });

  test("survives a link, and edits to other steps", async () => {
    const edited = removeStep(addStep(changeStep(draft, broken.length, { text: "{{V}}" }), 0, PLAIN, {}), 0);
    expect((await readLink(await writeLink(edited, {}))).draft.lesson).toEqual(lesson);
  });
});

describe("writing", () => {
  const asset = withSettings({ ...exampleById("asset"), alpha: "none" }, ["n=20", "c=0.49"]);

  test("each step keeps the model, α, parameters and pins that the page had", () => {
    let draft = addStep(asset, 0, PLAIN, { text: "first" });
    draft = addStep(
      withSettings(draft, ["c=2"]),
      1,
      { view: { view: "price", hide: "1" }, pins: [asset] },
      { text: "second" },
    );
    draft = addStep({ ...paper(), alpha: "157/82", lesson: draft.lesson }, 2, PLAIN, { text: "third" });
    draft = readFile(writeJson(draft));
    // 18.5 − 4c, 16 − (11/9)c and 251/82.
    expect(say(draft, "{{V}}")).toEqual(["16.54", "13.5556", "3.061"]);
    expect(Object.keys(draft.lesson.models)).toHaveLength(2);
    const { step } = stepsOf(draft)[1];
    expect(step).toMatchObject({ hide: true, view: [["view", "price"]] });
    expect(modelOf(settingOf(draft.lesson, draft, step).pins[0])).toEqual(modelOf(asset));

    expect(say(moveStep(draft, 2, 1))).toEqual(["first", "third", "second"]);
    expect(Object.keys(removeStep(draft, 2).lesson.models)).toHaveLength(1);
    expect(Object.keys(removeStep(draft, 0).lesson.models)).toHaveLength(2);
  });

  test("a mended model can be given to the steps that had the old one", () => {
    const draft = addStep(addStep({ ...paper(), alpha: "1" }, 0, PLAIN, {}), 1, PLAIN, {});
    const mended = { ...draft, states: draft.states.map((state) => ({ ...state, reward: "9" })) };
    expect(say(mended, "{{V}}")).toEqual(["2.75", "2.75"]);
    const renewed = renewModel(mended, draft.lesson.steps[0].model);
    expect(say(renewed, "{{V}}")).toEqual(["9", "9"]);
    expect(Object.keys(renewed.lesson.models)).toHaveLength(1);
  });

  test("a typed rule comes back from a step", () => {
    const model = modelOf(exampleById("search"));
    const [first, second] = model.states;
    const cells = {
      [stopKey(first, 1)]: "0",
      [stopKey(first, null)]: "1/2",
      [weightKey(second, 0)]: "0",
      [weightKey(second, 1)]: "1",
    };
    const draft = addStep(
      exampleById("search"),
      0,
      { ...PLAIN, rule: writtenRule({ earlySteps: 1, cells }, model) },
      {},
    );
    expect(ruleOfStep(stepsOf(draft)[0].step, model)).toEqual({ earlySteps: 1, cells });
  });
});

describe("a lesson's text", () => {
  const flat = (pieces) =>
    pieces
      .map((piece) =>
        typeof piece === "string" ? piece : `‹${piece.kind} ${piece.source ?? flat(piece.children)}›`,
      )
      .join("");

  test.each([
    ["**a** *b* `{{V}}`", "‹p ‹strong a› ‹em b› ‹code {{V}}››"],
    ["*{{a*b}} $x_1 * y_2$*", "‹p ‹em ‹live a*b› ‹tex x_1 * y_2›››"],
    ["- a\n- b\n\n$$x$$", "‹ul ‹li a›‹li b››‹p ‹tex x››"],
    ["$5 or $10, \\$a\\$", "‹p $5 or $10, $a$›"],
    ["<script>a</script> <img src=x> &amp;", "‹p <script>a</script> <img src=x> &amp;›"],
    ["[a](https://example.org) ![b](c.png)", "‹p [a](https://example.org) ![b](c.png)›"],
    ["[a]: b", "‹p [a]: b›"],
  ])("reads %j", (text, tree) => {
    expect(flat(readProse(text))).toBe(tree);
  });

  test("loses no letter, whatever the markup", () => {
    const marks = fc.constantFrom(
      ..."*_$`\\<>[]()#-!&\n ".split(""),
      "{{",
      "}}",
      "\n\n",
      "- ",
      "    ",
      "\ue000",
      "Z",
      "Z",
      "Z",
    );
    fc.assert(
      fc.property(fc.array(marks, { maxLength: 40, size: "max" }), (parts) => {
        const text = parts.join("");
        expect(flat(readProse(text)).split("Z")).toHaveLength(text.split("Z").length);
      }),
      runs(1500),
    );
    expect(flat(readProse(`${"- ".repeat(1999)}Z`))).toContain("Z");
  });
});
