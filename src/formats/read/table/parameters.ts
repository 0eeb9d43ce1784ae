import { isName } from "../../../formulas/tokens.ts";
import type { Parameter } from "../../../model/formulas.ts";
import { LIMITS } from "../../../model/limits.ts";
import { InputError } from "../reading.ts";
import { type Grid, type GridRow, isBlank } from "./grid.ts";
import { nameIn } from "./names.ts";
import { numberReaderFor } from "./numbers.ts";

/** The first cell of a row above a sheet's header: parameter, name, value, low, high, step, label. */
export const PARAMETER = "parameter";

export const isParameterRow = ({ cells }: GridRow): boolean =>
  cells[0]?.trim().toLowerCase() === PARAMETER && isName(cells[1]?.trim() ?? "") && /\d/.test(cells[2] ?? "");

export function readParameters(rows: Grid): Parameter[] {
  if (rows.length > LIMITS.parameters)
    throw new InputError(`The model has more parameters than the limit of ${LIMITS.parameters}.`);
  const readNumber = numberReaderFor(rows, [2, 3, 4, 5]);
  return rows.map((row) => {
    const [value, low, high, step] = [2, 3, 4, 5].map((index) => readNumber(row, index, `${index + 1}`));
    return {
      name: row.cells[1].trim(),
      value,
      ...(low && high && { range: [low, high] as const }),
      ...(step && { step }),
      ...(!isBlank(row.cells[6]) && { label: nameIn(row.cells[6]) }),
    };
  });
}
