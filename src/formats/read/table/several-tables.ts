import { listText } from "../../../model/display.ts";
import { rowEntries } from "../../../model/draft.ts";
import { quote } from "../../../model/number-text.ts";
import { DraftBuilder } from "../builder.ts";
import { fieldNamed } from "../fields.ts";
import { isTransposed } from "../finish.ts";
import { amended, EVIDENCE, type Proposal, propose, type Unchecked } from "../proposal.ts";
import { InputError } from "../reading.ts";
import { isNearlyStochastic, rowsAreWhole } from "../whole-matrix.ts";
import { blocksOf, captionOf } from "./blocks.ts";
import { actionIn } from "./captions.ts";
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

/** One matrix for each action. The first gives the states and their order. */
function asActions(tables: readonly Table[], names: readonly string[]): Unchecked {
  const readings = tables.map(({ outcome }) => {
    if (outcome instanceof InputError) throw outcome;
    return outcome;
  });
  const builder = new DraftBuilder();
  for (const [k, { draft, given = [] }] of readings.entries()) {
    const place = `The matrix at row ${tables[k].block[0].number}`;
    const stranger = k > 0 && draft.states.find(({ name }) => !builder.has(name));
    if (stranger)
      throw new InputError(
        `${place} has a state ${quote(stranger.name)} that the first has not. Give every action the same states.`,
      );
    if (readings[k].matrix === "bare" && k > 0 && draft.states.length !== builder.states.length)
      throw new InputError(`${place} is smaller than the first. Give every action the same states.`);
    const byId = new Map(draft.states.map(({ id, name }) => [id, builder.state(name)]));
    for (const own of draft.states) {
      const state = builder.state(own.name);
      for (const field of ["initial", "reward", "mayStop"] as const) {
        if (!given.includes(field)) continue;
        if (state[field] && state[field] !== (own[field] ?? "1"))
          throw new InputError(
            `${place} gives ${quote(own.name)} another ${field} value than the one above. A state can have only one.`,
          );
        state[field] = own[field] ?? "1";
      }
      for (const { cost, next } of own.actions) {
        const action = Object.assign(builder.action(state, names[k]), { cost });
        for (const [id, text] of rowEntries(next))
          builder.setProbability(action, byId.get(id) ?? state, text);
      }
    }
  }
  if (new Set(readings.map((reading) => isTransposed(reading, {}))).size > 1)
    throw new InputError(
      "Some of the matrices have “from” in their rows and some in their columns. Write them all one way.",
    );
  const notices = readings
    .flatMap((reading) => reading.notices)
    .filter((notice) => !notice.startsWith("Skipped as text"));
  return {
    ...readings[0],
    draft: builder.finish(),
    notices: [
      `Read ${tables.length} matrices as the actions ${listText(names.map(quote))}.`,
      ...new Set(notices),
    ],
    given: [...new Set(readings.flatMap(({ given = [] }) => given))],
    account: {
      rows: new Map(readings.flatMap(({ account }) => [...(account?.rows ?? [])])),
      columns: new Map(readings.flatMap(({ account }) => [...(account?.columns ?? [])])),
    },
    doubtful: readings.some(({ doubtful }) => doubtful),
  };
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
  const isVector = ({ block, caption }: Table): boolean =>
    [caption, textOf(block[0])].some((text) => fieldNamed(text)) ||
    (!holdsData(block[0]) &&
      block[0].cells.length > 1 &&
      block[0].cells.slice(1).every((cell) => isBlank(cell) || fieldNamed(cell)) &&
      filledCount(block[0]) > 1);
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
  const matrices = tables.filter(
    (table) =>
      whole.some((own) => own === table) ||
      (!isVector(table) &&
        (/\b(?:action|decision)\b/i.test(table.caption) ||
          (extents.has(extentOf(table.block)) && !/reward|cost|payoff|count/i.test(table.caption)))) ||
      (likely.some((own) => own === table) &&
        table.block.filter(holdsData).length > 1 &&
        table.evidence === EVIDENCE.names),
  );
  const withSides = (proposal: Proposal): Proposal =>
    amended(proposal, (reading) =>
      tables
        .filter((table) => !matrices.includes(table))
        .reduce((own, { block }) => withSideTable(own, block, region), reading),
    );
  const evidence = Math.max(...whole.map((table) => table.evidence));
  const actions = matrices.map(({ caption }) => actionIn(caption) ?? "");
  const canStack =
    matrices.length > 1 && matrices.every((table) => !isSound(table) || table.outcome.matrix !== undefined);
  const areActions = canStack && !actions.includes("") && new Set(actions).size === actions.length;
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
  const names = areActions ? actions : matrices.map((_, k) => `action ${k + 1}`);
  const stack = withSides(
    propose("all, as one action each", areActions ? EVIDENCE.names : evidence, () =>
      asActions(matrices, names),
    ),
  );
  const isOffered = areActions || !(stack.outcome instanceof InputError);
  return [...singles, ...(isOffered ? [{ ...stack, spare: !areActions }] : [])];
}
