import { cellReader } from "../../formulas/cells.ts";
import { namesIn } from "../../formulas/parse.ts";
import { NAME } from "../../formulas/tokens.ts";
import { Work } from "../../formulas/work.ts";
import { type Draft, initialRow, type Row, rowEntries } from "../../model/draft.ts";
import type { Parameter } from "../../model/formulas.ts";
import { LIMITS } from "../../model/limits.ts";
import { cellText, numberIn } from "../../model/number-text.ts";
import { add, compare, ONE, type Rational, ratio, subtract, toNumber, ZERO } from "../../model/rational.ts";
import { hasFormulas, isFormula } from "../../model/row.ts";
import type { CellReader } from "../../model/validate.ts";

// A script's constants become sliders, where moving one leaves the model valid.

type Constants = ReadonlyMap<string, string>;

/** A name that is not the “e” of 1e-3 or a function. */
const NAMES = new RegExp(String.raw`(?<![\p{L}\p{Nd}_.])${NAME}(?![\p{L}\p{Nd}_(])`, "gu");
const NUDGE = ratio(1, 10_007);
const STOPS = 100;
/** Past this many, trying each slider would take too long. */
const MOST_FORMULAS = 5_000;

function readerAt(constants: Constants, name?: string, value: Rational = ZERO): CellReader {
  const scope = new Map([...constants].map(([own, text]) => [own, own === name ? value : numberIn(text)]));
  return cellReader(scope, new Work());
}

const mapCells = (draft: Draft, change: (text: string) => string): Draft => ({
  ...draft,
  states: draft.states.map((state) => ({
    ...state,
    initial: change(state.initial),
    reward: change(state.reward),
    actions: state.actions.map((action) => ({
      ...action,
      cost: change(action.cost),
      next: Object.fromEntries(rowEntries(action.next).map(([id, text]) => [id, change(text)])),
    })),
  })),
});

/** Puts its value in place of each constant that is not `kept`. */
export function inNumbers(draft: Draft, constants: Constants, kept: ReadonlySet<string> = new Set()): Draft {
  const cells = readerAt(constants);
  const written = (name: string): string => {
    const text = kept.has(name) ? name : (constants.get(name) ?? name);
    return /[-/]/.test(text) ? `(${text})` : text;
  };
  return mapCells(draft, (text) => {
    if (!isFormula(text)) return text;
    if (kept.size && namesIn(text).some((name) => kept.has(name))) return text.replace(NAMES, written);
    const { value } = cells.value(text);
    return constants.get(text) ?? (value ? cellText(value) : text);
  });
}

const allHold = (rows: readonly Row[], cells: CellReader): boolean =>
  rows.every((row) => {
    const { errors, sum } = cells.row(row);
    return errors.size === 0 && sum.n === sum.d;
  });

/** The hundredths around a chance's value at which its rows stay distributions. */
function rangeOf(holdsAt: (value: Rational) => boolean, value: Rational): Parameter["range"] {
  const at = toNumber(value) * STOPS;
  let [low, high] = [Math.ceil(at), Math.floor(at)];
  while (low > 0 && holdsAt(ratio(low - 1, STOPS))) low--;
  while (high < STOPS && holdsAt(ratio(high + 1, STOPS))) high++;
  return low <= at && at <= high && low < high ? [String(low / STOPS), String(high / STOPS)] : undefined;
}

export function withSliders(draft: Draft, constants: Constants): Draft {
  const formulas = draft.states
    .flatMap(({ initial, reward, actions }) => [
      initial,
      reward,
      ...actions.flatMap(({ cost, next }) => [cost, ...Object.values(next)]),
    ])
    .filter(isFormula);
  const used = new Set(formulas.length > MOST_FORMULAS ? [] : formulas.flatMap(namesIn));
  const rows = [
    initialRow(draft.states),
    ...draft.states.flatMap(({ actions }) => actions.map(({ next }) => next)),
  ];
  const varying = used.size ? rows.filter(hasFormulas) : [];
  if (used.size > LIMITS.parameters || !allHold(varying, readerAt(constants)))
    return inNumbers(draft, constants);

  const parameters = [...constants].flatMap(([name, text]): Parameter[] => {
    if (!used.has(name)) return [];
    const own = varying.filter((row) => Object.values(row).some((cell) => namesIn(cell).includes(name)));
    const holdsAt = (value: Rational): boolean => allHold(own, readerAt(constants, name, value));
    const value = numberIn(text);
    if (!holdsAt(add(value, NUDGE)) && !holdsAt(subtract(value, NUDGE))) return [];
    const range =
      own.length && value.n >= 0n && compare(value, ONE) <= 0 ? rangeOf(holdsAt, value) : undefined;
    return [{ name, value: text, ...(range && { range }) }];
  });
  const numbers = inNumbers(draft, constants, new Set(parameters.map(({ name }) => name)));
  return parameters.length ? { ...numbers, parameters } : numbers;
}
