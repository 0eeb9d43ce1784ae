import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readText } from "../src/formats/read/read.ts";
import { readBytes } from "../src/formats/read/read-bytes.ts";
import { InputError } from "../src/formats/read/reading.ts";
import { toNumber } from "../src/model/rational.ts";
import { fixture, modelOf, runs } from "./support/models.ts";
import { meaningOf, rowsOf } from "./support/reading.ts";

const inputs = ["inputs", "pastes"].flatMap((folder) =>
  Object.entries(JSON.parse(readFileSync(fixture(`${folder}/expected.json`), "utf8"))).map(([name, want]) => [
    `${folder}/${name}`,
    want,
  ]),
);
const readInput = (path, choices) => readBytes(readFileSync(fixture(path)), choices);

test.each(inputs.filter(([, want]) => want.refuses))("%s is refused, with the cause", async (path, want) => {
  await expect(readInput(path)).rejects.toThrow(new RegExp(want.refuses, "i"));
});

test.each(inputs.filter(([, want]) => want.next))("%s is read", async (path, want) => {
  const outcome = await readInput(path).catch((error) => (want.orRefuses ? error : Promise.reject(error)));
  if (outcome instanceof Error) return expect(outcome.message).toMatch(new RegExp(want.orRefuses, "i"));
  const { draft, notices } = outcome;
  const near = (row) =>
    Object.fromEntries(Object.entries(row).flatMap(([j, p]) => (p ? [[j, expect.closeTo(p, 9)]] : [])));
  const sizeable = (row) => Object.fromEntries(Object.entries(row).filter(([, p]) => p > 1e-9));
  for (const { name, initial, reward, actions } of modelOf(draft).states) {
    expect(rowsOf(draft)[name].map(sizeable)).toEqual(want.next[name].map(near));
    for (const [field, value] of Object.entries({ initial, reward, cost: actions[0]?.cost }))
      if (want[field]) expect(value ? toNumber(value) : 0).toBe(want[field][name]);
  }
  expect(draft.states).toHaveLength(Object.keys(want.next).length);
  if (want.notice) expect(notices).not.toEqual([]);
});

test("a damaged copy of any of them gives a valid model or a clear error", async () => {
  const files = inputs.map(([path]) => readFileSync(fixture(path)));
  const piece = fc.constantFrom(
    ...'0 1 0.5 - . / , ; " | [ ] ( ) { } = # & \\\\ x Total ½'.split(" "),
    " ",
    "\t",
    "\n",
    "\n\n",
    "",
  );
  const edit = fc.tuple(fc.nat(), fc.oneof(fc.nat(3), fc.nat(60)), piece);
  const role = fc.constantFrom(
    "names",
    "probabilities",
    "initial",
    "reward",
    "cost",
    "mayStop",
    "action",
    "to",
    "ignored",
  );
  const roles = fc.dictionary(fc.integer({ min: 1, max: 5 }).map(String), role, { maxKeys: 2 });
  const choices = fc.record(
    { rows: roles, columns: roles, normalize: fc.boolean(), transpose: fc.boolean() },
    { requiredKeys: [] },
  );
  const damage = (bytes, [at, cut, put]) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), Buffer.from(put), bytes.subarray(start + cut)]);
  };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(edit, { maxLength: 3 }),
      choices,
      async (file, edits, chosen) => {
        const outcome = await readBytes(edits.reduce(damage, file), chosen).catch((error) =>
          error instanceof InputError ? error : Promise.reject(error),
        );
        if (outcome instanceof InputError) expect(outcome.message).toMatch(/\.$/);
        else expect(modelOf(outcome.draft).states.length).toBeGreaterThan(0);
      },
    ),
    runs(2000),
  );
});

