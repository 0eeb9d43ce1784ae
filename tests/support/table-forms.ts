import Papa from "papaparse";

// Tables as spreadsheets and consoles print them, for `checkForm`.

const lines = (...parts) =>
  parts
    .flat()
    .filter((line) => line !== "")
    .join("\n");
const framed = ({ title, footnote }, body) => lines(title, body, footnote);
const pick = ({ variant }, ...options) => options[variant % options.length];
const fixed = (chance) => chance.toFixed(2);
const anyhow = (chain) =>
  pick(
    chain,
    String,
    fixed,
    (chance) => `${Math.round(100 * chance)}%`,
    (chance) => (chance ? `${Math.round(100 * chance)}/100` : "0"),
  );
const labelled = ({ names, matrices }, write, corner = "", action = 0) => [
  [corner, ...names],
  ...matrices[action].map((row, i) => [names[i], ...row.map(write)]),
];
const edges = ({ names, actions, matrices }) =>
  names.flatMap((from, i) =>
    actions.flatMap((action, a) =>
      names.flatMap((to, j) => (matrices[a][i][j] ? [[from, action, to, String(matrices[a][i][j])]] : [])),
    ),
  );

/** As a spreadsheet saves it: every row is as wide as the widest. */
function sheet(chain, rows) {
  const delimiter = pick(chain, ",", ";", "\t");
  const all = [
    ...(chain.title ? [[chain.title], []] : []),
    ...rows,
    ...(chain.footnote ? [[], [chain.footnote]] : []),
  ];
  const width = Math.max(...all.map((row) => row.length));
  return Papa.unparse(
    all.map((row) => Array.from({ length: width }, (_, k) => row[k] ?? "")),
    { delimiter },
  );
}

/** The first column to the left and the others to the right. */
function aligned(rows, gap) {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  return rows.map((row) =>
    row.map((cell, k) => (k ? cell.padStart(widths[k]) : cell.padEnd(widths[k]))).join(gap),
  );
}

const pieces = (size, most) =>
  Array.from({ length: Math.ceil(size / most) }, (_, k) => [k * most, Math.min(size, (k + 1) * most)]);
const wrapped = (rows, most) =>
  pieces(rows[0].length - 1, most).map(([from, to]) =>
    rows.map(([name, ...cells]) => [name, ...cells.slice(from, to)]),
  );
const matlab = (rows) =>
  rows.map((row) => row.map((chance) => (chance ? chance.toFixed(4) : "0").padStart(10)).join(""));
const markdown = ([head, ...body]) =>
  [head, head.map(() => "---"), ...body].map(
    (row) => `| ${row.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`,
  );
