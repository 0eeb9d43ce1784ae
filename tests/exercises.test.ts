import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { dialError, dialsOf } from "../src/analysis/exercises/dials.ts";
import { hasTie, trialOf } from "../src/analysis/exercises/fairness.ts";
import { homeworkOf } from "../src/analysis/exercises/homework.ts";
import { onPaper, smallerSetting } from "../src/analysis/exercises/on-paper.ts";
import { QUESTION_NAMES } from "../src/analysis/exercises/questions.ts";
import { findVariants } from "../src/analysis/exercises/search.ts";
import { shortfallOf } from "../src/analysis/exercises/shortfall.ts";
import { STORY_CAVEAT } from "../src/analysis/exercises/story.ts";
import { printed } from "../src/analysis/working/working.ts";
import { exampleById } from "../src/formats/examples.ts";
import { readLink } from "../src/formats/link.ts";
import { readText } from "../src/formats/read/read.ts";
import { withSettings } from "../src/formats/settings.ts";
import { writeHomework } from "../src/formats/write/homework/write.ts";
import { writeJson } from "../src/formats/write/json.ts";
import { latexText } from "../src/formats/write/latex-text.ts";
import { workingText } from "../src/formats/write/working-text.ts";
import { finish } from "../src/model/finish.ts";
import { cli } from "./support/cli.ts";
import { draftOf, exact, modelOf, paper } from "./support/models.ts";
import { fraction, replaySolution, supremum } from "./support/oracle.ts";

const example = (id, ...settings) => withSettings(exampleById(id), settings);

/** `vary` gives [low, high, step] by name, in place of the suggested dials. */
function search(draft, { vary, ...asked } = {}) {
  const dials = dialsOf(draft, modelOf(draft)).map((dial) => {
    const [low, high, step] = vary?.[dial.name] ?? [];
    return vary ? { ...dial, on: Boolean(step), range: { low, high, step } } : dial;
  });
  return finish(findVariants(draft, { count: 6, seed: 1, dials, ...asked }));
}

const worded = (found, wording = {}) =>
  homeworkOf(found, {
    title: found.base.name,
    story: found.base.description,
    questions: QUESTION_NAMES,
    extra: "",
    ...wording,
  });

const write = (homework, format, more = {}) =>
  writeHomework(homework, {
    format,
    key: false,
    address: "https://example.edu/x/",
    linksOnSheet: false,
    ...more,
  });

const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;
const files = ({ variants }) => variants.map(({ draft }) => writeJson(draft));
const ofPaper = search(paper(), { count: 12 });
const ofParking = search(example("parking", "n=5"), { steps: 3, digits: 3 });
const ofMachine = search(example("machine"), { steps: 3, digits: 3 });

