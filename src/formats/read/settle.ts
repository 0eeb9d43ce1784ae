import { listText, plural } from "../../model/display.ts";
import { type Draft, initialRow, type Row, rowEntries } from "../../model/draft.ts";
import { setInitial } from "../../model/edits.ts";
import { parseNumber, quote } from "../../model/number-text.ts";
import { abs, ONE, subtract, toNumber } from "../../model/rational.ts";
import { hasFormulaCells, largestEntry, normalise, putRestOn, readRow, sumsToOne } from "../../model/row.ts";
import { type Validation, validate } from "../../model/validate.ts";
import { InputError, type Reading } from "./reading.ts";
import { diagnose, mapRows } from "./whole-matrix.ts";

const DUST = 1e-9;
const MOST_ROUNDING = 0.02;
const MOST_PROBLEMS = 5;

const mapRow = (row: Row, change: (text: string, value: number) => string): Row =>
  Object.fromEntries(
    rowEntries(row).map(([id, text]) => {
      const { value } = parseNumber(text);
      return [id, value ? change(text, toNumber(value)) : text];
    }),
  );

const missOf = (row: Row): number => toNumber(abs(subtract(readRow(row).sum, ONE)));

/** Prefers the mend that leaves the shortest numbers, since a person will see them in the editor. */
function sweepDust(row: Row): Row {
  const rounded = mapRow(row, (text, value) =>
    text.includes("/") ? text : String(Number(value.toPrecision(15))),
  );
  if (sumsToOne(rounded)) return rounded;
  const length = (candidate: Row): number => Object.values(candidate).join("").length;
  const candidates = [normalise(row), putRestOn(row, largestEntry(readRow(row).values) ?? 0)];
  return candidates.filter((candidate) => candidate !== null).sort((a, b) => length(a) - length(b))[0] ?? row;
}

function roundingOf(row: Row): number {
  return Object.values(row).reduce((total, text) => {
    const parsed = parseNumber(text);
    return total + (parsed.value ? parsed.rounding : 0);
  }, 0);
}

function mendRow(written: Row, onRescale: () => void): Row {
  const row = readRow(written).errors.size
    ? mapRow(written, (text, value) => (value < 0 && value >= -DUST ? "0" : text))
    : written;
  if (readRow(row).errors.size || sumsToOne(row)) return row;
  const miss = missOf(row);
  if (miss <= DUST) return sweepDust(row);
  if (miss > Math.min(MOST_ROUNDING, roundingOf(row)) + DUST) return row;
  onRescale();
  return normalise(row) ?? row;
}

/** The last step of every reader: mends what dust or rounding explains, and refuses any other fault. */
export function settle(
  reading: Reading,
  check: (draft: Draft) => Validation = ({ states }) => validate(states),
): Reading {
  // Making the states may take long, so that is left to whoever opens the model.
  if (reading.draft.formulas) return reading;
  const rescaled: string[] = [];
  const rows = mapRows(reading.draft, (row, state) =>
    mendRow(row, () => rescaled.push(`row ${quote(state.name)}`)),
  );
  const draft = setInitial(
    rows,
    mendRow(initialRow(rows.states), () => rescaled.push("β")),
  );
  const notices = [...reading.notices];
  if (rescaled.length)
    notices.push(
      `Rescaled ${listText([...new Set(rescaled)])} to sum to 1: the written digits were rounded.`,
    );

  const { drawn, problems } = check(draft);
  if (problems.length === 0) return { ...reading, draft, notices };
  if (!drawn) throw new InputError(problems[0].message);
  const onlySums = problems.every(({ place }) => place.kind === "rowSum" || place.kind === "initialSum");
  const diagnosis = onlySums && !hasFormulaCells(draft) ? diagnose(reading.draft) : undefined;
  const listed = diagnosis?.cause ? 1 : MOST_PROBLEMS;
  const lines = [diagnosis?.cause ?? [], problems.slice(0, listed).map((problem) => problem.message)].flat();
  if (problems.length > listed) lines.push(`And ${plural(problems.length - listed, "more problem")}.`);
  throw new InputError(lines.join("\n"), { draft, notices, mend: diagnosis?.mend });
}
