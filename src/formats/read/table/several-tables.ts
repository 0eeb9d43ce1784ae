import { fieldNamed } from "../fields.ts";
import { amended, EVIDENCE, type Proposal, propose, type Unchecked } from "../proposal.ts";
import { InputError } from "../reading.ts";
import { isNearlyStochastic, rowsAreWhole } from "../whole-matrix.ts";
import { asActions } from "./as-actions.ts";
import { blocksOf, captionOf } from "./blocks.ts";
import { actionsIn } from "./captions.ts";
import type { Region } from "./frame.ts";
import { filledCount, type Grid, type GridRow, isBlank, textOf, usedColumns } from "./grid.ts";
import { readingsOf } from "./one-table.ts";
import { holdsData } from "./prose.ts";
import { withSideTable } from "./side-tables.ts";

interface Table {
  readonly block: Grid;
  readonly caption: string;
  readonly evidence: number;
  readonly outcome: Unchecked | InputError;
}

const isSound = (table: Table): table is Table & { outcome: Unchecked } =>
  !(table.outcome instanceof InputError);

function tableIn(block: Grid, region: Region, header?: GridRow): Table {
  const lends =
    header !== undefined &&
    holdsData(block.find((row) => filledCount(row) > 1) ?? header) &&
    !block.includes(header);
  const own = readingsOf({ ...region, rows: block });
  const isHeaded = own.some(
    ({ outcome }) =>
      !(outcome instanceof InputError) && [...(outcome.account?.rows.values() ?? [])].includes("names"),
  );
  const isLabelled = own.every(({ outcome }) => outcome instanceof InputError || outcome.matrix !== "bare");
  const proposals =
    lends && !isHeaded && isLabelled ? readingsOf({ ...region, rows: [header, ...block] }) : own;
  const rank = ({ outcome, evidence }: Proposal): number =>
    outcome instanceof InputError
      ? evidence
      : evidence +
        (rowsAreWhole(outcome.draft) ? 0.5 : 0.25) +
        (isNearlyStochastic(outcome.draft) && !outcome.isEdges ? 0.25 : 0);
  const [best] = proposals.toSorted((a, b) => rank(b) - rank(a));
  const outcome = best?.outcome ?? new InputError(`Row ${block[0].number} begins no table.`);
  const isRead = (row: GridRow): boolean =>
    outcome instanceof InputError ? filledCount(row) > 1 : (outcome.account?.rows.has(row.number) ?? false);
  return { block, caption: captionOf(block, isRead), evidence: best?.evidence ?? EVIDENCE.stray, outcome };
}

/** Its caption, or else all its headings, name β, r or c. */
function isVector({ block: [first], caption }: Table): boolean {
  const heads = holdsData(first) ? [] : first.cells.slice(1).filter((cell) => !isBlank(cell));
  return [caption, textOf(first)].some(fieldNamed) || (heads.length > 0 && heads.every(fieldNamed));
}

const extentOf = (block: Grid): string => {
  const body = block.filter(holdsData);
  return `${body.length} ${usedColumns(body).length}`;
};

/** The readings of a region that holds more than one table. None if no part of it is a whole matrix by itself. */
export function severalTablesIn(region: Region): Proposal[] {
  const blocks = blocksOf(region.rows);
  if (blocks.length < 2) return [];
  const first = tableIn(blocks[0], region);
  const header = isSound(first)
    ? blocks[0].find(({ number }) => first.outcome.account?.rows.get(number) === "names")
    : undefined;
  const tables = [first, ...blocks.slice(1).map((block) => tableIn(block, region, header))];
  const likely = tables
    .filter(isSound)
    .filter(
      (table) =>
        !isVector(table) && table.outcome.draft.states.length > 1 && isNearlyStochastic(table.outcome.draft),
    );
  const whole = likely.filter(({ outcome }) => !outcome.doubtful && !outcome.isEdges);
  if (whole.length === 0) return [];
  // A table of the same size may be a matrix with a fault, which must be told.
  const extents = new Set(whole.map(({ block }) => extentOf(block)));
  const mayBeMatrix = (table: Table): boolean =>
    /\b(?:action|decision)\b/i.test(table.caption) ||
    (extents.has(extentOf(table.block)) && !/reward|cost|payoff|count/i.test(table.caption)) ||
    (likely.some((own) => own === table) &&
      table.block.filter(holdsData).length > 1 &&
      table.evidence === EVIDENCE.names);
  const matrices = tables.filter(
    (table) => whole.some((own) => own === table) || (!isVector(table) && mayBeMatrix(table)),
  );
  const withSides = (proposal: Proposal): Proposal =>
    amended(proposal, (reading) =>
      tables
        .filter((table) => !matrices.includes(table))
        .reduce((own, { block }) => withSideTable(own, block, region), reading),
    );
  const evidence = Math.max(...whole.map((table) => table.evidence));
  const { names, areSaid } = actionsIn(matrices.map(({ caption }) => caption));
  const canStack =
    matrices.length > 1 && matrices.every((table) => !isSound(table) || table.outcome.matrix !== undefined);
  const areActions = canStack && areSaid;
  const singles = matrices.map(({ block, caption, outcome }) => ({
    ...withSides({
      name: caption.replace(/\s*[=:]$/, "").slice(0, 60) || `the matrix at row ${block[0].number}`,
      evidence,
      outcome,
    }),
    spare: areActions,
    insists: outcome instanceof InputError || isNearlyStochastic(outcome.draft),
  }));
  if (!canStack) return singles;

  const stack = withSides(
    propose("all, as one action each", areActions ? EVIDENCE.names : evidence, () =>
      asActions(matrices, names),
    ),
  );
  const isOffered = areActions || !(stack.outcome instanceof InputError);
  return [...singles, ...(isOffered ? [{ ...stack, spare: !areActions }] : [])];
}
