import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readText } from "../src/formats/read/read.ts";
import { readBytes } from "../src/formats/read/read-bytes.ts";
import { fixture } from "./support/models.ts";
import { meaningOf, refusalOf, rowsOf, weather } from "./support/reading.ts";

const rows = (text, choices) => rowsOf(readText(text, choices).draft);
const refusal = (text, choices) => refusalOf(() => readText(text, choices));
const notices = (text) => readText(text).notices.join("\n");

test.each(readdirSync(fixture("scripts")))("%s holds the weather chain", async (name) => {
  const { draft } = await readBytes(readFileSync(fixture(`scripts/${name}`)));
  expect(rowsOf(draft)).toEqual(weather(["sun", "cloud", "rain"]));
});

// Its columns sum to 1 too, so only the language can tell it from its transpose.
const CYCLE = { 1: [{ 1: 0.1, 2: 0.9 }], 2: [{ 2: 0.1, 3: 0.9 }], 3: [{ 1: 0.9, 3: 0.1 }] };
const [BY_ROWS, BY_COLUMNS] = [".1, .9, 0, 0, .1, .9, .9, 0, .1", ".1, 0, .9, .9, .1, 0, 0, .9, .1"];

test.each([
  `matrix(c(${BY_COLUMNS}), 3)`,
  `matrix(c(${BY_ROWS}), 3, 3, TRUE)`,
  `P <- matrix(by = T, nc = 3, c(${BY_ROWS}))`,
  `T <- 0\nP <- matrix(c(${BY_COLUMNS}), 3, byrow = T)`,
  `P <- t(matrix(c(${BY_ROWS}), 3))`,
  `P <- c(${BY_COLUMNS})\ndim(P) <- c(3, 3)`,
  `P <- c(${BY_COLUMNS})\nP <- matrix(P, 3)`,
  `P <- array(c(${BY_COLUMNS}), dim = c(3, 3))`,
  "P <- cbind(c(.1, 0, .9), c(.9, .1, 0), c(0, .9, .1))",
  `P = np.reshape([${BY_ROWS}], (3, 3))`,
  `P = np.array([${BY_COLUMNS}]).reshape((3, 3), order="F")`,
  `P = Matrix(3, 3, [${BY_ROWS}])`,
  `P = reshape([${BY_COLUMNS}], 3, 3);\ndisp(P)`,
  `p = Partition[{${BY_ROWS}}, 3];\nMatrixForm[p]`,
  "P = np.array([[.1, 0, .9], [.9, .1, 0], [0, .9, .1]]).T",
  "np.transpose([[.1, 0, .9], [.9, .1, 0], [0, .9, .1]])",
  "P = [[.1, .9, 0], [0, .1, .9], [.9, 0, .1]]\nP = np.array(P)",
  "P = [[.1, .9] + [0], [0, .1, .9], [.9] + [0] * 1 + [.1]]",
  "P = 0.1 * np.eye(3) + 0.9 * np.array([[0, 1, 0], [0, 0, 1], [1, 0, 0]])",
  "P = np.matrix('.1 .9 0; 0 .1 .9; .9 0 .1')",
  "P = np.diag([.1] * 3) + np.diag([.9, .9], 1) + np.diag([.9], k=-2)",
  "Q = np.array([[.1, .9], [0, .1]])\nP = np.block([[Q, np.array([[0], [.9]])], [.9, 0, .1]])",
  "from fractions import Fraction as F\nR = sympy.Rational\nP = [[F(1, 10), R(9, 10), 0], [0, .1, .9], [.9, 0, .1]]",
  "p = [[.1, .9, 0], [0, .1, .9], [.9, 0, .1]]\nc = ['red', 'green', 'blue']\nfor p in range(3): pass",
  ">> P = [.1 .9 0; 0 .1 .9; .9 0 .1]\n\nP =\n\n  0.1 0.9 0\n  0 0.1 0.9\n  0.9 0 0.1",
  "[.1 0 .9; .9 .1 0; 0 .9 .1]'",
  "P = 1/10 * [1 9 0; 0 1 9; 9 0 1];",
  "P = [[.1; 0; .9], [.9; .1; 0], [0; .9; .1]];",
  "P = [10% 90% 0%; 0% 10% 90%; 90% 0% 10%]",
  "using Plots\nP = [[.1, 0, .9] [.9, .1, 0] [0, .9, .1]]",
  "Let P = [[.1, .9, 0], [0, .1, .9], [.9, 0, .1]].",
  "[[1.e-01 9.e-01 0.e+00]\n [0.e+00 1.e-01 9.e-01]\n [9.e-01 0.e+00 1.e-01]]",
  "tensor([[0.1000, 0.9000, 0.0000],\n [0.0000, 0.1000, 0.9000],\n [0.9000, 0.0000, 0.1000]], dtype=torch.float64)",
  '{"P": [[0.1, 0.9, 0], [0, 0.1, 0.9], [0.9, 0, 0.1]], "steps": 5}',
  "{1: [(0.1, 1), (0.9, 2)], 2: [(0.1, 2), (0.9, 3)], 3: [(0.9, 1), (0.1, 3)]}",
  "edges = [('1', '1', .1), ('1', '2', .9), ('2', '2', .1), ('2', '3', .9), ('3', '1', .9), ('3', '3', .1)]",
])("rows are told from columns in %j", (text) => expect(rows(text)).toEqual(CYCLE));

