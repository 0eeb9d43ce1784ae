import { listText } from "../../../model/display.ts";
import { sizeProblem } from "../../../model/limits.ts";
import { parseNumber, quote } from "../../../model/number-text.ts";
import { type Edge, readEdges } from "../edges.ts";
import { withField } from "../fields.ts";
import type { Unchecked } from "../proposal.ts";
import { InputError, type Role } from "../reading.ts";
import { plainDigits } from "../table/grid.ts";

export interface Arrow {
  readonly line: number;
  /** Null for the dot that marks the start, or the end. */
  readonly from: string | null;
  readonly to: string | null;
  readonly label: string;
}

/** What Mermaid and DOT have in common. */
export interface Diagram {
  readonly arrows: Arrow[];
  /** By id, in order of appearance: the text that a node shows, or "". */
  readonly nodes: Map<string, string>;
}

const CHANCE = String.raw`[-−]?(?:[\d.,]*\d(?:e-?\d+)?(?: ?/ ?\d+| ?%)?|[¼-¾⅐-⅞])`;
const CHANCE_ALONE = new RegExp(`^(?:(?:p|pr|prob|probability) ?[=:] ?)?(${CHANCE})$`, "i");
const ACTION_AND_CHANCE = new RegExp(
  String.raw`^(\p{L}[^:,/=()]*?)(?: ?[:,/] ?(?:p ?= ?)?| ?\()(${CHANCE})\)?$`,
  "iu",
);

export function addArrow({ arrows }: Diagram, arrow: Arrow): void {
  const problem = sizeProblem(0, arrows.push(arrow));
  if (problem) throw new InputError(problem);
}

/** "0.3", "p = 0.3", "wait: 0.3" or "wait (0.3)". */
function readLabel({ label, line }: Arrow, what: string): { action?: string; probability: string } {
  const text = label.slice(0, 200).replace(/\$/g, "").replace(/\s+/g, " ").trim();
  const alone = CHANCE_ALONE.exec(text)?.[1];
  const [, action, chance = alone] = (!alone && ACTION_AND_CHANCE.exec(text)) || [];
  const probability = chance && plainDigits(chance);
  if (probability && parseNumber(probability).value) return { action: action?.trim(), probability };
  throw new InputError(
    `Line ${line}: the arrow ${what} has ${text ? `the label ${quote(text)}` : "no label"}. Label it with its chance, as in 0.3, or with an action and a chance, as in “wait: 0.3”.`,
  );
}

export const linesIn = ({ arrows }: Diagram): Map<number, Role> =>
  new Map(arrows.map(({ line, from }) => [line, from === null ? "initial" : "probabilities"]));

export function readDiagram({ arrows, nodes }: Diagram): Unchecked {
  const used = new Set(arrows.flatMap(({ from, to }) => [from, to]));
  const ids = [...nodes.keys()].filter((id) => used.has(id));
  const shown = ids.map((id) => (nodes.get(id) || id).replace(/\s+/g, " ").trim().normalize());
  const areDistinct = new Set(shown).size === shown.length && shown.every(Boolean);
  const names = new Map(ids.map((id, k) => [id, areDistinct ? shown[k] : id]));
  let end = "end";
  while ([...names.values()].includes(end)) end += "′";
  const nameOf = (id: string | null): string => (id === null ? end : (names.get(id) ?? id));
  const sources = new Set(arrows.filter(({ to, label }) => to !== null || label).map(({ from }) => from));
  const edges = arrows.flatMap((arrow): Edge[] => {
    // A bare arrow to the end only marks a final state.
    if (arrow.from === null || !sources.has(arrow.from)) return [];
    const [from, to] = [nameOf(arrow.from), nameOf(arrow.to)];
    return [
      { place: `Line ${arrow.line}`, from, to, ...readLabel(arrow, `from ${quote(from)} to ${quote(to)}`) },
    ];
  });
  if (edges.length === 0) throw new InputError("The diagram has no arrow from one state to another.");
  const read = readEdges(edges, [...names.values()]);
  const loose = [...nodes.keys()].filter((id) => !used.has(id)).map((id) => quote(nodes.get(id) || id));
  const notices = [
    ...read.notices,
    ...(loose.length ? [`Left out ${listText(loose)}, which no arrow touches.`] : []),
  ];
  const starts = arrows.filter(({ from }) => from === null);
  if (starts.length === 0) return { ...read, notices, matrix: "labelled" };
  const areBare = starts.every(({ label }) => !/\d/.test(label));
  const chances = new Map(
    starts.map((arrow) => [
      nameOf(arrow.to),
      areBare
        ? starts.length === 1
          ? "1"
          : `1/${starts.length}`
        : readLabel(arrow, "from the start").probability,
    ]),
  );
  const draft = withField(read.draft, "initial", (k) => chances.get(read.draft.states[k].name));
  return { ...read, draft, given: ["initial"], notices: [...notices, "The arrows from the start gave β."] };
}
