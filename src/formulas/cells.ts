import { formatDecimal } from "../model/display.ts";
import type { Row } from "../model/draft.ts";
import { asAmount, asProbability, type Parsed, parseNumber } from "../model/number-text.ts";
import { abs, add, divide, ONE, type Rational, subtract, toNumber } from "../model/rational.ts";
import { isRest, type RowReading, readRow } from "../model/row.ts";
import type { CellReader } from "../model/validate.ts";
import { FormulaError } from "./error.ts";
import { evaluate, type Scope } from "./evaluate.ts";
import type { Work } from "./work.ts";

const DUST = 1e-9;

/** Whether chances that sum to this are to be scaled to 1, as rounded ones never sum to it exactly. */
export function missesByDust(total: Rational): boolean {
  const miss = toNumber(abs(subtract(total, ONE)));
  return total.n !== total.d && miss <= DUST;
}

/** Reads the matrix's cells as formulas in the parameters. */
export function cellReader(scope: Scope, work: Work): CellReader {
  const known = new Map<string, Parsed>();
  function value(text: string): Parsed {
    const number = parseNumber(text);
    if (number.value) return number;
    let parsed = known.get(text);
    try {
      parsed ??= { value: evaluate(text, scope, work), rounding: 0 };
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      parsed = { error: error.message };
    }
    known.set(text, parsed);
    return parsed;
  }

  function row(cells: Row): RowReading {
    const numbers = readRow(cells);
    if (numbers.errors.size === 0) return numbers;
    const [values, errors] = [new Map(numbers.values), new Map<number, string>()];
    let total = numbers.sum;
    const put = (id: number, parsed: Parsed): void => {
      if (!parsed.value) errors.set(id, parsed.error);
      else if (parsed.value.n > 0n) {
        values.set(id, parsed.value);
        total = add(total, parsed.value);
      }
    };
    const formulas = [...numbers.errors.keys()];
    const [rest, ...more] = formulas.filter((id) => isRest(cells[id]) && !scope.has(cells[id].trim()));
    for (const id of formulas)
      if (more.includes(id)) errors.set(id, "Only one cell of a row can take the rest.");
      else if (id !== rest) put(id, asProbability(value(cells[id]), cells[id]));
    if (rest !== undefined && errors.size === 0) {
      const error = `The other cells sum to ${formatDecimal(toNumber(total))}, so the rest would be negative.`;
      put(rest, total.n > total.d ? { error } : { value: subtract(ONE, total), rounding: 0 });
    }
    const scales = errors.size === 0 && missesByDust(total);
    work.rounded ||= scales;
    const inOrder = [...values].sort(([a], [b]) => a - b);
    return {
      values: new Map(scales ? inOrder.map(([id, chance]) => [id, divide(chance, total)]) : inOrder),
      errors,
      sum: scales ? ONE : total,
    };
  }

  return { value, row, amount: (text) => asAmount(value(text), text) };
}