test("counts and a transposed matrix are mended on request", async () => {
  expect(rowsOf((await readInput("inputs/counts.csv", { normalize: true })).draft)).toEqual({
    a: [{ a: 1 / 3, b: 2 / 3 }],
    b: [{ a: 0.2, b: 0.8 }],
  });
  expect(rowsOf((await readInput("inputs/transposed.txt", { transpose: true })).draft)).toEqual({
    1: [{ 1: 1 }],
    2: [{ 1: 0.5, 2: 0.5 }],
  });
});

const twoStates = (a, b) => ({ [a]: [{ [a]: 0.75, [b]: 0.25 }], [b]: [{ [a]: 0.4, [b]: 0.6 }] });

describe("quirks give the same model as a clean file", () => {
  test.each([
    "0,75;0,25\r0,4;0,6",
    "0,75 0,25\n0,4 0,6",
    "0.75, 0.25,\n0.4, 0.6,\n",
    '"0,75","0,25"\n"0,4","0,6"',
    "75 % 25 %\n40 % 60 %",
    "  0.75\t 0.25\n\n\n  0.4   0.6  \n",
    ",,\n,0.75,0.25\n,0.4,0.6\n,,",
    "0.75,,0.25\n,,\n0.4,,0.6",
    "Table 1\n0.75 0.25\n0.4 0.6\nSource: lecture notes",
    "Transition matrix, week 3\n0.75,0.25\n0.4,0.6",
    "# saved by numpy\n7.5e-01 2.5e-01\n4e-01 6e-01",
    "sep=;\n0,75;0,25\n0,4;0,6",
    "     [,1] [,2]\n[1,] 0.75 0.25\n[2,] 0.40 0.60",
    ",1,2\n1,0.75,0.25\n2,0.4,0.6",
    "from,2,1\n2,0.6,0.4\n1,0.25,0.75",
    '"","V1","V2"\n"1",0.75,0.25\n"2",0.4,0.6',
    '"1" "2"\n"1" 0.75 0.25\n"2" 0.4 0.6',
    "[[0.75 0.25]\n [0.4  0.6 ]]",
    "import numpy as np\nP = np.array([[3/4, 1/4],  # sunny\n  [.4, .6]], dtype=np.float64)",
    "% weather\nP = [0.75, ...\n 0.25 % sunny\n 0.4, 0.6];",
    "P =\n\n    0.7500    0.2500\n    0.4000    0.6000\n",
    "P <- matrix(c(0.75, 0.25, 0.4, 0.6), nrow = 2, byrow = TRUE)",
    "matrix(c(0.75, 0.4, 0.25, 0.6), 2, 2)",
    "P = rbind(c(.75, .25),\n  c(.4, .6))",
    "$$P = \\left(\\begin{array}{cc} \\tfrac34 & 0{,}25 \\\\[2pt] 40\\% & 6 \\times 10^{-1} \\\\ \\end{array}\\right)$$",
    "1 1 0.75\n1 2 0.25\n2 1 0.4\n2 2 0.6",
  ])("%j", (text) => expect(rowsOf(readText(text).draft)).toEqual(twoStates(1, 2)));

  test.each([
    "\ufeffFROM;SUN;Light Rain\nsun;0,75;0,25\nlight rain;0,4;0,6",
    'sun,"light rain"\n0.75,0.25\n0.4,0.6',
    '"","sun","light.rain"\n"sun",0.75,0.25\n"light rain",0.4,0.6',
    ",sun,light rain\n0,0.75,0.25\n1,0.4,0.6",
    ",0,1\nsun,0.75,0.25\nlight rain,0.4,0.6",
    "sun,0.75,0.25\nlight rain,0.4,0.6",
    "light rain\tsun\nsun\t0.25\t0.75\nlight rain\t0.6\t0.4",
    "Weather,2024,\nby day,,\n,,\n,light rain,sun\nsun,0.25,0.75\nlight rain,0.6,0.4\nSource: notes,,",
    ",To sun,To light rain,Total\nFrom sun,0.75,0.25,1\nFrom light rain,0.4,0.6,1\nTotal,1.15,0.85,2",
    "| | sun | light rain |\n|---|---:|---:|\n| sun | 3/4 | 1/4 |\n| light rain | 2/5 | 3/5 |",
    "light rain,Cost,sun,Note,STATE,Reward\n0.25,1,0.75,fine,sun,4\n0.6,1,0.4,,light rain,2",
    '"","state","reward","sun","light rain"\n"1","sun",4,0.75,0.25\n"2","light rain",2,0.4,0.6',
    "sun;sun;0,75\nsun;light rain;0,25\nlight rain;sun;0,4\nlight rain;light rain;0,6",
    "Edges\nP,Target,Source\n75,sun,sun\n25,light rain,sun\n40,sun,light rain\n60,light rain,light rain",
    "\\begin{tabular}{l|cc} & sun & light rain \\\\ \\hline sun & 0.75 & 0.25 \\\\ light rain & 0.4 & 0.6 \\end{tabular}",
  ])("%j", (text) => expect(rowsOf(readText(text).draft)).toEqual(twoStates("sun", "light rain")));

  test.each([
    ["windows-1252", Buffer.from(",caf\xe9,\x80\ncaf\xe9,0.75,0.25\n\x80,0.4,0.6", "latin1")],
    ["UTF-16BE with no mark", Buffer.from(",café,€\ncafé,0.75,0.25\n€,0.4,0.6", "utf16le").swap16()],
    ["decomposed accents", Buffer.from(",cafe\u0301,€\ncafé,0.75,0.25\n€,0.4,0.6")],
  ])("%s", async (_, bytes) =>
    expect(rowsOf((await readBytes(bytes)).draft)).toEqual(twoStates("café", "€")),
  );

  test("blanks are zeros, even a whole row or column of them", () => {
    expect(rowsOf(readText(",1,\n,,1\n,,").draft)).toEqual({ 1: [{ 2: 1 }], 2: [{ 3: 1 }], 3: [] });
    expect(rowsOf(readText(",0.5,0.5\n,0.2,0.8\n,1,0").draft)[3]).toEqual([{ 2: 1 }]);
    expect(rowsOf(readText(",a,b,c\na,,1,\nb,-,,1\nc,,,").draft)).toEqual({
      a: [{ b: 1 }],
      b: [{ c: 1 }],
      c: [],
    });
  });

  test("states may have the names of headings", () => {
    expect(rowsOf(readText(",cost,c\ncost,0.75,0.25\nc,0.4,0.6").draft)).toEqual(twoStates("cost", "c"));
  });
});

