import { EVIDENCE, type Proposal, propose } from "../proposal.ts";
import { lineCounter } from "../text/lines.ts";
import { type Diagram, linesIn, readDiagram } from "./arrows.ts";
import { DOT_START, readDot } from "./dot.ts";
import { MERMAID_START, readMermaid } from "./mermaid.ts";
import { prismProposals } from "./prism.ts";

const KINDS = [
  { name: "Mermaid", start: MERMAID_START, arrow: /-->|==>|\.->/, read: readMermaid },
  { name: "DOT", start: DOT_START, arrow: /->/, read: readDot },
];
const MOST_DIAGRAMS = 12;
/** A diagram announces itself near the top, or in the fence of a short page. */
const SEARCHED = 200_000;

/** The diagrams in Mermaid or DOT, or the transitions in PRISM's .tra. */
export function diagramProposals(text: string): Proposal[] {
  const diagrams = KINDS.flatMap(({ name, start, arrow, read }) => {
    const starts = [...text.slice(0, SEARCHED).matchAll(new RegExp(start, `${start.flags}g`))].slice(
      0,
      MOST_DIAGRAMS,
    );
    return starts.flatMap((match, k): Proposal[] => {
      const own = text.slice(0, starts[k + 1]?.index);
      if (!arrow.test(own.slice(match.index))) return [];
      const diagram: Diagram = { arrows: [], nodes: new Map() };
      const proposal = propose(`${name} (line ${lineCounter(text)(match.index)})`, EVIDENCE.syntax, () => {
        read(own, match, diagram);
        return readDiagram(diagram);
      });
      return [
        {
          ...proposal,
          account: { rows: linesIn(diagram) },
          insists: diagram.arrows.some(({ label }) => /\d/.test(label)),
        },
      ];
    });
  });
  return diagrams.length ? diagrams : prismProposals(text);
}