const latexRows = (rows) =>
  rows.map((row) => row.map((cell) => cell.replace(/[%&_#$]/g, "\\$&")).join(" & ")).join(" \\\\\n");
const sum = (values) => String(Math.round(100 * values.reduce((a, b) => a + b)) / 100);
const tall = (rows) =>
  rows.map((row, i) => (i === 0 ? `⎛ ${row} ⎞` : i === rows.length - 1 ? `⎝ ${row} ⎠` : `⎜ ${row} ⎟`));

export const TABLE_FORMS = {
  "a labelled sheet": {
    print: (chain) =>
      sheet(chain, labelled(chain, anyhow(chain), pick(chain, "", "", "from", "From/To", "State"))),
  },
  "a bare sheet": {
    numbersFrom: 1,
    print: (chain) =>
      sheet(
        chain,
        chain.matrices[0].map((row) => row.map(anyhow(chain))),
      ),
  },
  "a header of two rows": {
    print: (chain) =>
      sheet(chain, [
        ["", "", "To"],
        ...labelled(chain, String).map((row, i) => [i === 1 ? "From" : "", ...row]),
      ]),
  },
  totals: {
    allows: (name) => name !== "Total",
    print(chain) {
      const [matrix] = chain.matrices;
      const rows = labelled(chain, String).map((row, i) => [...row, i ? "1" : "Total"]);
      return sheet(chain, [
        ...rows,
        ["Total", ...matrix.map((_, j) => sum(matrix.map((row) => row[j]))), String(matrix.length)],
      ]);
    },
  },
  "an extra column": {
    print: (chain) =>
      sheet(
        chain,
        labelled(chain, String).map((row, i) => [...row, i ? String(1 / 2 ** (i - 1)) : "utility"]),
      ),
  },
  "a row for each action": {
    actions: true,
    print: (chain) =>
      sheet(chain, [
        ["state", "action", ...chain.names],
        ...chain.names.flatMap((name, i) =>
          chain.actions.map((action, a) => [name, action, ...chain.matrices[a][i].map(String)]),
        ),
      ]),
  },
  "stacked actions": {
    actions: true,
    print: (chain) =>
      sheet(
        chain,
        chain.actions.flatMap((action, a) => [
          [`Action: ${action}`],
          ...labelled(chain, String, "", a),
          ...pick(chain, [[]], []),
        ]),
      ),
  },
  "edges with actions": {
    actions: true,
    print: (chain) => sheet(chain, [["from", "action", "to", "probability"], ...edges(chain)]),
  },
  edges: {
    print: (chain) =>
      sheet(chain, [["Source", "Target", "Weight"], ...edges(chain).map((edge) => edge.toSpliced(1, 1))]),
  },
  "edges with no header": {
    print: (chain) => lines(Papa.unparse(edges(chain).map((edge) => edge.toSpliced(1, 1)))),
  },
  "numbers and spaces": {
    numbersFrom: 1,
    print: (chain) =>
      framed(
        chain,
        chain.matrices[0].map((row) => row.map(anyhow(chain)).join(" ")),
      ),
  },
  pandas: {
    print: (chain) =>
      framed(chain, [pick(chain, "", ">>> print(df)", "Out[3]:"), ...aligned(labelled(chain, fixed), "  ")]),
  },
  "a crosstab": {
    print(chain) {
      const [head, ...body] = labelled(chain, fixed, "col_0");
      return framed(chain, aligned([head, head.map((_, k) => (k ? "" : "row_0")), ...body], "  "));
    },
  },
  "wrapped pandas": {
    print: (chain) =>
      wrapped(labelled(chain, fixed), 3)
        .map((rows, k, all) =>
          aligned(rows, "  ")
            .map((line, i) => (i === 0 && k < all.length - 1 ? `${line}  \\` : line))
            .join("\n"),
        )
        .join("\n\n"),
  },
  R: {
    print: (chain) =>
      framed(chain, [
        "> P",
        ...wrapped(labelled(chain, fixed), pick(chain, 9, 3)).flatMap((rows) => aligned(rows, " ")),
      ]),
  },
  knitr: {
    print: (chain) =>
      framed(chain, ["print(P)", ...aligned(labelled(chain, fixed), " ").map((line) => `## ${line}`)]),
  },
  "R with no names": {
    numbersFrom: 1,
    print: (chain) =>
      framed(
        chain,
        aligned(
          [
            ["", ...chain.names.map((_, j) => `[,${j + 1}]`)],
            ...chain.matrices[0].map((row, i) => [`[${i + 1},]`, ...row.map(fixed)]),
          ],
          " ",
        ),
      ),
  },
  markovchain: {
    print: (chain) =>
      lines(
        chain.title,
        ` A  ${chain.names.length} - dimensional discrete Markov Chain defined by the following states: `,
        ` ${chain.names.join(", ")} `,
        " The transition matrix  (by rows)  is defined as follows: ",
        aligned(labelled(chain, fixed), " "),
      ),
  },
  "R's array": {
    actions: true,
    print: (chain) =>
      chain.actions
        .map((action, a) => `, , ${action}\n\n${lines(aligned(labelled(chain, fixed, "", a), " "))}\n`)
        .join("\n"),
  },
  MATLAB: {
    numbersFrom: 1,
    print(chain) {
      const parts = pieces(chain.names.length, pick(chain, 9, 3, 2));
      const caption = (from, to) =>
        parts.length < 2
          ? ""
          : to - from > 1
            ? `  Columns ${from + 1} through ${to}\n\n`
            : `  Column ${to}\n\n`;
      return framed(
        chain,
        `>> P\n\nP =\n\n${parts.map(([from, to]) => caption(from, to) + lines(matlab(chain.matrices[0].map((row) => row.slice(from, to))))).join("\n\n")}\n`,
      );
    },
  },
  "MATLAB's array": {
    actions: true,
    numbersFrom: 1,
    print: ({ matrices }) =>
      matrices.map((matrix, a) => `P(:,:,${a + 1}) =\n\n${lines(matlab(matrix))}\n`).join("\n"),
  },
  Markdown: {
    print(chain) {
      const mark = pick(chain, "", "**", "`");
      return framed(
        chain,
        markdown(
          labelled(chain, anyhow(chain)).map(([name, ...cells]) => [name && mark + name + mark, ...cells]),
        ),
      );
    },
  },
  "a LaTeX matrix": {
    numbersFrom: 1,
    print: (chain) =>
      framed(
        chain,
        `\\[ P = \\begin{pmatrix}\n${latexRows(chain.matrices[0].map((row) => row.map(anyhow(chain))))}\n\\end{pmatrix} \\]`,
      ),
  },
  "a LaTeX table": {
    print: (chain) =>
      framed(
        chain,
        `\\begin{tabular}{l|${"r".repeat(chain.names.length)}}\n${latexRows(labelled(chain, anyhow(chain)))}\n\\end{tabular}`,
      ),
  },
  "tall brackets": {
    numbersFrom: 1,
    print: (chain) =>
      framed(chain, ["P =", ...tall(chain.matrices[0].map((row) => row.map(anyhow(chain)).join(" ")))]),
  },
};
