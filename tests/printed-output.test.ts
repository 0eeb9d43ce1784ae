import { describe, expect, test } from "vitest";
import { readText } from "../src/formats/read/read.ts";
import { meaningOf, rowsOf, weather } from "./support/reading.ts";

const { raw } = String;
const NUMBERED = [1, 2, 3];
const SKY = ["Sun", "Cloud", "Rain"];
const MARKET = ["Bull market", "Bear market", "Flat"];
const BARE =
  "    0.7000    0.2000    0.1000\n    0.3000    0.4000    0.3000\n         0    0.5000    0.5000\n";

const reads = (cases) =>
  test.each(cases)("%s", (_, names, text) => expect(rowsOf(readText(text).draft)).toEqual(weather(names)));

describe("pandas", () =>
  reads([
    ["no names", [0, 1, 2], "     0    1    2\n0  0.7  0.2  0.1\n1  0.3  0.4  0.3\n2  0.0  0.5  0.5"],
    [
      "a prompt and a footer",
      SKY,
      ">>> df\n       Sun  Cloud  Rain\nSun    0.7    0.2   0.1\nCloud  0.3    0.4   0.3\nRain   0.0    0.5   0.5\n\n[3 rows x 3 columns]\n>>>",
    ],
    [
      "IPython",
      SKY,
      "In [12]: P\nOut[12]: \n       Sun  Cloud  Rain\nSun    0.7    0.2   0.1\nCloud  0.3    0.4   0.3\nRain   0.0    0.5   0.5",
    ],
    [
      "spaced names",
      MARKET,
      "             Bull market  Bear market  Flat\nBull market          0.7          0.2   0.1\nBear market          0.3          0.4   0.3\nFlat                 0.0          0.5   0.5",
    ],
    [
      "spaced names whose first line lost its indent",
      MARKET,
      "Bull market  Bear market  Flat\nBull market          0.7          0.2   0.1\nBear market          0.3          0.4   0.3\nFlat                 0.0          0.5   0.5",
    ],
    [
      "names that end in numbers",
      ["State 1", "State 2", "State 3"],
      "         State 1  State 2  State 3\nState 1      0.7      0.2      0.1\nState 2      0.3      0.4      0.3\nState 3      0.0      0.5      0.5",
    ],
    [
      "names that begin with numbers",
      ["0 cars", "1 car", "2 cars"],
      "        0 cars  1 car  2 cars\n0 cars     0.7    0.2     0.1\n1 car      0.3    0.4     0.3\n2 cars     0.0    0.5     0.5",
    ],
    [
      "spaced names over a plain index",
      MARKET,
      "   Bull market  Bear market  Flat\n0          0.7          0.2   0.1\n1          0.3          0.4   0.3\n2          0.0          0.5   0.5",
    ],
    [
      "spaced names under plain columns",
      MARKET,
      "               0    1    2\nBull market  0.7  0.2  0.1\nBear market  0.3  0.4  0.3\nFlat         0.0  0.5  0.5",
    ],
    [
      "a crosstab of numbers",
      [0, 1, 2],
      "col_0    0    1    2\nrow_0               \n0      0.7  0.2  0.1\n1      0.3  0.4  0.3\n2      0.0  0.5  0.5",
    ],
    [
      "a crosstab with spaces",
      MARKET,
      "next state   Bull market  Bear market  Flat\nthis state                                 \nBull market          0.7          0.2   0.1\nBear market          0.3          0.4   0.3\nFlat                 0.0          0.5   0.5",
    ],
    [
      "a crosstab with a margin",
      SKY,
      "to     Sun  Cloud  Rain\nfrom                   \nSun    0.7    0.2   0.1\nCloud  0.3    0.4   0.3\nRain   0.0    0.5   0.5\nAll    0.4    0.3   0.3",
    ],
    [
      "a named index",
      SKY,
      "       Sun  Cloud  Rain\nstate                  \nSun    0.7    0.2   0.1\nCloud  0.3    0.4   0.3\nRain   0.0    0.5   0.5",
    ],
    [
      "a pivot with NaN",
      SKY,
      "to     Sun  Cloud  Rain\nfrom                   \nSun    0.7    0.2   0.1\nCloud  0.3    0.4   0.3\nRain   NaN    0.5   0.5",
    ],
    [
      "wrapped",
      MARKET,
      "             Bull market  Bear market  \\\nBull market          0.7          0.2   \nBear market          0.3          0.4   \nFlat                 0.0          0.5   \n\n             Flat  \nBull market   0.1  \nBear market   0.3  \nFlat          0.5  ",
    ],
    [
      "edges",
      MARKET,
      "          from           to    p\n0  Bull market  Bull market  0.7\n1  Bull market  Bear market  0.2\n2  Bull market         Flat  0.1\n3  Bear market  Bull market  0.3\n4  Bear market  Bear market  0.4\n5  Bear market         Flat  0.3\n6         Flat  Bear market  0.5\n7         Flat         Flat  0.5",
    ],
    [
      "a series of edges",
      SKY,
      "state  next \nSun    Sun      0.7\n       Cloud    0.2\n       Rain     0.1\nCloud  Sun      0.3\n       Cloud    0.4\n       Rain     0.3\nRain   Cloud    0.5\n       Rain     0.5\nName: proportion, dtype: float64",
    ],
    [
      "a wrapped crosstab of numbers",
      [0, 1, 2],
      "col_0    0    1  \\\nrow_0             \n0      0.7  0.2   \n1      0.3  0.4   \n2      0.0  0.5   \n\ncol_0    2  \nrow_0       \n0      0.1  \n1      0.3  \n2      0.5  ",
    ],
    [
      "pairs for names",
      ["(0, 0)", "(0, 1)", "(1, 0)"],
      "        (0, 0)  (0, 1)  (1, 0)\n(0, 0)     0.7     0.2     0.1\n(0, 1)     0.3     0.4     0.3\n(1, 0)     0.0     0.5     0.5",
    ],
    [
      "a notebook's table",
      SKY,
      "Sun\tCloud\tRain\nSun\t0.7\t0.2\t0.1\nCloud\t0.3\t0.4\t0.3\nRain\t0.0\t0.5\t0.5\n3 rows × 3 columns",
    ],
    [
      "polars",
      SKY,
      "shape: (3, 4)\n┌───────┬─────┬───────┬──────┐\n│ from  ┆ Sun ┆ Cloud ┆ Rain │\n│ ---   ┆ --- ┆ ---   ┆ ---  │\n│ str   ┆ f64 ┆ f64   ┆ f64  │\n╞═══════╪═════╪═══════╪══════╡\n│ Sun   ┆ 0.7 ┆ 0.2   ┆ 0.1  │\n│ Cloud ┆ 0.3 ┆ 0.4   ┆ 0.3  │\n│ Rain  ┆ 0.0 ┆ 0.5   ┆ 0.5  │\n└───────┴─────┴───────┴──────┘",
    ],
    [
      "SciPy's sparse matrix",
      [0, 1, 2],
      "<Compressed Sparse Row sparse matrix of dtype 'float64'\n\twith 8 stored elements and shape (3, 3)>\n  Coords\tValues\n  (0, 0)\t0.7\n  (0, 1)\t0.2\n  (0, 2)\t0.1\n  (1, 0)\t0.3\n  (1, 1)\t0.4\n  (1, 2)\t0.3\n  (2, 1)\t0.5\n  (2, 2)\t0.5",
    ],
  ]));

