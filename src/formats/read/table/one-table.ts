import type { Draft } from "../../../model/draft.ts";
import { draftIn, EVIDENCE, type Proposal, propose } from "../proposal.ts";
import { InputError } from "../reading.ts";
import { edgeListIn } from "./edge-list.ts";
import { exportedLayout } from "./exported-layout.ts";
import { type Frame, framesOf, type Region } from "./frame.ts";
import { isCounting, usedColumns } from "./grid.ts";
import { headedLayout } from "./headed-layout.ts";
import type { Layout } from "./layout.ts";
import { readMatrix } from "./matrix.ts";
import { plainLayout } from "./plain-layout.ts";
import { holdsData, refuseStrayNumbers } from "./prose.ts";

const hasMoves = ({ states }: Draft): boolean =>
  states.some(({ actions }) => actions.some(({ next }) => Object.keys(next).length > 0));

function asMatrix(name: string, evidence: number, lay: () => Layout): Proposal {
  const proposal = propose(name, evidence, () => {
    const layout = lay();
    refuseStrayNumbers(layout.skipped);
    const reading = readMatrix(layout);
    if (reading.doubtful && !hasMoves(reading.draft))
      throw new InputError(
        `The table at row ${layout.rows[0].row.number} has no chances in it. Check that every row and column was read as what it is.`,
        { question: "roles" },
      );
    return reading;
  });
  // Zeros fit any layout.
  const draft = draftIn(proposal);
  return evidence === EVIDENCE.shape && draft && !hasMoves(draft)
    ? { ...proposal, evidence: EVIDENCE.guess }
    : proposal;
}

function withNoHeader(frame: Frame, region: Region): Proposal[] {
  const body = frame.below.filter(holdsData);
  const [first, ...others] = usedColumns(body);
  const isNumbered =
    body.length > 1 &&
    others.length === body.length &&
    isCounting(body.map(({ cells }) => cells[first] ?? ""));
  return [
    asMatrix("a matrix with no header", frame.evidence, () => plainLayout(frame, region)),
    ...(isNumbered
      ? [asMatrix("a matrix with numbered rows", EVIDENCE.guess, () => plainLayout(frame, region, first))]
      : []),
  ];
}

/** Every reading of a region as one table that accounts for all its numbers. */
export function readingsOf(region: Region): Proposal[] {
  const hasRoles = region.columnRoles.size > 0 || Object.keys(region.rowRoles).length > 0;
  const exported = !hasRoles && exportedLayout(region.rows);
  if (exported) return [asMatrix("a sheet", EVIDENCE.declared, () => exported)];
  const edges = edgeListIn(region);
  if (edges?.evidence === EVIDENCE.names) return [edges];

  const matrices = framesOf(region).flatMap((frame) => {
    const { header } = frame;
    if (!header) return withNoHeader(frame, region);
    const proposal = asMatrix(`a matrix with names in row ${header.number}`, frame.evidence, () =>
      headedLayout(frame, header, region),
    );
    // What looked like a matrix's header may be the header of a list of edges, or its first edge.
    const { outcome } = proposal;
    const isUnsure =
      outcome instanceof InputError
        ? frame.nameColumn === undefined || holdsData(header)
        : holdsData(header) && (outcome.doubtful || frame.above.some(holdsData));
    const givesWay = edges && draftIn(edges) && isUnsure;
    return givesWay ? { ...proposal, evidence: EVIDENCE.guess } : proposal;
  });
  return edges ? [edges, ...matrices] : matrices;
}
