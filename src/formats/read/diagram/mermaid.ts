import { sizeProblem } from "../../../model/limits.ts";
import { quote } from "../../../model/number-text.ts";
import { progress } from "../progress.ts";
import { InputError } from "../reading.ts";
import { linesOf } from "../text/lines.ts";
import { addArrow, type Diagram } from "./arrows.ts";

// Mermaid's own parser needs a DOM and several megabytes, so its two kinds of graph are read here.

export const MERMAID_START =
  /^[ \t]*(?:stateDiagram(?:-v2)?|(?:graph|flowchart)(?: +(?:TD|TB|BT|LR|RL))?)[ \t]*(?:;|$)/m;

const LONGEST_LINE = 2000;
const DECORATION =
  /^(?:%%|(?:direction|classDef|class|style|linkStyle|click|title|accTitle|accDescr|note)[ :](?! *[-=]{2}))/;
const ID = String.raw`[\p{L}\p{M}\p{N}_]+(?:[.][\p{L}\p{N}_]+)*`;
const STATE = String.raw`(\[\*\]|${ID})(?::::\w+)?`;
const TRANSITION = new RegExp(`^${STATE} *--> *${STATE} *(?::(.*))?$`, "u");
const ALIAS = new RegExp(
  `^(?:state +"([^"]*)" +as +(${ID})|(?:state +)?(${ID})(?::::\\w+)? *(?::(.*))?)$`,
  "u",
);
const NODE = new RegExp(
  String.raw` *(${ID})(?:[[({>]{1,3}[/\\]?("[^"]*"|[^\])}]*?)[/\\]?[\])}]{1,3})?(?::::\w+)? *`,
  "uy",
);
const LINK = /(?:-{2,}>|={2,}>|-\.+->) *(?:\|([^|]*)\|)?|(?:--|==|-\.) *([^>]+?) *(?:-{2,}>|={2,}>|\.-+>)/y;

const unquoted = (text = ""): string =>
  text
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replace(/<br ?\/?>/g, " ");

function note({ nodes }: Diagram, id: string, label?: string): string | null {
  if (id === "[*]") return null;
  nodes.set(id, unquoted(label) || (nodes.get(id) ?? ""));
  const problem = sizeProblem(nodes.size, 0);
  if (problem) throw new InputError(problem);
  return id;
}

function readState(diagram: Diagram, text: string, line: number): boolean {
  const [, from, to, label] = TRANSITION.exec(text) ?? [];
  if (from)
    addArrow(diagram, { line, from: note(diagram, from), to: note(diagram, to), label: unquoted(label) });
  const [isAlias, title, aliased, id, description] = (!from && ALIAS.exec(text)) || [];
  if (isAlias) note(diagram, aliased ?? id, title ?? description);
  return Boolean(from || isAlias);
}

/** A --0.3--> B -->|0.7| C & D */
function readFlow(diagram: Diagram, text: string, line: number): boolean {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  let [sources, label]: [(string | null)[], string] = [[], ""];
  for (;;) {
    const targets: (string | null)[] = [];
    do {
      const node = take(NODE);
      if (!node) return false;
      targets.push(note(diagram, node[1], node[2]));
    } while (take(/&/y));
    for (const from of sources) for (const to of targets) addArrow(diagram, { line, from, to, label });
    const link = take(LINK);
    if (!link) return at === text.length;
    [sources, label] = [targets, unquoted(link[1] ?? link[2])];
  }
}

export function readMermaid(text: string, start: RegExpExecArray, diagram: Diagram): void {
  const isFlow = !start[0].includes("stateDiagram");
  let inNote = false;
  for (const { number, text: whole, offset } of linesOf(text)) {
    progress("splitting", offset / text.length);
    if (offset < start.index) continue;
    const line = whole.slice(offset === start.index ? start[0].length : 0).trim();
    if (line.startsWith("```")) return;
    const isSkipped = inNote || DECORATION.test(line) || (isFlow && /^(?:subgraph |end$)/.test(line));
    inNote = inNote ? line !== "end note" : /^note (?:left|right) of [^:]*$/.test(line);
    if (isSkipped) continue;
    for (const part of line.slice(0, LONGEST_LINE).replace(/%%.*/, "").replace(/\s+/g, " ").split(";")) {
      const statement = part.trim();
      if (
        line.length > LONGEST_LINE ||
        (statement && !(isFlow ? readFlow : readState)(diagram, statement, number))
      )
        throw new InputError(
          `Line ${number}: ${quote(line)} is not a state or a one-way arrow. Write each move like ${isFlow ? "“a -->|0.3| b”" : "“a --> b: 0.3”"}.`,
        );
    }
  }
}