describe("R", () =>
  reads([
    [
      "a prompt",
      NUMBERED,
      "> round(P, 2)\n     [,1] [,2] [,3]\n[1,]  0.7  0.2  0.1\n[2,]  0.3  0.4  0.3\n[3,]  0.0  0.5  0.5\n> ",
    ],
    [
      "only column names",
      SKY,
      "     Sun Cloud Rain\n[1,] 0.7   0.2  0.1\n[2,] 0.3   0.4  0.3\n[3,] 0.0   0.5  0.5",
    ],
    [
      "only row names",
      MARKET,
      "            [,1] [,2] [,3]\nBull market  0.7  0.2  0.1\nBear market  0.3  0.4  0.3\nFlat         0.0  0.5  0.5",
    ],
    [
      "spaced names",
      MARKET,
      "            Bull market Bear market Flat\nBull market         0.7         0.2  0.1\nBear market         0.3         0.4  0.3\nFlat                0.0         0.5  0.5",
    ],
    [
      "a data frame's dots",
      MARKET,
      "            Bull.market Bear.market Flat\nBull market         0.7         0.2  0.1\nBear market         0.3         0.4  0.3\nFlat                0.0         0.5  0.5",
    ],
    [
      "knitr",
      SKY,
      "```r\nprint(P)\n```\n\n```\n##       Sun Cloud Rain\n## Sun   0.7   0.2  0.1\n## Cloud 0.3   0.4  0.3\n## Rain  0.0   0.5  0.5\n```",
    ],
    [
      "a reprex",
      SKY,
      "P\n#>       Sun Cloud Rain\n#> Sun   0.7   0.2  0.1\n#> Cloud 0.3   0.4  0.3\n#> Rain  0.0   0.5  0.5",
    ],
    [
      "markovchain in knitr",
      MARKET,
      "## MLE Fit \n##  A  3 - dimensional discrete Markov Chain defined by the following states: \n##  Bull market, Bear market, Flat \n##  The transition matrix  (by rows)  is defined as follows: \n##             Bull market Bear market Flat\n## Bull market         0.7         0.2  0.1\n## Bear market         0.3         0.4  0.3\n## Flat                0.0         0.5  0.5",
    ],
    [
      "markovchain with numbers",
      NUMBERED,
      "Unnamed Markov chain \n A  3 - dimensional discrete Markov Chain defined by the following states: \n 1, 2, 3 \n The transition matrix  (by rows)  is defined as follows: \n    1   2   3\n1 0.7 0.2 0.1\n2 0.3 0.4 0.3\n3 0.0 0.5 0.5\n",
    ],
    [
      "markovchain by columns",
      SKY,
      "Sky \n A  3 - dimensional discrete Markov Chain defined by the following states: \n Sun, Cloud, Rain \n The transition matrix  (by cols)  is defined as follows: \n      Sun Cloud Rain\nSun   0.7   0.3  0.0\nCloud 0.2   0.4  0.5\nRain  0.1   0.3  0.5",
    ],
    [
      "a table",
      SKY,
      "> prop.table(table(today, tomorrow), 1)\n       tomorrow\ntoday   Sun Cloud Rain\n  Sun   0.7   0.2  0.1\n  Cloud 0.3   0.4  0.3\n  Rain  0.0   0.5  0.5",
    ],
    [
      "a table of numbers",
      NUMBERED,
      "    to\nfrom   1   2   3\n   1 0.7 0.2 0.1\n   2 0.3 0.4 0.3\n   3 0.0 0.5 0.5",
    ],
    [
      "a table with no margins named",
      NUMBERED,
      "   \n      1   2   3\n  1 0.7 0.2 0.1\n  2 0.3 0.4 0.3\n  3 0.0 0.5 0.5",
    ],
    [
      "a table with sums",
      SKY,
      "       to\nfrom    Sun Cloud Rain Sum\n  Sun   0.7   0.2  0.1 1.0\n  Cloud 0.3   0.4  0.3 1.0\n  Rain  0.0   0.5  0.5 1.0\n  Sum   1.0   1.1  0.9 3.0",
    ],
    [
      "wrapped",
      NUMBERED,
      "     [,1] [,2]\n[1,]  0.7  0.2\n[2,]  0.3  0.4\n[3,]  0.0  0.5\n     [,3]\n[1,]  0.1\n[2,]  0.3\n[3,]  0.5",
    ],
    [
      "wrapped, with numbers for names",
      [0, 1, 2],
      "    0   1\n0 0.7 0.2\n1 0.3 0.4\n2 0.0 0.5\n    2\n0 0.1\n1 0.3\n2 0.5",
    ],
    [
      "a tibble",
      SKY,
      "# A tibble: 3 × 4\n  from    Sun Cloud  Rain\n  <chr> <dbl> <dbl> <dbl>\n1 Sun     0.7   0.2   0.1\n2 Cloud   0.3   0.4   0.3\n3 Rain    0     0.5   0.5",
    ],
    [
      "a sparse matrix",
      NUMBERED,
      '3 x 3 sparse Matrix of class "dgCMatrix"\n                \n[1,] 0.7 0.2 0.1\n[2,] 0.3 0.4 0.3\n[3,] .   0.5 0.5',
    ],
    [
      "kable",
      SKY,
      "Table: Transitions\n\n         Sun   Cloud   Rain\n------  ----  ------  -----\nSun      0.7     0.2    0.1\nCloud    0.3     0.4    0.3\nRain     0.0     0.5    0.5",
    ],
    [
      "other output after it",
      SKY,
      "> P\n      Sun Cloud Rain\nSun   0.7   0.2  0.1\nCloud 0.3   0.4  0.3\nRain  0.0   0.5  0.5\n> rowSums(P)\n  Sun Cloud  Rain \n    1     1     1 \n> dim(P)\n[1] 3 3",
    ],
  ]));

