import { amended, draftIn, EVIDENCE, type Proposal, propose } from "../proposal.ts";
import { InputError, type Role } from "../reading.ts";
import { edgeListIn } from "./edge-list.ts";
import { exportedLayout } from "./exported-layout.ts";
import { type Frame, framesOf, type Region } from "./frame.ts";
import { isCounting, usedColumns } from "./grid.ts";
import { headedLayout } from "./headed-layout.ts";
import type { Layout } from "./layout.ts";
import { readMatrix } from "./matrix.ts";
import { isParameterRow, readParameters } from "./parameters.ts";
import { plainLayout } from "./plain-layout.ts";
import { holdsData, holdsNumbers } from "./prose.ts";

const hasMoves = (proposal: Proposal): boolean =>
  draftIn(proposal)?.states.some(({ actions }) => actions.some(({ next }) => Object.keys(next).length > 0)) ??
  true;

/** Every reading of a region as one table that accounts for all its numbers. */
export function readingsOf(whole: Region): Proposal[] {
  const lead = whole.rows.findIndex((row) => !isParameterRow(row));
  const settings =
    whole.rows[lead]?.cells[0]?.trim().toLowerCase() === "state" ? whole.rows.slice(0, lead) : [];
  const region = settings.length ? { ...whole, rows: whole.rows.slice(lead) } : whole;
  const matrix = (name: string, evidence: number, lay: () => Layout): Proposal => {
    const proposal = propose(name, evidence, () => {
      const layout = lay();
      const passed = layout.skipped.find(holdsNumbers);
      if (passed && holdsData(passed))
        throw new InputError(
          `Row ${passed.number} holds numbers that are not part of the table. Remove it or ignore it.`,
          { question: "roles" },
        );
      return readMatrix(layout, readParameters(settings));
    });
    const told = amended(proposal, (reading) => {
      const rows = new Map<number, Role>([
        ...(reading.account?.rows ?? []),
        ...settings.map(({ number }) => [number, "setting"] as const),
      ]);
      return settings.length ? { ...reading, account: { ...reading.account, rows } } : reading;
    });
    // Zeros fit any layout.
    return evidence === EVIDENCE.shape && !hasMoves(proposal) ? { ...told, evidence: EVIDENCE.guess } : told;
  };
  const hasRoles = region.columnRoles.size > 0 || Object.keys(region.rowRoles).length > 0;
  const exported = !hasRoles && exportedLayout(region.rows);
  if (exported) return [matrix("a sheet", EVIDENCE.declared, () => exported)];
  const edges = edgeListIn(region);
  if (edges?.evidence === EVIDENCE.names) return [edges];

  const fromFrame = (frame: Frame): Proposal[] => {
    const { header, below, evidence } = frame;
    if (header) {
      const proposal = matrix(`a matrix with names in row ${header.number}`, evidence, () =>
        headedLayout(frame, header, region),
      );
      // Words over a list of edges are its header, whatever they say.
      return [
        edges && draftIn(edges) && !draftIn(proposal) && frame.nameColumn === undefined
          ? { ...proposal, evidence: EVIDENCE.guess }
          : proposal,
      ];
    }
    const body = below.filter(holdsData);
    const [first, ...others] = usedColumns(body);
    const isNumbered =
      body.length > 1 &&
      others.length === body.length &&
      isCounting(body.map(({ cells }) => cells[first] ?? ""));
    return [
      matrix("a matrix with no header", evidence, () => plainLayout(frame, region)),
      ...(isNumbered
        ? [matrix("a matrix with numbered rows", EVIDENCE.guess, () => plainLayout(frame, region, first))]
        : []),
    ];
  };
  return [...(edges ? [edges] : []), ...framesOf(region).flatMap(fromFrame)];
}
