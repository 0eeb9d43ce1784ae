import { describe, expect, test } from "vitest";
import { readBlock } from "../src/formats/read/block.ts";
import { readText } from "../src/formats/read/read.ts";
import { meaningOf, refusalOf, rowsOf, weather } from "./support/reading.ts";

const SKY = ["Sun", "Cloud", "Rain"];
const BODY = "Sun,0.7,0.2,0.1\nCloud,0.3,0.4,0.3\nRain,0,0.5,0.5";
const MATRIX = `,Sun,Cloud,Rain\n${BODY}`;
const EDGES =
  "Sun,Sun,0.7\nSun,Cloud,0.2\nSun,Rain,0.1\nCloud,Sun,0.3\nCloud,Cloud,0.4\nCloud,Rain,0.3\nRain,Cloud,0.5\nRain,Rain,0.5";
const rowsIn = (text, choices) => rowsOf(readText(text, choices).draft);
const fieldsIn = (text, choices) =>
  meaningOf(readText(text, choices).draft).map(([name, initial, reward, actions]) => [
    name,
    initial,
    reward,
    ...actions.map(([, cost]) => cost),
  ]);

describe("one matrix", () => {
  test.each([
    ["a header of two rows", `,Tomorrow,,\nToday,Sun,Cloud,Rain\n${BODY}`],
    ["a label repeated over the header", `,To,To,To\nFrom,Sun,Cloud,Rain\n${BODY}`],
    ["the corner above the header", `Current state,Next state,,\n${MATRIX}`],
    [
      "a label in the margin",
      ",,Next state,,\n,,Sun,Cloud,Rain\n,Sun,0.7,0.2,0.1\nCurrent state,Cloud,0.3,0.4,0.3\n,Rain,0,0.5,0.5",
    ],
    [
      "a label repeated in the margin",
      ",,to,to,to\n,,Sun,Cloud,Rain\nfrom,Sun,0.7,0.2,0.1\nfrom,Cloud,0.3,0.4,0.3\nfrom,Rain,0,0.5,0.5",
    ],
    [
      "“from” over the columns",
      ",,From,,\n,,Sun,Cloud,Rain\nTo,Sun,0.7,0.3,0\n,Cloud,0.2,0.4,0.5\n,Rain,0.1,0.3,0.5",
    ],
    ["a row of units", `,Sun,Cloud,Rain\n,(%),(%),(%)\nSun,70,20,10\nCloud,30,40,30\nRain,0,50,50`],
    [
      "subheadings",
      ",Sun,Cloud,Rain\nDry days,,,\nSun,0.7,0.2,0.1\nCloud,0.3,0.4,0.3\n,,,\nWet days,,,\nRain,0,0.5,0.5",
    ],
    ["a subheading with a number", `From/to,Sun,Cloud,Rain\nYear 1,,,\n${BODY}`],
    [
      "a pivot table",
      "Sum of p,Column Labels,,,\nRow Labels,Sun,Cloud,Rain,Grand Total\nSun,0.7,0.2,0.1,1\nCloud,0.3,0.4,0.3,1\nRain,,0.5,0.5,1\nGrand Total,1,1.1,0.9,3",
    ],
    [
      "sums with no heading",
      ",Sun,Cloud,Rain,\nSun,0.7,0.2,0.1,1\nCloud,0.3,0.4,0.3,1\nRain,0,0.5,0.5,1\n,1,1.1,0.9,",
    ],
    [
      "a column of checks",
      ",Sun,Cloud,Rain,,Row sum,OK?\nSun,0.7,0.2,0.1,,1,TRUE\nCloud,0.3,0.4,0.3,,1,TRUE\nRain,0,0.5,0.5,,1,TRUE",
    ],
    [
      "columns before the matrix",
      "No.,State,Description,Days,Sun,Cloud,Rain\n1,Sun,clear sky,120,0.7,0.2,0.1\n2,Cloud,grey,100,0.3,0.4,0.3\n3,Rain,wet,145,0,0.5,0.5",
    ],
    [
      "columns on both sides",
      ",n,Sun,Cloud,Rain,utility\nSun,120,0.7,0.2,0.1,1\nCloud,100,0.3,0.4,0.3,0.6\nRain,145,0,0.5,0.5,0",
    ],
    ["a steady state under it", `${MATRIX}\n,,,\nSteady state,0.36,0.36,0.28`],
    ["settings above it", `Weather model,,,\nCycle length,1,,\nDiscount rate,3.5%,,\n,,,\n${MATRIX}`],
    [
      "a trace under it",
      `${MATRIX}\n,,,\nDay,Sun,Cloud,Rain\n0,1,0,0\n1,0.7,0.2,0.1\n2,0.55,0.27,0.18\n3,0.466,0.308,0.226`,
    ],
    ["a footnote with numbers", `${MATRIX}\n"Source: Met Office, 2019, table 3",,,`],
    ["quotes in a title", `The "weather" chain, "simple" version\n${MATRIX}`],
    [
      "“to” and “from” in every name",
      "state,to_Sun,to_Cloud,to_Rain\nfrom_Sun,0.7,0.2,0.1\nfrom_Cloud,0.3,0.4,0.3\nfrom_Rain,0,0.5,0.5",
    ],
    [
      "“today” and “tomorrow” in every name",
      ",Sun tomorrow,Cloud tomorrow,Rain tomorrow\nSun today,0.7,0.2,0.1\nCloud today,0.3,0.4,0.3\nRain today,0,0.5,0.5",
    ],
    ["P(…) for columns", `state,P(Sun),P(Cloud),P(Rain)\n${BODY}`],
    ["initials for rows", ",Sun,Cloud,Rain\nS,0.7,0.2,0.1\nC,0.3,0.4,0.3\nR,0,0.5,0.5"],
    ["initials out of order", ",R,S,C\nSun,0.1,0.7,0.2\nCloud,0.3,0.3,0.4\nRain,0.5,0,0.5"],
    ["edges with other headings", `current_state,next_state,transition_probability\n${EDGES}`],
    ["edges with headings in German", `von,nach,Wahrscheinlichkeit\n${EDGES}`],
    ["edges from Gephi", `Source,Target,Weight,Type\n${EDGES.replaceAll(/$/gm, ",Directed")}`],
    [
      "edges with counts beside their chances",
      `from,to,count,probability\n${EDGES.replaceAll(/,0\.(\d)/g, ",1$1,0.$1")}`,
    ],
    ["edges from a stacked frame", `from,to,0\n${EDGES}`],
    ["edges with arrows", EDGES.replaceAll(/,(\w+),/g, " -> $1 ")],
    [
      "“today” over the columns",
      ",Sun today,Cloud today,Rain today\nSun tomorrow,0.7,0.3,0\nCloud tomorrow,0.2,0.4,0.5\nRain tomorrow,0.1,0.3,0.5",
    ],
    ["edges with a total", `from,to,p\n${EDGES}\nTotal,,3`],
    [
      "edges with units and sums",
      `from,to,p,cost\n,,-,$\n${EDGES.replaceAll(/$/gm, ",1.5")}\nTotal,,3.0,12.0`,
    ],
    ["units with dashes", `,Sun,Cloud,Rain,cost\n,-,-,-,$\n${BODY.replaceAll(/$/gm, ",2")}`],
  ])("%s", (_, text) => expect(rowsIn(text)).toEqual(weather(SKY)));

  test.each([
    "state,0,1,2\n0,0.7,0.2,0.1\n1,0.3,0.4,0.3\n2,0,0.5,0.5",
    "P,0,1,2\n0,0.7,0.2,0.1\n1,0.3,0.4,0.3\n2,0,0.5,0.5",
    "0,1,2\n0.7,0.2,0.1\n0.3,0.4,0.3\n0,0.5,0.5",
    ",,To,,\n,,0,1,2\nFrom,0,0.7,0.2,0.1\n,1,0.3,0.4,0.3\n,2,0,0.5,0.5",
    "action,state,0,1,2\ngo,0,0.7,0.2,0.1\n,1,0.3,0.4,0.3\n,2,0,0.5,0.5",
    "state,reward,0,1,2,Total\n0,5,0.7,0.2,0.1,1\n1,6,0.3,0.4,0.3,1\n2,7,0,0.5,0.5,1",
  ])("numbers for names: %j", (text) => expect(rowsIn(text)).toEqual(weather([0, 1, 2])));
});