test("an edge list's costs are averaged by probability, and its rewards are negative costs", () => {
  const costOf = (heading) =>
    meaningOf(readText(`from,to,p,${heading}\na,a,0.25,4\na,b,0.75,8`).draft)[0][3][0][1];
  expect([costOf("cost"), costOf("reward")]).toEqual(["7", "-7"]);
});

test("merged state cells carry down, and the file's decimal mark settles 1,500", () => {
  const { draft } = readText("state;action;reward;cost;a\na;x;1,500;0,5;1\n;y;;1.234,5;1");
  expect(meaningOf(draft)).toEqual([
    [
      "a",
      "1",
      "3/2",
      [
        ["x", "1/2", [0], ["1"]],
        ["y", "2469/2", [0], ["1"]],
      ],
    ],
  ]);
});

test.each([
  [",a,b\na,0.5,O.5\nb,1,0", /Row 2, column “b”: “O.5” is not a number/],
  ["0.5,0.5\n1,n/a", /Row 2, column 2/],
  ["0.5,x,0.5\n1,0,0\n0,0,1", /Row 1, column 2/],
  [",a,b\na,01-Feb,01-Feb\nb,1,0", /date/],
  [",a,b,c\na,0.5,0.5\nb,1,0,0\nc,1,0,0", /Row 2 has 3 cells/],
  [",a,a\na,0.5,0.5", /two columns name the state “a”/],
  [",a,b\na,1,0\na,0,1", /Row 3 repeats the state “a”/],
  ["0.5,0.5\n1,0\n0.2,0.8", /3 rows of 2/],
  ['state,reward,a\na,"1,500",1', /two ways/],
  ["state;reward;cost;a\na;1.500;0,5;1", /two ways/],
  ["state,action,reward,a\na,x,1,1\na,y,2,1", /Row 3, column “reward”/],
  ["from,to,p\na,a,1.5\na,a,-0.5", /Row 3.*negative/],
  ["a,b,0.5,3\na,a,0.5,2", /header|column/],
  ["0.5 0.45\n0.5 0.5", /sums to 0.95/],
  ["0.500 0.490\n0.5 0.5", /sums to 0.99/],
  ["[[0.5, 0.5], [1, 0", /not closed/],
  ['"a,b\n1,0\n0,1', /quotation mark/],
  [
    '{"format":"stopping-explorer","version":1,"states":[{"name":"a","initial":1,"initial":1}]}',
    /“initial” appears twice/,
  ],
  ['{"format":"stopping-explorer",\n"version":1 "states":[]}', /Line 2/],
  [
    '{"format":"stopping-explorer","version":1,"states":[{"name":"a","initial":1,"reward":1e16}]}',
    /limit is 1e15/,
  ],
])("%j is refused", (text, message) => expect(() => readText(text)).toThrow(message));