describe("MATLAB, Octave and Julia", () =>
  reads([
    ["a prompt", NUMBERED, `>> P\n\nP =\n\n${BARE}\n>> `],
    ["the Live Editor", NUMBERED, `P = 3×3\n${BARE}`],
    [
      "format rat",
      NUMBERED,
      "P =\n\n       7/10           1/5            1/10    \n       3/10           2/5            3/10    \n       0              1/2            1/2     ",
    ],
    [
      "a scale and pieces",
      NUMBERED,
      "P =\n\n   1.0e-01 *\n\n  Columns 1 through 2\n\n    7.0000    2.0000\n    3.0000    4.0000\n         0    5.0000\n\n  Column 3\n\n    1.0000\n    3.0000\n    5.0000",
    ],
    [
      "Octave's pieces",
      NUMBERED,
      "octave:2> P\nP =\n\n Columns 1 and 2:\n\n   0.7000   0.2000\n   0.3000   0.4000\n        0   0.5000\n\n Column 3:\n\n   0.1000\n   0.3000\n   0.5000",
    ],
    [
      "a table",
      SKY,
      "T =\n\n  3×3 table\n\n             Sun    Cloud    Rain\n             ___    _____    ____\n\n    Sun      0.7     0.2     0.1 \n    Cloud    0.3     0.4     0.3 \n    Rain       0     0.5     0.5 ",
    ],
    [
      "sparse",
      NUMBERED,
      "P =\n\n   (1,1)       0.7000\n   (2,1)       0.3000\n   (1,2)       0.2000\n   (2,2)       0.4000\n   (3,2)       0.5000\n   (1,3)       0.1000\n   (2,3)       0.3000\n   (3,3)       0.5000",
    ],
    [
      "another result after it",
      NUMBERED,
      `P =\n\n${BARE}\n>> sum(P, 2)\n\nans =\n\n     1\n     1\n     1\n`,
    ],
    ["a number before it", NUMBERED, `n =\n\n     3\n\nP =\n\n${BARE}`],
    ["Julia", NUMBERED, "julia> P\n3×3 Matrix{Float64}:\n 0.7  0.2  0.1\n 0.3  0.4  0.3\n 0.0  0.5  0.5"],
    [
      "Julia's fractions",
      NUMBERED,
      "3×3 Matrix{Rational{Int64}}:\n 7//10  1//5  1//10\n 3//10  2//5  3//10\n  0     1//2  1//2",
    ],
    ["Sage", NUMBERED, "sage: P\n[7/10  1/5 1/10]\n[3/10  2/5 3/10]\n[   0  1/2  1/2]"],
    [
      "SymPy's pretty print",
      NUMBERED,
      "⎡7/10  1/5  1/10⎤\n⎢               ⎥\n⎢3/10  2/5  3/10⎥\n⎢               ⎥\n⎣ 0    1/2  1/2 ⎦",
    ],
  ]));

