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

function attempt(compute: () => Rational): Parsed {
  try {
    return { value: compute(), rounding: 0 };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { error: error.message };
  }
}

/** Reads the matrix's cells as formulas in the parameters. */
export function cellReader(scope: Scope, work: Work): CellReader {
  const known = new Map<string, Parsed>();
  function value(text: string): Parsed {
    const number = parseNumber(text);
    if (number.value) return number;
    const parsed = known.get(text) ?? attempt(() => evaluate(text, scope, work));
    known.set(text, parsed);
    return parsed;
  }

  function row(cells: Row): RowReading {
    const numbers = readRow(cells);
    if (numbers.errors.size === 0) return numbers;
    const [values, errors] = [new Map(numbers.values), new Map<number, string>()];
    let total = numbers.sum;
    const put = (id: number, parsed: Parsed): void => {
      const { value: chance } = parsed;
      const more = chance ? attempt(() => work.settle(add(total, chance))) : parsed;
      if (!more.value) return void errors.set(id, more.error);
      total = more.value;
      if (chance?.n) values.set(id, chance);
    };
    const formulas = [...numbers.errors.keys()];
    const takesRest = (id: number): boolean => isRest(cells[id]) && !scope.has(cells[id].trim());
    const rest = formulas.find(takesRest);
    for (const id of formulas)
      if (!takesRest(id)) put(id, asProbability(value(cells[id]), cells[id]));
      else if (id !== rest) errors.set(id, "Only one cell of a row can take the rest.");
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
