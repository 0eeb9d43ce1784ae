import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { readLink, writeLink } from "../src/formats/link.ts";
import { decode } from "../src/formats/read/decode.ts";
import { readText } from "../src/formats/read/read.ts";
import { InputError } from "../src/formats/read/reading.ts";
import { readStored } from "../src/formats/stored.ts";
import { sheetOmissions, writeSheet, writeSolutionCsv } from "../src/formats/write/csv.ts";
import { writeJson } from "../src/formats/write/json.ts";
import { writeLp } from "../src/formats/write/lp.ts";
import { writeTikz } from "../src/formats/write/tikz.ts";
import { withPositions } from "../src/layout/positions.ts";
import { toNumber } from "../src/model/rational.ts";
import {
  caseDraft,
  cases,
  draftOf,
  exact,
  fixture,
  modelOf,
  paper,
  runs,
  tiedStates,
} from "./support/models.ts";
import { meaningOf } from "./support/reading.ts";
import { highs, solve } from "./support/solve.ts";

const AWKWARD = [
  "=1+1",
  "＝1＋1",
  "－",
  "'＠a",
  "<b>x</b>",
  "a_b%",
  "__proto__",
  "state",
  "action",
  "Cost",
  "reward",
  "to",
  "p",
  "Total",
  "To a",
  "From a",
  "a",
  "A",
  " a ",
  "'a",
  "'=a",
  "-",
  "0",
  "1",
  "2",
  "1,5",
  "0.5",
  "a;b",
  "a\tb",
  "a\r\nb",
  '"',
  "[1,]",
  "\\begin{array}",
  "{",
  "r",
  "c",
  "é",
  "e\u0301",
  "sep=;",
];
const name = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ minLength: 1, unit: "binary" }),
  fc.string({ minLength: 1 }),
);
const names = (count) => fc.uniqueArray(name, { minLength: count, maxLength: count });
const amount = fc.constantFrom(
  "0",
  "-2",
  "1/3",
  "-1/3",
  "12.5%",
  "0,25",
  "1.500",
  "1e-400",
  "0.10000000000000000001",
  "1e15",
  "",
);

const drafts = fc
  .tuple(tiedStates(5), names(5), names(3), fc.array(amount, { minLength: 8, maxLength: 8 }))
  .map(([sketch, stateNames, actionNames, amounts]) => {
    const draft = withPositions(draftOf(sketch, "22/7"));
    const states = draft.states.map((state, i) => ({
      ...state,
      name: stateNames[i],
      reward: amounts[i],
      actions: state.actions.map((action, a) => ({ ...action, name: actionNames[a], cost: amounts[i + a] })),
    }));
    return { ...draft, name: stateNames[0], description: actionNames[0], states };
  });

const whole = (draft) => ({ ...draft, states: meaningOf(draft) });

describe("round trips are exact", () => {
  test("through JSON", () => {
    fc.assert(
      fc.property(
        drafts,
        (draft) => void expect(whole(readText(writeJson(draft)).draft)).toEqual(whole(draft)),
      ),
      runs(300),
    );
  });

  test("through a sheet, with nothing guessed", () => {
    fc.assert(
      fc.property(drafts, (draft) => {
        const read = readText(decode(Buffer.from(writeSheet(draft))).text);
        expect([meaningOf(read.draft), read.notices]).toEqual([meaningOf(draft), []]);
      }),
      runs(1500),
    );
  });

  test("through a link", async () => {
    await fc.assert(
      fc.asyncProperty(
        drafts,
        async (draft) =>
          void expect(whole((await readLink(await writeLink(draft, {}))).draft)).toEqual(whole(draft)),
      ),
      runs(100),
    );
  });
});

test("any text gives a valid model or a clear error", () => {
  const samples = [
    writeJson(paper()),
    writeSheet(paper()),
    "from,to,p\na,b,1\nb,a,1",
    "[[0.5, 0.5], [1, 0]]",
    "\\begin{pmatrix}1&0\\\\0&1\\end{pmatrix}",
    ",a,b\na,1,0\nb,0,1",
  ];
  const piece = fc.constantFrom(
    ...'0 1 0.5 - % / e , ; " [ ] { } & \\\\ a b state action from to p Total null'.split(" "),
    " ",
    "\t",
    "\n",
    "\n",
    ",",
    "",
  );
  const soup = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(""));
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(12), piece)
    .map(([text, at, cut, put]) => {
      const start = at % text.length;
      return text.slice(0, start) + put + text.slice(start + cut);
    });
  const mends = fc.record({ normalize: fc.boolean(), transpose: fc.boolean() });
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: "binary" }), soup, soup, damaged, damaged),
      mends,
      (text, asked) => {
        let draft = null;
        try {
          ({ draft } = readText(text, asked));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toMatch(/\.$/);
          return;
        }
        expect(modelOf(draft).states.length).toBeGreaterThan(0);
      },
    ),
    runs(8000),
  );
});