describe("one matrix for each action", () => {
  const machine = {
    good: [{ good: 0.8, bad: 0.2 }, { good: 1 }],
    bad: [{ bad: 1 }, { good: 0.9, bad: 0.1 }],
  };
  const [WAIT, FIX] = ["good,0.8,0.2\nbad,0,1", "good,1,0\nbad,0.9,0.1"];
  const STACK = `Action: wait\n,good,bad\n${WAIT}\n\nAction: fix\n,good,bad\n${FIX}`;

  test.each([
    ["bare names above", `Machine,,\nwait,,\n,good,bad\n${WAIT}\nfix,,\n,good,bad\n${FIX}`],
    ["names in the corners", `wait,good,bad\n${WAIT}\n,,\nfix,good,bad\n${FIX}`],
    ["names in the corners, with no gap", `wait,good,bad\n${WAIT}\nfix,good,bad\n${FIX}`],
    ["names in a second cell", `Action,wait,\n,good,bad\n${WAIT}\n,,\nAction,fix,\n,good,bad\n${FIX}`],
    ["one header for all", `,good,bad\nAction = wait,,\n${WAIT}\nAction = fix,,\n${FIX}`],
    ["another order in the second", `P(wait)\n,good,bad\n${WAIT}\nP(fix)\n,bad,good\nbad,0.1,0.9\ngood,0,1`],
    [
      "long titles",
      `Transition matrix for action wait\n,good,bad\n${WAIT}\n\nTransition matrix for action fix\n,good,bad\n${FIX}`,
    ],
    [
      "side by side",
      "Action: wait,,,,Action: fix,,\n,good,bad,,,good,bad\ngood,0.8,0.2,,good,1,0\nbad,0,1,,bad,0.9,0.1",
    ],
    ["side by side under one header", ",wait,,fix,\n,good,bad,good,bad\ngood,0.8,0.2,1,0\nbad,0,1,0.9,0.1"],
    ["the action in the margin", ",,good,bad\nwait,good,0.8,0.2\n,bad,0,1\nfix,good,1,0\n,bad,0.9,0.1"],
  ])("%s", (_, text) => {
    const { draft } = readText(text);
    expect(rowsOf(draft)).toEqual(machine);
    expect(draft.states[0].actions.map(({ name }) => name)).toEqual(["wait", "fix"]);
  });

  test("numbered actions over numbered states", () => {
    expect(rowsIn("Action 1,,\n,0,1\n0,0.8,0.2\n1,0,1\nAction 2,,\n,0,1\n0,1,0\n1,0.9,0.1")).toEqual({
      0: [{ 0: 0.8, 1: 0.2 }, { 0: 1 }],
      1: [{ 1: 1 }, { 0: 0.9, 1: 0.1 }],
    });
  });

  test("an action may have no row for a state", () => {
    expect(rowsIn(`Action: wait\n,good,bad\n${WAIT}\nAction: fix\n,good,bad\nbad,0.9,0.1`).good).toEqual([
      machine.good[0],
    ]);
  });

  test("tables of costs and rewards go with them", () => {
    expect(
      fieldsIn(`${STACK}\n\nCosts\n,fix,wait\ngood,5,1\nbad,8,2\n\nstate,reward,initial\nbad,3,0\ngood,10,1`),
    ).toEqual([
      ["good", "1", "10", "1", "5"],
      ["bad", "0", "3", "2", "8"],
    ]);
  });

  test("a fault in one is told, and that one is not dropped", () => {
    expect(() => readText(STACK.replace("0.9", "O.9"))).toThrow(/Row 9, column “good”/);
    expect(() => readText(STACK.replace("0.9", "0.6"))).toThrow(/sums to 0.7/);
  });

  test.each([
    ["Men", "Women"],
    ["Transition matrix", "Two-period matrix"],
    ["P =", "Q ="],
  ])("%j and %j are not taken for actions unasked", (first, second) => {
    expect(
      refusalOf(() => readText(`${first}\n,good,bad\n${WAIT}\n\n${second}\n,good,bad\n${FIX}`)).offer
        .question,
    ).toBe("matrix");
  });

  test("lists of edges, one for each action, are refused and not cut down to one", () => {
    const text = "Action: wait\nfrom,to,p\na,b,1\nAction: fix\nfrom,to,p\na,a,1";
    expect(() => readText(text)).toThrow(/Row 5/);
  });

  test("matrices that may not be actions are a question", () => {
    const text = `2019\n,good,bad\n${WAIT}\n\nAfter two steps\n,good,bad\n${FIX}`;
    const { offer } = refusalOf(() => readText(text));
    expect([offer.question, offer.survey.matrices]).toEqual([
      "matrix",
      ["2019", "After two steps", "all, as one action each"],
    ]);
    expect(rowsIn(text, { matrix: "2" }).good).toEqual([{ good: 1 }]);
    expect(rowsIn(text, { matrix: "all" })).toEqual(machine);
  });
});