describe("Markdown", () =>
  reads([
    [
      "emphasis of every kind",
      SKY,
      "## Week 3: weather\n\nThe chain, with 3 states, is:\n\n| **From \\ To** | *Sun* | `Cloud` | __Rain__ |\n|:--|:-:|--:|--:|\n| **Sun** | **0.7** | 0.2 | 0.1 |\n| _Cloud_ | 0.3 | **0.4** | 0.3 |\n| ***Rain*** | 0 | 0.5 | **0.5** |\n\nEach row sums to 1.",
    ],
    [
      "no outer bars",
      SKY,
      "From | Sun | Cloud | Rain\n--- | --- | --- | ---\nSun | 70% | 20% | 10%\nCloud | 30% | 40% | 30%\nRain | 0% | 50% | 50%",
    ],
    [
      "mathematics",
      ["s_1", "s_2", "s_3"],
      raw`| | $s_1$ | $s_2$ | $s_3$ |
|-|-|-|-|
| $s_1$ | $\frac{7}{10}$ | $\frac15$ | $0.1$ |
| $s_2$ | $0.3$ | $0.4$ | $0.3$ |
| $s_3$ | $0$ | $\tfrac12$ | $\tfrac12$ |`,
    ],
    [
      "a fence",
      SKY,
      "Here is the matrix:\n\n```csv\n,Sun,Cloud,Rain\nSun,0.7,0.2,0.1\nCloud,0.3,0.4,0.3\nRain,0,0.5,0.5\n```\nLet me know, if you need more.",
    ],
    [
      "a quotation",
      SKY,
      "> | | Sun | Cloud | Rain |\n> |---|---|---|---|\n> | Sun | 0.7 | 0.2 | 0.1 |\n> | Cloud | 0.3 | 0.4 | 0.3 |\n> | Rain | 0 | 0.5 | 0.5 |",
    ],
    [
      "a grid",
      SKY,
      "+-------+-----+-------+------+\n|       | Sun | Cloud | Rain |\n+=======+=====+=======+======+\n| Sun   | 0.7 | 0.2   | 0.1  |\n+-------+-----+-------+------+\n| Cloud | 0.3 | 0.4   | 0.3  |\n+-------+-----+-------+------+\n| Rain  | 0   | 0.5   | 0.5  |\n+-------+-----+-------+------+",
    ],
    [
      "one bar after the names",
      SKY,
      "      | Sun Cloud Rain\n------+---------------\nSun   | 0.7 0.2   0.1\nCloud | 0.3 0.4   0.3\nRain  | 0   0.5   0.5",
    ],
    ["bars for brackets", NUMBERED, "    | 0.7 0.2 0.1 |\nP = | 0.3 0.4 0.3 |\n    | 0   0.5 0.5 |"],
  ]));

