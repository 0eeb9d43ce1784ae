import { type Draft, type DraftState, type Row, rowEntries } from "./draft.ts";
import { cached } from "./model.ts";
import { cellText, exactText, parseNumber, parseProbability } from "./number-text.ts";
import {
  add,
  compare,
  divide,
  multiply,
  ONE,
  type Rational,
  subtract,
  sum,
  toNumber,
  ZERO,
} from "./rational.ts";

export interface RowReading {
  /** The positive entries, by state id. */
  readonly values: ReadonlyMap<number, Rational>;
  readonly errors: ReadonlyMap<number, string>;
  readonly sum: Rational;
}

const NO_ERRORS: ReadonlyMap<number, string> = new Map();

export const readRow: (row: Row) => RowReading = cached((row) => {
  const values = new Map<number, Rational>();
  let errors: Map<number, string> | undefined;
  for (const [id, text] of rowEntries(row)) {
    const parsed = parseProbability(text);
    if (!parsed.value) errors = (errors ?? new Map()).set(id, parsed.error);
    else if (parsed.value.n > 0n) values.set(id, parsed.value);
  }
  return { values, errors: errors ?? NO_ERRORS, sum: sum([...values.values()]) };
});

export const writtenTransitions = (states: readonly DraftState[]): number =>
  states
    .flatMap((state) => state.actions)
    .reduce((n, { next }) => n + readRow(next).values.size + readRow(next).errors.size, 0);

/** The text of the one cell in a row that makes it sum to 1. */
export const REST = "the rest";
export const isRest = (text: string): boolean => /^\s*(?:the )?rest\s*$/i.test(text);

/** A cell that is not a plain number holds a formula, or the start of one. No drag or mend may overwrite it. */
export const isFormula = (text: string | undefined): boolean =>
  text !== undefined && !parseNumber(text).value;
export const hasFormulas = (row: Row): boolean =>
  readRow(row).errors.size > 0 && Object.values(row).some(isFormula);

export const sumsToOne = (row: Row): boolean => compare(readRow(row).sum, ONE) === 0;

/** Changes one entry so that the row sums to 1; null if it would have to be negative. */
export function putRestOn(row: Row, id: number): Row | null {
  const { values, sum } = readRow(row);
  const rest = add(values.get(id) ?? ZERO, subtract(ONE, sum));
  const text = rest.n < 0n ? null : exactText(rest);
  return text === null ? null : { ...row, [id]: text };
}

export function largestEntry(values: Iterable<[number, Rational]>): number | undefined {
  let best: [number, Rational] | undefined;
  for (const entry of values) if (!best || compare(entry[1], best[1]) > 0) best = entry;
  return best?.[0];
}

/** Scales the row to sum to 1; null if it is all zero. */
export function normalise(row: Row): Row | null {
  const { values, sum } = readRow(row);
  const largest = largestEntry(values);
  if (largest === undefined) return null;
  const scaledBy = (write: (share: Rational) => string): Row => ({
    ...row,
    ...Object.fromEntries([...values].map(([id, value]) => [id, write(divide(value, sum))])),
  });
  const exact = scaledBy(cellText);
  if (sumsToOne(exact)) return exact;
  // The exact shares are too long for a cell.
  return putRestOn(
    scaledBy((share) => String(Number(toNumber(share).toFixed(80)))),
    largest,
  );
}

const SHORT_CELL = 9;

/** To so many decimals, except that a tiny probability must not become zero. */
const rounded = (value: number, digits: number): number =>
  Number(value.toFixed(digits)) || Number(value.toPrecision(1));

/**
 * Sets one probability and scales the others to make room: to three digits, or beside a fraction exactly if that is short.
 * When there are no others, the rest goes to `spare`.
 */
export function rebalance(row: Row, id: number, text: string, spare: number): Row {
  const value = parseProbability(text).value ?? ZERO;
  const others = [...readRow(row).values].filter(([other]) => other !== id);
  const absorber = largestEntry(others) ?? spare;
  if (absorber === id) return row;
  const factor = others.length ? divide(subtract(ONE, value), sum(others.map(([, share]) => share))) : ZERO;
  const scaledBy = (write: (share: Rational) => string): Row => ({
    ...row,
    ...Object.fromEntries(others.map(([other, share]) => [other, write(multiply(share, factor))])),
    [id]: text,
  });
  const scaledTo = (digits: number): Row | null =>
    putRestOn(
      scaledBy((share) => String(rounded(toNumber(share), digits))),
      absorber,
    );
  const exact = text.includes("/") && putRestOn(scaledBy(cellText), absorber);
  if (exact && Object.values(exact).every((cell) => cell.length <= SHORT_CELL)) return exact;
  // In a long row the rounding errors together can outweigh the entry that absorbs them.
  return scaledTo(3) ?? scaledTo(9) ?? row;
}

/**
 * As `rebalance`, in a row that has formulas, whose cells come to `values`. The formulas stay. The rest takes up the
 * change, or failing that the other plain numbers do; with neither, or if they cannot, nothing changes.
 */
export function rebalanceAround(row: Row, values: RowReading["values"], id: number, text: string): Row {
  const ids = Object.keys(row).map(Number);
  const rest = ids.find((other) => isRest(row[other]));
  const givers =
    rest === undefined
      ? ids.filter((other) => other !== id && !isFormula(row[other]) && values.has(other))
      : [rest];
  if (isFormula(row[id]) || givers.length === 0) return row;
  const theirs = sum(givers.map((other) => values.get(other) ?? ZERO));
  const room = add(theirs, values.get(id) ?? ZERO);
  const asked = parseProbability(text).value ?? ZERO;
  const [value, written] = compare(asked, room) > 0 ? [room, cellText(room)] : [asked, text];
  if (rest !== undefined) return { ...row, [id]: written };
  const factor = divide(subtract(room, value), theirs);
  const scaled = givers.map((other) => [other, cellText(multiply(values.get(other) ?? ZERO, factor))]);
  return { ...row, ...Object.fromEntries(scaled), [id]: written };
}

export const hasFormulaCells = ({ states }: Draft): boolean =>
  states.some(
    ({ initial, reward, actions }) =>
      isFormula(initial) ||
      isFormula(reward) ||
      actions.some(({ cost, next }) => isFormula(cost) || hasFormulas(next)),
  );