describe("the user says what a row or a column is", () => {
  test("columns, by heading or number", () => {
    const text = ",a,b,price,utility\na,0,1,5,1\nb,1,0,7,0.6";
    expect(fieldsIn(text, { columns: { utility: "reward", 4: "cost" } })).toEqual([
      ["a", "1/2", "1", "5"],
      ["b", "1/2", "3/5", "7"],
    ]);
    expect(() => readText(text, { columns: { 9: "cost" } })).toThrow(/no column “9”/);
  });

  test("rows and columns of a bare matrix", () => {
    expect(fieldsIn("0 1 4\n1 0 3\n1 0", { rows: { 3: "initial" }, columns: { 3: "reward" } })).toEqual([
      ["1", "1", "4", "0"],
      ["2", "0", "3", "0"],
    ]);
  });

  test("names that share nothing are matched by order only when one list is ignored", () => {
    const text = `,x,y,z\n${BODY}`;
    expect(refusalOf(() => readText(text, { normalize: true })).message).toMatch(/no name in common/);
    expect(rowsIn(text, { rows: { 1: "ignored" } })).toEqual(weather(SKY));
    expect(rowsIn(text, { columns: { 1: "ignored" } })).toEqual(weather(["x", "y", "z"]));
  });

  test("a title may be the names, and the names a title", () => {
    const text = "Fine wet\n0 1\n1 0";
    expect(Object.keys(rowsIn(text, { rows: { 1: "names" } }))).toEqual(["Fine", "wet"]);
    expect(Object.keys(rowsIn(text, { rows: { 1: "ignored" } }))).toEqual(["1", "2"]);
  });

  test("the columns of a list of edges", () => {
    const columns = { 1: "to", 2: "names", 3: "cost", 4: "probabilities" };
    const text = "b,a,3,1\na,b,2,1";
    expect(fieldsIn(text, { columns }).map((state) => [state[0], state[3]])).toEqual([
      ["a", "3"],
      ["b", "2"],
    ]);
  });

  test("the survey says what each became", () => {
    const { excerpt } = readText("Title\n,a,b,cost,note\na,0,1,2,x\nb,1,0,3,y\nReward,4,5,,").survey;
    expect(excerpt.rows.map(({ role }) => role)).toEqual([
      "ignored",
      "names",
      "probabilities",
      "probabilities",
      "reward",
    ]);
    expect(excerpt.columns).toEqual(["names", "probabilities", "probabilities", "cost", "ignored"]);
  });
});