describe("what cannot be known is refused by its line", () => {
  const P = "P = np.array([[0.9, 0.1], [0.5, 0.5]])\n";
  const R = "P <- matrix(c(0.9, 0.5, 0.1, 0.5), 2)\n";
  test.each([
    [`${P}P[0] = [0.2, 0.8]`, 2],
    [`${P}P = P @ P`, 2],
    [`${P}P = P.T`, 2],
    [`${P}P **= 2`, 2],
    [`${P}P = np.random.rand(2, 2)`, 2],
    [`${P}Q = P\nQ[0, 0] = 0`, 3],
    [`${P}row = P[0]\nrow[:] = 0.5`, 3],
    [`${P}for row in P:\n    row[0] = 0`, 3],
    [`${P}if lazy: P[0][0] += 0.1`, 2],
    [`${P}np.fill_diagonal(P, 0)`, 2],
    [`${P}np.square(P, out=P)`, 2],
    [`${P}def absorb(M):\n    M[1] = [0, 1]\nabsorb(P)`, 4],
    [`${P}def square():\n    global P\n    P = P @ P`, 4],
    [`${R}P[1, ] <- c(0.2, 0.8)`, 2],
    [`${R}diag(P) <- 0`, 2],
    [`${R}for (i in 1:3)\n  P <- P %*% P`, 3],
    [`${R}f <- function() { P[1, 1] <<- 0 }`, 2],
    [`${R}t(P) -> P`, 2],
    ["P = [0 1; 1 0];\nP = P^2;", 2],
    ["# Octave\nP = [0 1; 1 0];\nP(1, 1) = 1;", 3],
    ["P = {}\nP[0] = {0: 1}\nP[0][0] = 0.5", 3],
    ["P = [0 1; 1 0];\nP(1, :) = [1 0];", 2],
    ["using Plots\nP = [0 1; 1 0]\nP .= 0.5", 3],
    ["m = {{0, 1}, {1, 0}};\nm[[1]] = {1, 0};", 2],
    ["matrix(c(0, 1, 1, 0), 2) %*% Q", 1],
    ["P = [0.9 0.1; 0.5 0.5]^2", 1],
    ["P = np.linalg.matrix_power([[0.9, 0.1], [0.5, 0.5]], 2)", 1],
    ["P = np.array([[0.9, 0.1], [0.5, 0.5]], dtype=int)", 1],
    ["p = float(input())\nP = [[1 - p, p], [0, 1]]", 1],
    ["p = 0.1 if wet else 0.2\nP = [[1 - p, p], [0, 1]]", 1],
    ["p = 0.1\nif wet:\n    p = 0.2\nP = [[1 - p, p], [0, 1]]", 2],
    ["p = 0.1\nfor p in ps:\n    P = [[1 - p, p], [0, 1]]", 2],
    ["p = 0.1\ndef chain(p):\n    return [[1 - p, p], [0, 1]]", 2],
    ["p = 0.1\ndef chain():\n    return [[1 - p, p], [0, 1]]\np = 0.2", 4],
    ["n = 4\nP = np.zeros((n, n))\nP[0, 0] = 1\nfor i in range(1, n):\n    P[i, i - 1] = 1", 5],
    ["import numpy as np\nP = np.loadtxt('p.txt')\nemission = [[0.9, 0.1], [0.5, 0.5]]", 2],
    ["x = 1\nP = [[0.9, 0.1], [0.5, 0.25, 0.25]]", 2],
    ["P <- matrix(c(0.9, 0.1, 0.5, 0.5, 0.5), 2)", 1],
    ["array([[0.5, 0.5, ..., 0. ],\n [0. , 0.5, ..., 0. ],\n ...,\n [0. , 0. , ..., 1. ]])", 1],
    [`${P}print((P`, 2],
  ])("%j", (text, line) => {
    const { message, offer } = refusal(text);
    expect(message).toMatch(new RegExp(`^Line ${line}:`, "m"));
    expect(offer.mend).toBeUndefined();
  });

  test("but the matrix as it was written may be chosen", () => {
    const text = "P = np.array([[1, 3], [2, 2]])\nP = P / P.sum(axis=1, keepdims=True)";
    const [, written] = refusal(text).offer.survey.matrices;
    expect(rows(text, { matrix: written, normalize: true })).toEqual({
      1: [{ 1: 0.25, 2: 0.75 }],
      2: [{ 1: 0.5, 2: 0.5 }],
    });
  });
});

