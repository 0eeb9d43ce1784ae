import { positionsOf, withPositions } from "../../layout/positions.ts";
import { formatDecimal, formatProbability } from "../../model/display.ts";
import { actionNames, type Draft, type Position } from "../../model/draft.ts";
import { inFloats, isDiscounted, type Model } from "../../model/model.ts";
import type { Solution } from "../../solver/solution.ts";
import { latexText } from "./latex-text.ts";

const WIDTH_CM = 14;
const MOST_ARROWS = 300;
const MOST_LABELLED_ARROWS = 48;

const PREAMBLE = String.raw`% Compiles with pdflatex. To use it elsewhere, copy the tikzpicture and the two lines that load TikZ.
\documentclass{article}
\usepackage{tikz}
\usetikzlibrary{arrows.meta}
\pagestyle{empty}
\setlength{\oddsidemargin}{-1cm}
\setlength{\textwidth}{19cm}
\begin{document}
\noindent`;

const STYLES = String.raw`  >=Stealth,
  state/.style={circle, draw, minimum size=10mm, inner sep=0pt, font=\small},
  coin/.style={draw=orange, line width=2pt},
  unvisited/.style={dashed},
  made/.style={->, black!80},
  unmade/.style={->, black!35, dashed},
  chance/.style={fill=white, inner sep=1pt, font=\scriptsize},
  every label/.style={font=\footnotesize, align=center, fill=white, inner sep=1pt}`;

/** In centimetres, with y upward, and how much to shrink the nodes so that they fit. */
function place(positions: readonly Position[]): { points: Position[]; shrink: number } {
  const [xs, ys] = [positions.map(([x]) => x), positions.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const span = Math.max(Math.max(...xs) - left, Math.max(...ys) - top) || 1;
  const wanted = 4.5 * Math.max(1, Math.sqrt(positions.length) - 0.6);
  const size = Math.min(WIDTH_CM, wanted);
  return {
    points: positions.map(([x, y]) => [((x - left) / span) * size, ((top - y) / span) * size]),
    shrink: Math.min(1, (1.8 * size) / wanted),
  };
}

function arrows(
  model: Model,
  solution: Solution,
  nameActions: boolean,
  isUpper: (state: number) => boolean,
): { lines: string[]; omitted: boolean } {
  const all = inFloats(model).states.flatMap(({ actions }, from) =>
    actions.flatMap(({ name, targets, probabilities }, action) =>
      targets.map((to, k) => ({
        from,
        to,
        name,
        probability: probabilities[k],
        made: solution.states[from].running[action] > 0,
      })),
    ),
  );
  const labelled = all.length <= MOST_LABELLED_ARROWS;
  const drawn = labelled
    ? all
    : all
        .filter(({ made }) => made)
        .sort((a, b) => b.probability - a.probability)
        .slice(0, MOST_ARROWS);
  const lanes = new Map<string, number>();
  const lines = drawn.map(({ from, to, name, probability, made }) => {
    const lane = lanes.get(`${from} ${to}`) ?? 0;
    lanes.set(`${from} ${to}`, lane + 1);
    const angle = (isUpper(from) ? 90 : 270) + 110 * lane;
    const route =
      from === to ? `out=${angle + 20}, in=${angle - 20}, looseness=8` : `bend left=${12 + 20 * lane}`;
    const text = `${nameActions ? `${latexText(name)} ` : ""}${latexText(formatProbability(probability))}`;
    const label = labelled ? ` node[chance, pos=${from === to ? 0.5 : 0.35}] {${text}}` : "";
    return `  \\draw[${made ? "made" : "unmade"}, line width=${(0.3 + 1.2 * probability).toFixed(2)}pt] (s${from}) to[${route}]${label} (s${to});`;
  });
  return { lines, omitted: drawn.length < all.length };
}

/** The graph at one α, as a LaTeX document. */
export function writeTikz(draft: Draft, model: Model, solution: Solution): string {
  const positions = positionsOf(withPositions(draft), model);
  const { points, shrink } = place(model.states.map(({ id }) => positions[id]));
  const [right, bottom] = [Math.max(...points.map(([x]) => x)), Math.min(...points.map(([, y]) => y))];
  const nodes = inFloats(model).states.map(({ name, reward, mayStop }, i) => {
    const { stopProbability: stop, randomises } = solution.states[i];
    const [x, y] = points[i];
    const look =
      stop === null
        ? "unvisited"
        : `fill=stop!${Math.round(4 + 96 * stop)}${stop > 0.55 ? ", text=white" : ""}${randomises ? ", coin" : ""}`;
    const side = shrink < 1 || bottom === 0 ? "below" : x < right / 2 ? "left" : "right";
    const label = `label={[scale=${shrink.toFixed(2)}]${side}:{{}${latexText([...name].slice(0, 40).join(""))}\\\\ ${mayStop ? `$r$ = ${latexText(formatDecimal(reward))}` : "no stopping"}}}`;
    return `  \\node[state, scale=${shrink.toFixed(2)}, ${look}, ${label}] (s${i}) at (${x.toFixed(2)}, ${y.toFixed(2)}) {${stop === null ? "--" : latexText(formatProbability(stop))}};`;
  });
  const { lines, omitted } = arrows(
    model,
    solution,
    actionNames(model.states).length > 1,
    (state) => points[state][1] >= bottom / 2,
  );
  const legend = [
    `${Number.isFinite(solution.alpha) ? `$\\alpha$ = ${latexText(formatDecimal(solution.alpha))}` : "No budget"}, $V$ = ${latexText(formatDecimal(solution.value))}${solution.attained ? "" : " (a supremum; the rule is near-optimal)"}.`,
    ...(isDiscounted(model)
      ? [
          `Discount ${latexText(formatProbability(inFloats(model).discount, 4))}: $\\alpha$ bounds the mean time until the process stops or ends.`,
        ]
      : []),
    "Each circle shows its stop probability $\\delta$; darker is higher.",
    "Orange ring: randomises. Dashed: never visited, or a move not made.",
    ...(omitted ? ["Weak and unused edges are left out."] : []),
  ];
  return [
    PREAMBLE,
    "\\begin{tikzpicture}[",
    STYLES,
    "]",
    "  \\definecolor{stop}{HTML}{143F73}",
    ...nodes,
    ...lines,
    `  \\node[below=4mm, align=center, font=\\footnotesize] at (current bounding box.south) {${legend.join("\\\\ ")}};`,
    "\\end{tikzpicture}",
    "\\end{document}",
    "",
  ].join("\n");
}