describe("normalising is advised only when the layout is beyond doubt", () => {
  const adviceFor = (text) => {
    const { message, offer } = refusalOf(() => readText(text));
    return offer.mend === "normalize" || /normali[sz]e/i.test(message);
  };

  test.each([
    ",a,b\na,5,10\nb,2,8",
    "5 10\n2 8",
    "from,to,count\na,a,5\na,b,10\nb,a,2",
    ",a,b,All\na,5,10,15\nb,2,8,10\nAll,7,18,25",
  ])("%j has it", (text) => {
    expect(adviceFor(text)).toBe(true);
    expect(Object.values(Object.values(rowsIn(text, { normalize: true }))[0][0])).toEqual([1 / 3, 2 / 3]);
  });

  test.each([
    ",a,b,age\na,5,10,40\nb,2,8,60",
    ",a,b,utility\na,0.5,0.4,1\nb,0.2,0.8,0.6",
    "1 0.5 0.5\n2 0.2 0.8\n3 1 0",
    "name,age,height\nAnn,31,170\nBob,45,182",
    "1,2,3\n0.5,0.5,0\n0.2,0.8,0",
    "size 1234",
    "from,action,to,p\na,WAIT,a,0.7\na,wait,b,0.3",
  ])("%j has not", (text) => expect(adviceFor(text)).toBe(false));
});