test("a script with no matrix is told so, and one with its output gives that", () => {
  expect(refusal("import numpy as np\nx = np.ones(3)\nprint(x, 2)").message).toMatch(
    /no transition matrix is written/,
  );
  expect(rows("library(x)\nP <- fit(data)\nP\n## [,1] [,2]\n## [1,] 0 1\n## [2,] 1 0")).toEqual({
    1: [{ 2: 1 }],
    2: [{ 1: 1 }],
  });
});

describe("several matrices", () => {
  const text = "states = ['a', 'b']\nP = [[0, 1], [1, 0]]\nstates = ['x', 'y']\nP = [[0.5, 0.5], [0, 1]]";
  test("are asked about, and each keeps its own names", () => {
    expect(refusal(text).offer).toMatchObject({
      question: "matrix",
      survey: { matrices: ["P (line 2)", "P (line 4)"] },
    });
    expect(rows(text, { matrix: "1" })).toEqual({ a: [{ b: 1 }], b: [{ a: 1 }] });
    expect(rows(text, { matrix: "2" })).toEqual({ x: [{ x: 0.5, y: 0.5 }], y: [{ y: 1 }] });
  });

  test.each([
    "A = [[0.9, 0.2], [0.5, 0.5]]\nB = [[0, 1], [1, 0]]",
    "A = [[1 - p, p], [0, 1]]\nB = [[0, 1], [1, 0]]",
    "P = np.array([[[1, 0], [1, 0]], [[0, 1], [0.5, 0.5]]])",
    "chains = {'weather': [[0.9, 0.1], [0.5, 0.5]], 'market': [[0, 1], [1, 0]]}",
  ])("%j is in doubt", (doubtful) => expect(refusal(doubtful).offer.question).toBe("matrix"));
});

test("a square of rewards with a row that happens to sum to 1 is no rival to the matrix", () => {
  expect(rows("P = [0 1; 1 0];\nR = [5 10; -1 2];")).toEqual({ 1: [{ 2: 1 }], 2: [{ 1: 1 }] });
});

test("a discount that is left out is mentioned, and a chance of that name is not", () => {
  const told = (matrix) => readText(`gamma = 0.9\nP = ${matrix}`).notices.join();
  expect(told("[[0, 1], [1, 0]]")).toContain("Left out “gamma”");
  expect(told("[[gamma, 1 - gamma], [1, 0]]")).not.toContain("Left out");
});