const ROWS = raw`0.7 & 0.2 & 0.1 \\ 0.3 & 0.4 & 0.3 \\ 0 & 0.5 & 0.5`;
const NAMED_ROWS = raw`\text{Sun} & 0.7 & 0.2 & 0.1 \\ \text{Cloud} & 0.3 & 0.4 & 0.3 \\ \text{Rain} & 0 & 0.5 & 0.5`;

describe("LaTeX", () =>
  reads([
    [
      "in a document",
      NUMBERED,
      raw`\section{Exercise 2} Let $X_n$ have states $1, 2, 3$ and % a comment
\[ P = \begin{bmatrix} ${ROWS} \end{bmatrix}. \] Find $P^2$.`,
    ],
    ["a factor", NUMBERED, raw`P = \frac{1}{10}\begin{pmatrix} 7&2&1\\3&4&3\\0&5&5 \end{pmatrix}`],
    ["rows alone", NUMBERED, ROWS],
    [
      "names in matrices of their own",
      [0, 1, 2],
      raw`P = \begin{matrix} & \begin{matrix}0&1&2\end{matrix} \\ \begin{matrix}0\\1\\2\end{matrix} & \begin{pmatrix}${ROWS}\end{pmatrix}\end{matrix}`,
    ],
    [
      "bordermatrix",
      SKY,
      raw`P = \bordermatrix{ & Sun & Cloud & Rain \cr ${NAMED_ROWS.replaceAll("\\\\", "\\cr")} \cr}`,
    ],
    [
      "blockarray",
      SKY,
      raw`\begin{blockarray}{cccc} & Sun & Cloud & Rain \\ \begin{block}{c(ccc)} ${NAMED_ROWS} \\ \end{block} \end{blockarray}`,
    ],
    [
      "booktabs",
      SKY,
      raw`\begin{table}[h]\caption{Weather}\begin{tabular}{@{}lrrr@{}}\toprule & \multicolumn{3}{c}{Tomorrow} \\ \cmidrule(lr){2-4} Today & \textbf{Sun} & \textbf{Cloud} & \textbf{Rain} \\ \midrule ${NAMED_ROWS} \\ \bottomrule\end{tabular}\end{table}`,
    ],
    [
      "Wikipedia's text before its source",
      NUMBERED,
      raw`P = [ 0.7 0.2 0.1 0.3 0.4 0.3 0 0.5 0.5 ] {\displaystyle P={\begin{bmatrix}${ROWS}\end{bmatrix}}}`,
    ],
    [
      "a vector beside it",
      NUMBERED,
      raw`$x^{(0)} = \begin{bmatrix} 1 & 0 & 0 \end{bmatrix}$ and $P = \begin{bmatrix} ${ROWS} \end{bmatrix}$`,
    ],
  ]));