test.each([
  ["20 MB", () => " ".repeat(20_000_001)],
  ["2,000", () => `${"0,".repeat(5000)}1\n`],
  ["2,000", () => `from,to,p\n${Array.from({ length: 2001 }, (_, k) => `s${k},s0,1`).join("\n")}`],
  ["200,000", () => `${"1,".repeat(449)}1\n`.repeat(450)],
  ["5,000", () => "words\n".repeat(6000)],
  ["200,000", () => `{"format":"stopping-explorer","states":[${"0,".repeat(2_100_000)}0]}`],
  ["200,000", () => `from,to,p\n${"a,a,0\n".repeat(300_000)}`],
])("the limit of %s is named", (limit, text) => expect(() => readText(text())).toThrow(limit));

test("JSON numbers keep digits that a float would lose", () => {
  const { draft } = readText(
    '{"format":"stopping-explorer","version":1,"alpha":2,"states":[{"name":"a","initial":1,"reward":0.10000000000000000001}]}',
  );
  expect(meaningOf(draft)[0][2]).toBe("10000000000000000001/100000000000000000000");
});

test.each([
  ["to\\from,a,b\na,0,1\nb,1,0", /transpose/],
  ["state;initial;reward;cost;a\na;1;1.200;5;100%", /“1.200” was read as a decimal/],
])("%j is read with a notice", (text, notice) => expect(readText(text).notices.join()).toMatch(notice));

test("rows of β and r under a matrix are not states", () => {
  const { draft } = readText(",a,b\na,0,1\nb,1,0\nInitial,1,0\nReward,4,3");
  expect(meaningOf(draft).map((state) => state.slice(0, 3))).toEqual([
    ["a", "1", "4"],
    ["b", "0", "3"],
  ]);
});

test("names in brackets are not code", () => {
  expect(rowsOf(readText("[1],0.75,0.25\n[2],0.4,0.6").draft)).toEqual(twoStates("[1]", "[2]"));
});

test("blank lines and spaces, however many, change nothing", () => {
  for (const [text, blank] of [
    ["0.75 0.25\n0.4 0.6", "\r\n"],
    ["0.75\t0.25\n0.4\t0.6", "\n\t"],
    ["0.75,0.25\n0.4,0.6", "\n,,"],
  ])
    expect(rowsOf(readText(text + blank.repeat(300_000)).draft)).toEqual(twoStates(1, 2));
  const gap = " ".repeat(20_000);
  const { draft } = readText(
    `{${gap}"format":"stopping-explorer","version":1,"name":"\\"${gap}","states":[{"name":"a","initial":1}]}`,
  );
  expect(draft.name).toBe(`"${gap}`);
});
