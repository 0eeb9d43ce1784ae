import { test } from "vitest";
import { checkForm } from "./support/forms.ts";

const quoted = (names, mark = '"') =>
  names.map((name) => mark + (mark === "'" ? name.replaceAll("'", "''") : name) + mark).join(", ");
const nested = (value, [open, close] = "[]") =>
  Array.isArray(value) ? open + value.map((item) => nested(item, [open, close])).join(", ") + close : value;
const columnsOf = (matrix) => matrix.map((_, j) => matrix.map((row) => row[j]));
const spaced = (matrix, between) => `[${matrix.map((row) => row.join(" ")).join(between)}]`;
const dict = (keys, valueAt) => `{${keys.map((key, k) => `"${key}": ${valueAt(k)}`).join(", ")}}`;
const movesOf = (matrix) =>
  matrix.flatMap((row, i) => row.flatMap((chance, j) => (chance ? [[i, j, chance]] : [])));
const lines = (...parts) => parts.flat().join("\n");

const FORMS = {
  NumPy: {
    print: ({ names, matrices: [P], title, variant }) =>
      lines(
        `"""${title}"""`,
        "import numpy as np",
        `states = [${quoted(names)}]`,
        `P = np.array(${nested(variant % 2 ? P : columnsOf(P))})${variant % 2 ? "" : ".T"}`,
        "for n in range(9):",
        "    print(np.linalg.matrix_power(P, n))",
      ),
  },
  "a Python prompt": {
    numbersFrom: 1,
    print: ({ matrices: [P], variant }) =>
      variant % 2 ? `>>> P\narray(${nested(P)})` : `>>> print(P)\n[${spaced(P, "]\n [")}]`,
  },
  pandas: {
    print: ({ names, matrices: [P] }) =>
      `df = pd.DataFrame(${dict(names, (j) => nested(columnsOf(P)[j]))}, index=[${quoted(names)}])`,
  },
  "a dict": {
    print: ({ names, matrices: [P], title }) =>
      `# ${title}\nP = ${dict(names, (i) => dict(names, (j) => P[i][j]))}`,
  },
  "a dict with actions": {
    actions: true,
    print: ({ names, actions, matrices }) =>
      `P = ${dict(names, (i) => dict(actions, (a) => dict(names, (j) => matrices[a][i][j])))}`,
  },
  "actions × states × states": {
    actions: true,
    numbersFrom: 1,
    print: ({ matrices }) => `# P[a][s][t]\nP = np.array(${nested(matrices)})`,
  },
  Gymnasium: {
    actions: true,
    numbersFrom: 0,
    print: ({ names, matrices }) =>
      `{${names.map((_, i) => `${i}: {${matrices.map((P, a) => `${a}: [${P[i].map((chance, j) => `(${chance}, ${j}, 0.0, False)`)}]`)}}`)}}`,
  },
  R: {
    print: ({ names, matrices: [P], title, variant }) =>
      lines(
        `# ${title}`,
        `s <- c(${quoted(names)})`,
        `P <- matrix(c(${(variant % 2 ? P : columnsOf(P)).flat()}), nrow = length(s), byrow = ${variant % 2 ? "TRUE" : "FALSE"}, dimnames = list(s, s))`,
        "P %*% P",
      ).replace(/^/gm, variant % 3 ? "" : "> "),
  },
  MATLAB: {
    print: ({ names, matrices: [P], title, variant }) =>
      lines(
        `% ${title}`,
        `names = {${quoted(names, "'")}};`,
        `P = ${spaced(P, variant % 2 ? "; " : "\n  ")};`,
        "disp(P')",
      ),
  },
  "MATLAB with actions": {
    actions: true,
    numbersFrom: 1,
    print: ({ matrices }) => lines(matrices.map((P, a) => `P(:,:,${a + 1}) = ${spaced(P, "; ")};`)),
  },
  Julia: {
    print: ({ names, matrices: [P], title }) =>
      lines(`# ${title}`, "using LinearAlgebra", `states = [${quoted(names)}]`, `P = ${spaced(P, "\n")}`),
  },
  Mathematica: {
    print: ({ names, matrices: [P], title }) =>
      lines(`(* ${title} *)`, `states = {${quoted(names)}};`, `P = ${nested(P, "{}")};`),
  },
  Mermaid: {
    print: ({ names, matrices: [P], variant }) =>
      variant % 2
        ? lines(
            "stateDiagram-v2",
            names.map((name, i) => `state "${name}" as n${i}`),
            movesOf(P).map(([i, j, chance]) => `n${i} --> n${j}: ${chance}`),
          )
        : lines(
            "flowchart LR",
            movesOf(P).map(([i, j, chance]) => `n${i}["${names[i]}"] -->|${chance}| n${j}`),
          ),
  },
  DOT: {
    print: ({ names, matrices: [P], title }) =>
      lines(
        `// ${title}`,
        "digraph {",
        movesOf(P).map(([i, j, chance]) => `"${names[i]}" -> "${names[j]}" [label="${chance}"];`),
        "}",
      ),
  },
  PRISM: {
    numbersFrom: 0,
    print: ({ matrices: [P] }) =>
      lines(
        `${P.length} ${movesOf(P).length}`,
        movesOf(P).map((move) => move.join(" ")),
      ),
  },
  "PRISM with actions": {
    actions: true,
    numbersFrom: 0,
    print({ names, matrices }) {
      const moves = matrices.flatMap((P, a) =>
        movesOf(P).map(([i, j, chance]) => `${i} ${a} ${j} ${chance}`),
      );
      return lines(`${names.length} ${names.length * matrices.length} ${moves.length}`, moves);
    },
  },
};

test.each(Object.entries(FORMS))("a chain in %s comes back, or is refused", (_, form) => checkForm(form));