describe("text from a PDF or a web page", () =>
  reads([
    ["the name on the middle line", NUMBERED, "    ⎡0.7 0.2 0.1⎤\nP = ⎢0.3 0.4 0.3⎥ .\n    ⎣ 0  0.5 0.5⎦"],
    [
      "brackets on lines of their own",
      NUMBERED,
      "P =\n\uf8eb\n\uf8ed\n0.7 0.2 0.1\n0.3 0.4 0.3\n0 0.5 0.5\n\uf8f6\n\uf8f8 .",
    ],
    [
      "names round the brackets",
      SKY,
      "        Sun Cloud Rain\nSun   ⎛ 0.7 0.2 0.1 ⎞\nCloud ⎜ 0.3 0.4 0.3 ⎟\nRain  ⎝ 0   0.5 0.5 ⎠",
    ],
    [
      "round brackets after the names",
      [0, 1, 2],
      "        0   1   2\n    0 ( 0.7 0.2 0.1 )\nP = 1 ( 0.3 0.4 0.3 )\n    2 ( 0   0.5 0.5 )",
    ],
    ["one pair of round brackets", NUMBERED, "P = (0.7 0.2 0.1\n     0.3 0.4 0.3\n     0 0.5 0.5)"],
    ["a full stop after it", SKY, "Sun Cloud Rain\nSun 0.7 0.2 0.1\nCloud 0.3 0.4 0.3\nRain 0 0.5 0.5 ."],
    ["its size first", NUMBERED, "3 3\n0.7 0.2 0.1\n0.3 0.4 0.3\n0 0.5 0.5"],
    ["fraction signs", NUMBERED, "7⁄10 ⅕ ⅒\n3⁄10 ⅖ ³⁄₁₀\n0 ½ 1 / 2"],
    ["full-width digits", NUMBERED, "０．７　０．２　０．１\n０．３　０．４　０．３\n０　０．５　０．５"],
    [
      "full-width commas",
      ["晴", "曇", "雨"],
      "，晴，曇，雨\n晴，０．７，０．２，０．１\n曇，０．３，０．４，０．３\n雨，０，０．５，０．５",
    ],
    [
      "sentences",
      NUMBERED,
      "Example 11.1 In the Land of Oz there are 3 kinds of weather, and the matrix is\n.7 .2 .1\n.3 .4 .3\n0 .5 .5\nwhere each row sums to 1.\n406",
    ],
    [
      "raised points and hard spaces",
      NUMBERED,
      "0·7\u00a00·2\u00a00·1\n0·3\u00a00·4\u00a00·3\n0\u00a00·5\u00a00·5",
    ],
    ["a title of three words", NUMBERED, "My weather chain\n0.7 0.2 0.1\n0.3 0.4 0.3\n0 0.5 0.5"],
    ["a title with capitals", NUMBERED, "Land of Oz\n0.7 0.2 0.1\n0.3 0.4 0.3\n0 0.5 0.5"],
    [
      "names with no alignment",
      MARKET,
      "From/To Bull market Bear market Flat\nBull market 0.7 0.2 0.1\nBear market 0.3 0.4 0.3\nFlat 0 0.5 0.5",
    ],
    ["names with no header", MARKET, "Bull market 0.7 0.2 0.1\nBear market 0.3 0.4 0.3\nFlat 0 0.5 0.5"],
    ["names with colons", SKY, "Sun: 0.7 0.2 0.1\nCloud: 0.3 0.4 0.3\nRain: 0 0.5 0.5"],
  ]));