describe("constants", () => {
  test("become sliders where moving one keeps the rows whole", () => {
    const text = "p, q = 0.1, 0.25\nstay = 1 - p\nh = 0.5\nP = [[stay, p], [h * (1 - q**2), 0.5 + h*q*q]]";
    expect(readText(text).draft.parameters.map(({ name, value }) => [name, value])).toEqual([
      ["p", "0.1"],
      ["q", "0.25"],
    ]);
    expect(rows(text, { set: ["p=0.4", "q=1/2"] })).toEqual({
      1: [{ 1: 0.6, 2: 0.4 }],
      2: [{ 1: 0.375, 2: 0.625 }],
    });
  });

  test.each([
    ["p = 0.25\nP = [[1 - p, p], [0, 1]]\np = 0.5", 0.25],
    ["p = 0.5\na = 1 - p / 2\np = 0.25\nP = [[a, p], [0, 1]]", 0.25],
    ["p = 0.125\np *= 2\nP = [[1 - p, p], [0, 1]]", 0.25],
    ["rest <- 0.25\nP <- rbind(c(1 - rest, rest), 0:1)", 0.25],
    ["x = -0.5\nP = [[1 - x**2, - -2**-2], [0, 1]]", 0.25],
    ["a = 2\nP = [[1 - 1/(a*a), 1/a/a], [0, 1]]", 0.25],
    ["p = 0.25;\nP = [1 - p p; p -p+1];\nclc", 0.25],
  ])("%j", (text, chance) => expect(rows(text)[1]).toEqual([{ 1: 1 - chance, 2: chance }]));
});

describe("r, c and β", () => {
  const P = "states <- c('a', 'b')\nP <- matrix(c(0, 1, 1, 0), 2)\n";
  const amounts = (text) =>
    meaningOf(readText(text).draft).map(([, initial, reward, [[, cost]]]) => [initial, reward, cost]);
  test("come from plainly named vectors, by name where they have names", () => {
    const text = `${P}r <- c(b = 4, a = 3)\nc <- c(1, -2)\npi0 <- matrix(c(1, 0), 1)\nbeta <- 0.95`;
    expect(amounts(text)).toEqual([
      ["1", "3", "1"],
      ["0", "4", "-2"],
    ]);
    expect(notices(text)).toMatch(/“r” on line 3 as the rewards r/);
  });

  test.each([
    ["r <- c(4, 3)\nr[1] <- 0", /Left out “r” on line 3, because of line 4/],
    ["r <- c(4, 3, 2)", /one number for each state/],
    ["x0 <- c(200, 300)", /does not sum to 1/],
    ["r <- c(4, 3)\nreward <- c(1, 2)", /more than one vector/],
  ])("and are left out, with a notice, after %j", (text, notice) => {
    expect(amounts(P + text)).toEqual([
      ["1/2", "0", "0"],
      ["1/2", "0", "0"],
    ]);
    expect(notices(P + text)).toMatch(notice);
  });
});