describe.each([
  ["a plain matrix", ofPaper],
  ["a matrix with parameters and two actions", search(example("search"))],
  ["formulas", search(example("asset", "n=5"))],
  ["bans", ofParking],
  ["a discount", ofMachine],
])("variants of %s", (_, found) => {
  test("have keys that agree with GLPK, for the models that their links open", async () => {
    const rows = rowsOf(await write(worded(found), "csv"));
    expect(rows).toHaveLength(found.recipe.count);
    for (const [k, row] of rows.entries()) {
      expect(row.link).toMatch(/^https:\/\/example\.edu\/x\/#.*view=working&practice=1/);
      const linked = (await readLink(row.link.split("#")[1])).draft;
      const [model, alpha] = [modelOf(linked), exact(linked.alpha)];
      const best = supremum(model, alpha);
      expect(Number(row.alpha)).toBe(fraction(alpha).valueOf());
      expect(Number(row.value)).toBeCloseTo(best, 8);
      const later = supremum(model, exact(fraction(alpha).add("0.00001").toFraction()));
      expect(Number(row.multiplier)).toBeCloseTo((later - best) / 1e-5, 4);

      const { solution } = found.variants[k].trace;
      const { value, time } = replaySolution(model, solution);
      expect(value.toFraction()).toBe(row.exact_value.replace(/['\s]/g, ""));
      expect(time.equals(fraction(alpha))).toBe(true);
      const state = model.states.findIndex(({ name }) => name === row.coin_state);
      const { stopped, running } = solution.states[state];
      const uses = [stopped, ...running].map((amount) => fraction(amount).valueOf());
      const choice = 1 + model.states[state].actions.findIndex(({ name }) => name === row.coin_choice);
      expect(uses.filter(Boolean)).toHaveLength(2);
      expect(Number(row.coin_chance)).toBeCloseTo(uses[choice] / uses.reduce((a, b) => a + b), 12);
    }
    expect(new Set(rows.map((row) => Number(row.value).toFixed(4))).size).toBe(rows.length);
  });

  test("are alike to work by hand", () => {
    for (const { trace } of found.variants) {
      const text = workingText(printed(trace));
      expect(text.match(/^Step \d+.*/gm).at(-1)).toBe(`Step ${found.level.steps}: the coin`);
      expect(text).not.toMatch(/ties with|about \d|≈ −?[\d.]+ [^\s]/);
      expect(text).not.toMatch(new RegExp(`\\d{${found.level.digits + 1}}/|/\\d{${found.level.digits + 1}}`));
    }
  });
});

describe("the search", () => {
  test("gives what it gave when homework was first released", () => {
    const numbers = ({ draft: { alpha, states } }) =>
      [alpha, ...states.map(({ reward }) => reward), ...states.map(({ actions }) => actions[0].cost)].join(
        " ",
      );
    expect(ofPaper.level).toEqual({ steps: 5, digits: 3 });
    expect([0, 11].map((k) => numbers(ofPaper.variants[k]))).toMatchInlineSnapshot(`
      [
        "2.5 6 1 4 1 0.6 0.2 0.5 0.2",
        "2.8 4 1 1 2 0.5 0.2 0.6 0.4",
      ]
    `);
    const { alpha, parameters } = search(example("search"), { seed: 2026 }).variants[5].draft;
    expect([alpha, ...parameters.map(({ value }) => value)]).toMatchInlineSnapshot(`
      [
        "5.5",
        "7",
        "11",
      ]
    `);
  });

  test("keeps the earlier variants when there are more students, even once new coins run out", () => {
    const draft = example("asset", "n=5");
    const many = search(draft, { count: 500 });
    expect(new Set(many.variants.map(({ coin }) => fraction(coin.chance).toFraction())).size).toBeLessThan(
      12,
    );
    expect(many.variants.length).toBeGreaterThan(20);
    for (const count of [1, 7, 20])
      expect(files(search(draft, { count }))).toEqual(files(many).slice(0, count));
    expect(files(search(paper(), { count: 3, ...ofPaper.level }))).toEqual(files(ofPaper).slice(0, 3));
    expect(files(search(draft, { seed: 2 }))).not.toEqual(files(many).slice(0, 6));
  });

  test("keeps to the ranges and the level asked for, and to each number's sign", () => {
    const { variants } = search(paper(), {
      steps: 3,
      digits: 4,
      vary: { alpha: ["1.2", "1.4", "0.2"], rewards: ["-3", "3", "3"] },
    });
    expect(variants).toHaveLength(6);
    for (const { draft, trace } of variants) {
      expect(["1.2", "1.4"]).toContain(draft.alpha);
      expect(draft.states.map(({ reward }) => reward).join("")).toMatch(/^[147][36][25][25]$/);
      expect(draft.states.map(({ actions }) => actions[0].cost)).toEqual(["0.6", "0.1", "0.5", "0.4"]);
      expect(printed(trace).steps).toHaveLength(3);
    }
  });

  test("sees a tie between twin states, and between twin actions", () => {
    const go = (name, cost) => ({ name, cost, next: [["end", 1]] });
    const tied = (a, b) =>
      hasTie(
        trialOf(
          draftOf(
            [
              { name: "a", initial: 0.5, actions: a },
              { name: "b", initial: 0.5, actions: b },
              { name: "end", reward: 5 },
            ],
            "1.25",
          ),
        ).outcome,
      );
    expect(tied([go("x", 1)], [go("x", 1)])).toBe(true);
    expect(tied([go("x", 1), go("y", 1)], [go("x", 2)])).toBe(true);
    expect(tied([go("x", 1), go("y", 2)], [go("x", 2)])).toBe(false);
  });

  test("says what stood in the way, and leaves out the model's own answer", () => {
    // With five steps the coin is in state 2, for α between 157/82 and 7/2. The model's own α is 3.
    const found = search(paper(), { steps: 5, vary: { alpha: ["1.5", "4", "0.5"] } });
    expect(found.variants.map(({ draft }) => draft.alpha).sort()).toEqual(["2", "2.5"]);
    const text = shortfallOf(found).join("\n");
    expect(text).toMatch(/Only 2 of the 6 .* just 6 combinations\. Widen .* also vary rewards and costs/);
    for (const part of ["2 had no coin", "1 did not take 5 steps", "1 had the same V"])
      expect(text).toContain(part);
    expect(shortfallOf(search(paper(), { vary: {} }))[0]).toMatch(/Nothing is varied/);
    expect(shortfallOf(search(example("not-attained")))[1]).toMatch(/had no coin/);
    expect(shortfallOf(ofPaper)).toBeNull();
  });

  test("refuses what is not for paper", () => {
    expect(onPaper(example("asset", "n=13"))).toBe("large");
    expect(smallerSetting(example("asset"))).toEqual({ name: "n", value: "5" });
    expect(onPaper(draftOf([{ name: "a", initial: 1, reward: "sqrt(2)" }]))).toBe("long");
    expect(onPaper(draftOf([{ name: "a", initial: 0.5 }]))).toBe("invalid");
  });

  test("leaves alone a parameter that sets the size, and rewards that name their states", () => {
    const varied = (draft) => dialsOf(draft, modelOf(draft)).flatMap(({ on, name }) => (on ? name : []));
    expect(varied(example("asset", "n=5"))).toEqual(["alpha", "c"]);
    const offer = (reward) => ({
      name: `£${reward}`,
      reward,
      initial: 0.5,
      actions: [{ name: "wait", cost: 1, next: [["£20", 1]] }],
    });
    expect(varied(draftOf([offer(10), offer(20)]))).toEqual(["alpha", "costs"]);
  });

  test.each([
    ["2", "1", "1", /lower end first/],
    ["1", "2", "0", /above 0/],
    ["1", "x", "1", /not a number/],
    ["1", "", "1", /both ends/],
    ["0", "2", "1", /at least 1/],
    ["1", "9", "1e-9", /larger step/],
  ])("refuses α from %s to %s in steps of %s", (low, high, step, error) => {
    expect(dialError({ kind: "alpha", range: { low, high, step } })).toMatch(error);
  });
});

describe("what is handed out", () => {
  const house = search({ ...example("house"), lesson: { title: "Spoiler", steps: [] } }, { count: 2 });

  test("has no notice and no lesson", () => {
    expect(writeJson(house.base)).toMatch(/threshold.*Spoiler/s);
    for (const { draft } of worded(house).exercises)
      expect(writeJson(draft)).not.toMatch(/threshold|Spoiler/);
  });

  test("does not pass off a varied number in the story as true", () => {
    for (const story of ["Upkeep is £3.", "You pay three a week.", "Sell by week 2.5."]) {
      const { warning, exercises } = worded(house, { story });
      expect(warning).toMatch(/quotes “(3|three|2\.5)”.*\{(upkeep|alpha)\}/);
      expect(exercises[0].story).toEqual([story, STORY_CAVEAT]);
      expect(exercises[0].draft.description).toContain(STORY_CAVEAT);
    }
    const { warning, exercises } = worded(house, { story: "Pay {upkeep} of 30, by {alpha} {sic}." });
    expect(warning).toBeNull();
    for (const { story, draft } of exercises)
      expect(story).toEqual([`Pay ${draft.parameters[0].value} of 30, by ${draft.alpha} {sic}.`]);
  });

  test("states the problem in full, with bans and the discount", () => {
    const [{ table, givens, draft }] = worded(ofPaper).exercises;
    const [first] = draft.states;
    expect(table.rows[0]).toEqual([
      "1",
      "0.25",
      first.reward,
      first.actions[0].cost,
      "0.3",
      "0.4",
      "0.1",
      "0.2",
    ]);
    expect(givens[0]).toContain(`stop by step ${draft.alpha} on average`);
    const [parking] = worded(ofParking).exercises;
    expect(parking.table.rows[0]).toEqual(["1,0", "0", "none", "0", "to garage: 1"]);
    expect(parking.rules).toContain("may not stop");
    const [machine] = worded(ofMachine).exercises;
    expect(machine.givens[0]).toContain(`γ = ${machine.draft.parameters[2].value}.`);
  });

  test.each([
    ["html", /<section/g],
    ["tex", /\\clearpage/g],
  ])("keeps the answers off the sheet and in the key, in %s", async (format, page) => {
    const homework = worded(ofPaper);
    const [sheet, key] = [await write(homework, format), await write(homework, format, { key: true })];
    expect(sheet.match(page)).toHaveLength(12);
    expect(sheet).not.toMatch(/\d\/\d|frac\{|data=|Stop in/);
    expect(key.match(/Step 5: the coin/g)).toHaveLength(12);
    for (const { draft } of homework.exercises) {
      const { value } = replaySolution(modelOf(draft), trialOf(draft).outcome.solution);
      expect(key).toContain(`V = ${value.toFraction()}`);
    }
    expect((await write(homework, format, { linksOnSheet: true })).match(/practice=1/g)).toHaveLength(12);
    expect(Object.keys(rowsOf(await write(homework, "links"))[0])).toEqual(["variant", "link"]);
  });

  test("keeps names and stories as text", async () => {
    const nasty = "<img src=x>\\input{x}%状";
    const states = paper().states.map((state, k) => ({ ...state, name: "=+-@"[k] + nasty }));
    const found = search({ ...paper(), states }, { count: 4, steps: 3, digits: 4 });
    const text = `</title>\\end{document}${nasty}`;
    const homework = worded(found, { title: text, story: text, extra: text });
    for (const key of [false, true]) {
      const more = { key, linksOnSheet: true, address: 'https://example.edu/?a="><img>}\\input{x}' };
      const html = await write(homework, "html", more);
      expect(html).toContain("&#60;img src=x&#62;");
      expect(html.match(/<img|<\/title/g)).toEqual(["</title"]);
      const body = (await write(homework, "tex", more)).split("\\begin{document}")[1];
      expect(body.match(/\\input|\\end\{document\}|[^\\]%|[^\n -~]/g)).toEqual(["\\end{document}"]);
    }
    for (const row of rowsOf(await write(homework, "csv"))) {
      expect(row.coin_state).toMatch(/^'[=+\-@]<img/);
      expect(Object.values(row).filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    }
    expect(latexText("Dvořák, Łódź")).toBe("Dvo\\v{r}ák, {\\L}ód\\'{z}");
  });
});

describe("the command line", () => {
  const SEARCH = "src/content/examples/search.json";

  test.each([[[]], [["tests/fixtures/cases/paper.json"]]])(
    "gives 12 variants of the paper's example from %j",
    (file) => {
      const { stdout, stderr, status } = cli(["exercises", ...file, "--to", "json"]);
      expect([status, stderr]).toEqual([0, ""]);
      const { variants } = JSON.parse(stdout);
      expect(new Set(variants.map(({ solution }) => solution.value)).size).toBe(12);
      for (const [k, { model, solution }] of variants.entries()) {
        const { draft } = readText(JSON.stringify(model));
        expect(modelOf(draft)).toEqual(modelOf(ofPaper.variants[k].draft));
        expect(solution.value).toBeCloseTo(supremum(modelOf(draft), exact(model.alpha)), 9);
      }
      const solved = JSON.parse(cli(["solve", "-", "--json"], JSON.stringify(variants[0].model)).stdout);
      expect(variants[0]).toEqual({ model: variants[0].model, solution: solved.solutions[0] });
    },
  );

  test("takes what the dialog can choose", () => {
    const flags = "--count 2 --set fare=3 --alpha 3.5 --questions value --base https://example.edu/ --links";
    const { stdout, stderr } = cli([
      "exercises",
      SEARCH,
      ...flags.split(" "),
      "--ask",
      "Why?",
      "--story",
      "It costs {fare}, not 16.",
    ]);
    expect(stdout.match(/It costs 3,|α = 3\.5|<li>.*|href="https:\/\/example\.edu\/#/g)).toHaveLength(10);
    expect(stderr).toMatch(/Warning: .*“16”.*\{prize\}.*\nNote: .*not for exams\.\n$/);
  });

  test.each([
    ["--vary alpha=2:3:0.5", 1, /Only 2 of the 12.*--vary alpha=2:3:0\.5 --steps 5/s],
    ["src/content/examples/asset.json", 1, /too large for paper.*--set n=5/],
    ["--vary p", 1, /can vary alpha, rewards and costs/],
    ["--count 0", 2, /from 1 to 500/],
    ["--questions all", 2, /no question “all”/],
    ["--base javascript:x", 2, /not the address of a page/],
  ])("refuses %s", (flags, code, message) => {
    const { stdout, stderr, status } = cli(["exercises", ...flags.split(" ")]);
    expect([status, stdout]).toEqual([code, ""]);
    expect(stderr).toMatch(message);
  });
});
