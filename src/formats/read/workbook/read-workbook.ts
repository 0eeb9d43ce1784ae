import { listText } from "../../../model/display.ts";
import { quote } from "../../../model/number-text.ts";
import { chosenFrom, decide } from "../contest.ts";
import { EVIDENCE } from "../proposal.ts";
import { type Choices, caught, InputError, type Reading, surveyed } from "../reading.ts";
import { isBlank } from "../table/grid.ts";
import { gridProposals } from "../table/proposals.ts";
import { type Sheet, sheetsOf } from "./sheets.ts";

interface Attempt {
  readonly sheet: Sheet;
  readonly outcome: Reading | InputError;
  readonly evidence: number;
}

const TOGETHER = "all the sheets, as actions";

function attempt(sheet: Sheet, choices: Choices): Attempt {
  let evidence: number = EVIDENCE.stray;
  const outcome = caught(() => {
    const proposals = gridProposals(sheet.cells, choices);
    evidence = Math.max(evidence, ...proposals.map((proposal) => proposal.evidence));
    return decide(proposals, choices, "");
  });
  return { sheet, outcome, evidence };
}

/** A sheet with a fault in its matrix may still be the one that was meant. */
const holdsMatrix = ({ outcome, evidence }: Attempt): boolean =>
  !(outcome instanceof InputError) ||
  evidence >= EVIDENCE.names ||
  outcome.offer.mend === "transpose" ||
  outcome.offer.question === "matrix";

/** One under another, each headed by its name, as a single sheet holds several actions. */
const stacked = (sheets: readonly Sheet[]): Sheet => ({
  name: TOGETHER,
  cells: sheets.flatMap(({ name, cells }) => [[`Action: ${name}`], ...cells, []]),
});

export async function readWorkbook(archive: Uint8Array, choices: Choices): Promise<Reading> {
  const sheets = (await sheetsOf(archive)).filter(({ cells }) => cells.some((row) => !row.every(isBlank)));
  if (sheets.length === 0) throw new InputError("The workbook is empty.");
  const plain = sheets.length > 1 ? sheets.map((sheet) => attempt(sheet, {})) : [];
  const rivals = plain.filter(holdsMatrix).map(({ sheet }) => sheet);
  const together = rivals.length > 1 ? attempt(stacked(rivals), {}) : undefined;
  const offered =
    together && !(together.outcome instanceof InputError) ? [...sheets, together.sheet] : sheets;
  const names = offered.map(({ name }) => name);
  const survey = names.length > 1 ? { sheets: names } : {};
  if (choices.sheet === undefined && rivals.length > 1)
    throw new InputError(
      `More than one sheet holds a matrix: ${listText(rivals.map(({ name }) => quote(name)))}. Choose one.`,
      { question: "sheet", survey },
    );
  const likeliest = rivals[0] ?? plain.toSorted((a, b) => b.evidence - a.evidence)[0]?.sheet ?? sheets[0];
  const sheet = choices.sheet === undefined ? likeliest : offered[chosenFrom(names, choices.sheet, "sheet")];
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => quote(name));
  const told =
    others.length && sheet !== together?.sheet
      ? [`Read the sheet ${quote(sheet.name)}, and not ${listText(others)}.`]
      : [];
  return surveyed({ ...survey, sheet: sheet.name }, () => {
    const { outcome } = attempt(sheet, choices);
    if (!(outcome instanceof InputError)) return { ...outcome, notices: [...told, ...outcome.notices] };
    throw others.length
      ? new InputError(
          `In ${sheet === together?.sheet ? TOGETHER : `the sheet ${quote(sheet.name)}`}: ${outcome.message}`,
          outcome.offer,
        )
      : outcome;
  });
}