test.each([
  [",Healthy,Sick\nHeathy,0.9,0.1\nSick,0,1", /“Heathy” has no column/],
  [",well,ill,dead\nfit,0.9,0.1,0\nsick,0,0.7,0.3\ndead,0,0,1", /“fit”.*“well”/],
  ["from,to,p\nHealthy,Heathy,1", /slip for “Healthy”/],
])("names that do not correspond are refused: %j", (text, message) =>
  expect(() => readText(text)).toThrow(message),
);

test("an edge that ends an episode leads to a state that must stop", () => {
  const head = "state,action,next_state,probability,reward,done\n";
  expect(rowsIn(`${head}0,0,0,0.5,0,False\n0,0,1,0.5,1,True\n1,0,1,1,0,True`)).toEqual({
    0: [{ 0: 0.5, 1: 0.5 }],
    1: [],
  });
  expect(() => readText(`${head}0,0,1,0.5,0,False\n0,0,1,0.5,1,True\n1,0,0,1,0,False`)).toThrow(
    /Row 2: an episode ends on only some/,
  );
});

test.each([
  ["0 1 0\n0 0 1\n1 0 0", { 1: [{ 2: 1 }], 2: [{ 3: 1 }], 3: [{ 1: 1 }] }],
  ["# first\n0,1\n# second\n1,0", { 1: [{ 2: 1 }], 2: [{ 1: 1 }] }],
  ["Out of stock,Data\n0,1\n1,0", { "Out of stock": [{ Data: 1 }], Data: [{ "Out of stock": 1 }] }],
  [",a,b\na,0,1\nb,1,0\nc,0.5,0.5", { a: [{ b: 1 }], b: [{ a: 1 }], c: [{ a: 0.5, b: 0.5 }] }],
  [",Stop,Mid\nStart,0,1\nMid,1,0", { Start: [{ Mid: 1 }], Mid: [{ Stop: 1 }], Stop: [] }],
  ["from,to,p\nAa,AA,0.5\nAa,aa,0.5", { Aa: [{ AA: 0.5, aa: 0.5 }], AA: [], aa: [] }],
  ["a,0,1\nb,1,0", { a: [{ b: 1 }], b: [{ a: 1 }] }],
  ["x,y,state\n,1,\n,0.5,0.5\n,,1", { x: [{ y: 1 }], y: [{ y: 0.5, state: 0.5 }], state: [{ state: 1 }] }],
  ["state,reward\na,1\nb,2", { a: [], b: [] }],
])("%j is no more than it seems", (text, rows) => expect(rowsIn(text)).toEqual(rows));

test("amounts may have a currency", () => {
  expect(fieldsIn('state,reward,cost,a\na,"$4,000","2,5 €",1')).toEqual([["a", "1", "4000", "5/2"]]);
});

test("a pasted block keeps its blank lines, and leaves code and labels to the readers", () => {
  expect(readBlock("1\n\n3\n\n", false)).toEqual([["1"], [""], ["3"], [""]]);
  expect(readBlock("0.5\t0.5\r\n\t1\r\n", false)).toEqual([
    ["0.5", "0.5"],
    ["", "1"],
  ]);
  expect(readBlock("[low)\n[1]", true)).toEqual([["[low)"], ["[1]"]]);
  for (const text of ["[[0 1]\n [1 0]]", "P = [0 1\n1 0]", "[0 1\n1 0]", MATRIX])
    expect(readBlock(text, true)).toBeNull();
});