describe("actions", () => {
  const [WAIT, FIX] = ["[[0.8, 0.2], [0, 1]]", "[[1, 0], [0.9, 0.1]]"];
  test.each([
    `import mdptoolbox\nP = np.array([${WAIT}, ${FIX}])\nR = np.array([[5, 1], [0, -2]])`,
    `wait = np.array(${WAIT})\nfix = np.array(${FIX})\nP = np.stack([wait, fix])\nR = [[5, 1], [0, -2]]`,
    `P = {'wait': ${WAIT}, 'fix': ${FIX}}\ncost = {'wait': [-5, 0], 'fix': [-1, 2]}`,
    `P = {}\nP['wait'] = np.array(${WAIT})\nP['fix'] = np.array(${FIX})\nR = [[5, 1], [0, -2]]`,
    "# P[s, a, t]\nP = np.array([[[0.8, 0.2], [1, 0]], [[0, 1], [0.9, 0.1]]])\nR = np.array([[[5, 5], [1, 7]], [[9, 0], [-2, -2]]])",
    "P(:,:,1) = [0.8 0.2; 0 1];\nP(:,:,2) = [1 0; 0.9 0.1];\nR(:,1) = [5 0]';\nR(:,2) = [1 -2]';",
    "P = cat(3, [0.8 0.2; 0 1], [1 0; 0.9 0.1]);\nR = [5 1; 0 -2];",
    "P{1} = [0.8 0.2; 0 1];\nP{2} = [1 0; 0.9 0.1];\nR = [5 1; 0 -2];",
    "P <- array(0, c(2, 2, 2))\nP[,,1] <- matrix(c(.8, 0, .2, 1), 2)\nP[,,2] <- matrix(c(1, .9, 0, .1), 2)\nR <- matrix(c(5, 0, 1, -2), 2)",
    "P <- list(wait = rbind(c(.8, .2), c(0, 1)), fix = rbind(c(1, 0), c(.9, .1)))\nR <- cbind(c(5, 0), c(1, -2))",
    "T = {1: {'wait': {1: .8, 2: .2}, 'fix': {1: 1}}, 2: {'wait': {2: 1}, 'fix': {1: .9, 2: .1}}}\nR = {1: {'wait': 5, 'fix': 1}, 2: {'wait': 0, 'fix': -2}}",
    "T = {'wait': {1: {1: .8, 2: .2}, 2: {2: 1}}, 'fix': {1: {1: 1}, 2: {1: .9, 2: .1}}}\nR = {(1, 'wait'): 5, (1, 'fix'): 1, (2, 'fix'): -2}",
    "T = {(1, 'wait'): [(.8, 1, 5), (.2, 2, 5)], (1, 'fix'): [(1, 1, 1)], (2, 'wait'): [(1, 2, 0)], (2, 'fix'): [(.9, 1, -2), (.1, 2, -2)]}",
  ])("%j", (text) => {
    const { draft } = readText(text);
    expect(rowsOf(draft)).toEqual({ 1: [{ 1: 0.8, 2: 0.2 }, { 1: 1 }], 2: [{ 2: 1 }, { 1: 0.9, 2: 0.1 }] });
    expect(meaningOf(draft).map((state) => state[3].map(([, cost]) => cost))).toEqual([
      ["-5", "-1"],
      ["0", "2"],
    ]);
  });

  test("separate matrices are offered together", () => {
    const { draft } = readText(`wait = ${WAIT}\nfix = ${FIX}`, { matrix: "all" });
    expect(draft.states[1].actions.map(({ name, next }) => [name, next])).toEqual([
      ["wait", { 1: "1" }],
      ["fix", { 0: "0.9", 1: "0.1" }],
    ]);
  });

  test("None marks one that is not available", () =>
    expect(rows("T = [[[0.5, 0.5], None, [1, 0]], [None, [0, 1], None]]")).toEqual({
      1: [{ 1: 0.5, 2: 0.5 }, { 1: 1 }],
      2: [{ 2: 1 }],
    }));

  test("an episode's end stops, even in a state that can also go on", () => {
    const text =
      "{0: {0: [(0.5, 1, 0, False), (0.5, np.int64(2), 1, True)]}, 1: {0: [(1.0, 0, -1, True)]}, 2: {0: [(1.0, 2, 0, True)]}}";
    expect(rows(text)).toEqual({ 0: [{ 1: 0.5, 2: 0.5 }], 1: [{ end: 1 }], 2: [], end: [] });
  });
});

test.each([
  ["brackets", `P = ${"[".repeat(100_000)}`, /nested too deeply/],
  ["signs", `P = [[${"-".repeat(100_000)}1]]`, /nested too deeply/],
  ["a sum", `P = [[${"1+".repeat(100_000)}1]]`, /nested too deeply/],
  ["blocks", `P = [0 1; 1 0];\n${"if x\n".repeat(10_000)}`, /nested too deeply/],
  ["doubling", `a = [[0, 1]]\n${"a = [a, a]\nb = [a, a]\na = b\n".repeat(200)}`, /^Line/],
  ["repetition", "P = [[0] * 10**9] * 10**9", /limits/],
])("endless %s are refused cleanly", (_, text, message) => expect(refusal(text).message).toMatch(message));