const actionsOf = (text) =>
  meaningOf(readText(text).draft)[0][3].map(([name, , , probabilities]) => [name, ...probabilities]);

test.each([
  [
    "MATLAB",
    ["1", "2"],
    "P(:,:,1) =\n\n    0.8000    0.2000\n         0    1.0000\n\n\nP(:,:,2) =\n\n    1.0000         0\n    0.9000    0.1000",
  ],
  [
    "R",
    ["wait", "fix"],
    ", , wait\n\n     good bad\ngood  0.8 0.2\nbad   0.0 1.0\n\n, , fix\n\n     good bad\ngood  1.0 0.0\nbad   0.9 0.1",
  ],
  [
    "R's list",
    ["wait", "fix"],
    "$wait\n     [,1] [,2]\n[1,]  0.8  0.2\n[2,]  0.0  1.0\n\n$fix\n     [,1] [,2]\n[1,]  1.0  0.0\n[2,]  0.9  0.1",
  ],
  [
    "pandas",
    ["wait", "fix"],
    "              good  bad\nstate action           \ngood  wait     0.8  0.2\n      fix      1.0  0.0\nbad   wait     0.0  1.0\n      fix      0.9  0.1",
  ],
  [
    "LaTeX",
    ["wait", "fix"],
    raw`P_{\text{wait}} = \begin{pmatrix}0.8&0.2\\0&1\end{pmatrix}, \quad P_{\text{fix}} = \begin{pmatrix}1&0\\0.9&0.1\end{pmatrix}`,
  ],
  [
    "Markdown",
    ["wait", "fix"],
    "### Action: wait\n\n| | good | bad |\n|--|--|--|\n| good | 0.8 | 0.2 |\n| bad | 0 | 1 |\n\n**Action: fix**\n\n| | good | bad |\n|--|--|--|\n| good | 1 | 0 |\n| bad | 0.9 | 0.1 |",
  ],
])("one matrix for each action, from %s", (_, [first, second], text) =>
  expect(actionsOf(text)).toEqual([
    [first, "4/5", "1/5"],
    [second, "1"],
  ]),
);

test("MATLAB's vectors give β, r and c", () => {
  const { draft } = readText("P =\n\n  0  1\n  1  0\n\nr =\n\n  4\n  3\n\nc =\n\n  0.5  2\n\np0 =\n\n  1  0");
  expect(meaningOf(draft).map(([, initial, reward, [[, cost]]]) => [initial, reward, cost])).toEqual([
    ["1", "4", "1/2"],
    ["0", "3", "2"],
  ]);
});

test.each([
  ["     0    1  ...   99\n0  0.5  0.5  ...  0.0\n1  0.5  0.5  ...  0.0", /Line 1: the matrix was shortened/],
  ["P =\n  Columns 1 through 2\n 0.5 0.5\n 1 0\n  Column 4\n 0\n 0", /Line 5: these columns do not continue/],
  ["P =\n 0.9 0.1\n 0.5 0.5\n>> P^2\nans =\n 0.86 0.14\n 0.7 0.3", /more than one.*“P” and “ans”/],
  [raw`\begin{pmatrix}0.9&0.1\\0.5&0.5\end{pmatrix}^2`, /Line 1.*power/],
  [raw`\left(\begin{array}{cc}0&1\\1&0\end{array}\right)^{\top}`, /power or transposed/],
  [raw`\begin{pmatrix}0.9&0.1\\0.5&0.5`, /no \\end/],
  [raw`\begin{pmatrix}0.9&0.1\\p&1-p\end{pmatrix}`, /“p” is not a number/],
  ["0.5 0.5\n1 0\n\n0.2 0.8", /Row 4 holds numbers/],
])("%j is refused", (text, message) => expect(() => readText(text)).toThrow(message));