describe("links", () => {
  test("a script can write plain JSON, or name an example", async () => {
    const plain = await readLink(`model=${encodeURIComponent(writeJson(paper()))}&alpha=3/2`);
    expect(whole(plain.draft)).toEqual(whole({ ...paper(), alpha: "3/2" }));
    expect((await readLink("example=paper")).draft).toEqual(paper());
    await expect(readLink("example=__proto__")).rejects.toThrow(/no example/);
  });

  test("one that is cut off anywhere is refused", async () => {
    const link = await writeLink(paper(), { view: "price" });
    for (let length = 2; length < link.length; length++)
      await expect(readLink(link.slice(0, length))).rejects.toThrow(/cut off/);
  });

  test("one from a newer release, or that inflates past the limit, is refused", async () => {
    await expect(readLink("v=2&data=abc")).rejects.toThrow(/version/);
    await expect(
      readLink(`v=1&data=${deflateSync(Buffer.alloc(21_000_000, 32)).toString("base64url")}`),
    ).rejects.toThrow(/20 MB/);
  });
});

describe("what version 1 stored still opens whole", () => {
  const frozen = (file) => readFileSync(fixture(`version-1/${file}`), "utf8");
  const expected = {
    name: "Two states",
    description: "Frozen: never edit this.",
    alpha: "7/2",
    positions: { 0: [0, 0], 1: [2, 1] },
    states: [
      ["low", "1", "0", [["wait", "1/10", [0, 1], ["2/3", "1/3"]]]],
      ["=high", "0", "5", []],
    ],
  };

  test("a model file", () => expect(whole(readText(frozen("model.json")).draft)).toEqual(expected));
  test("a sheet", () => expect(meaningOf(readText(frozen("sheet.csv")).draft)).toEqual(expected.states));
  test("a link", async () =>
    expect(whole((await readLink(frozen("link.txt").trim())).draft)).toEqual(expected));
  test("browser storage", () => expect(whole(readStored(frozen("storage.json")).draft)).toEqual(expected));
});

describe("exports", () => {
  test.each(cases.filter(({ name }) => !/tiny|jackpot/.test(name)))(
    "the LP text of $name solves to the known value",
    ({ name, expected }) => {
      const [{ alpha, value }] = expected.solutions;
      const solved = highs.solve(writeLp(modelOf(caseDraft(name)), exact(alpha)), { output_flag: false });
      expect(solved.ObjectiveValue / toNumber(exact(value))).toBeCloseTo(1, 8);
    },
  );

  test("a sheet says when it leaves out a lesson or the choice of no budget", () => {
    const draft = { ...paper(), alpha: "none", lesson: { steps: [] } };
    expect(sheetOmissions(paper())).toBeNull();
    expect(sheetOmissions(draft)).toMatch(/leaves out the lesson and the choice of no budget/);
    expect(meaningOf(readText(writeSheet(draft)).draft)).toEqual(meaningOf(paper()));
  });

  test("names stay text in CSV, LP and TikZ", () => {
    const draft = draftOf(["=1+1", "a_b%", "x\nEnd", "\\input{a}"].map((name) => ({ name, initial: 0.25 })));
    const model = modelOf(draft);
    const [answer] = solve(model, exact(2)).answers;
    for (const text of [writeSheet(draft), writeSolutionCsv(model, answer)]) {
      expect(
        Papa.parse(text)
          .data.flat()
          .filter((cell) => cell.includes("1+1")),
      ).toSatisfy((cells) => cells.length > 0 && cells.every((cell) => cell === "'=1+1"));
    }
    expect(writeLp(model, exact(2)).match(/^End/gm)).toHaveLength(1);
    const tikz = writeTikz(draft, model, answer.solution);
    expect(tikz).toContain("a\\_b\\%");
    expect(tikz).toContain("\\textbackslash{}input\\{a\\}");
  });
});

describe.each([..."=+-@＝＋－＠"])("a name that starts with %s", (sign) => {
  const name = `${sign}SUM(A1)`;
  const draft = draftOf([{ name, initial: 1, reward: 1, actions: [{ name, cost: 0, next: [[name, "1"]] }] }]);

  test("is text in a sheet", () => {
    const cells = Papa.parse(writeSheet(draft)).data.flat();
    expect(cells.filter((cell) => cell.includes("SUM"))).toEqual(Array(3).fill(`'${name}`));
  });

  test("is read with its guard, and without as earlier sheets have it", () => {
    const sheet = writeSheet(draft);
    for (const text of [sheet, sheet.replaceAll("'", "")])
      expect(meaningOf(readText(text).draft)).toEqual(meaningOf(draft));
  });
});
