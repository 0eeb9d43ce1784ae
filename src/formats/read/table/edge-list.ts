import { listText } from "../../../model/display.ts";
import { DEFAULT_ACTION } from "../../../model/draft.ts";
import { cellText, parseNumber, parseProbability, quote } from "../../../model/number-text.ts";
import { add, divide, multiply, type Rational, subtract, ZERO } from "../../../model/rational.ts";
import { InputError, type Reading } from "../reading.ts";
import { type ActionEntry, DraftBuilder } from "./builder.ts";
import { type Grid, type GridRow, isBlank, isCounting, isNumeric, isText, refuseRagged } from "./grid.ts";
import { folded, type Heading, headingOf, nameIn } from "./names.ts";
import { numberReaderFor } from "./numbers.ts";

export interface EdgeLayout {
  readonly columns: Partial<Record<Heading, number>> & Record<"from" | "to" | "probability", number>;
  readonly header: GridRow | null;
}

function layoutByHeader([header, ...body]: Grid): EdgeLayout | null {
  const found: Partial<Record<Heading, number>> = {};
  for (const [index, cell] of header.cells.slice(0, 30).entries()) {
    const heading = headingOf(cell);
    if (heading) found[heading] ??= index;
  }
  const { from, to, probability } = found;
  if (from === undefined || to === undefined || probability === undefined) return null;
  // In a sheet these may be states that happen to be called "to" and "p".
  const labels = new Set(body.map(({ cells }) => folded(cells[from] ?? "")));
  if ([to, probability].every((index) => labels.has(folded(header.cells[index])))) return null;
  return { columns: { ...found, from, to, probability }, header };
}

function layoutByContent(grid: Grid): EdgeLayout | null {
  const width = grid[0].cells.length;
  const every = (index: number, test: (cell: string) => boolean): boolean =>
    grid.every(({ cells }) => test(cells[index] ?? ""));
  const mostly = (index: number): boolean =>
    grid.slice(1).some(({ cells }) => isText(cells[index])) &&
    2 * grid.filter(({ cells }) => isText(cells[index])).length > grid.length;
  if ((width !== 3 && width !== 4) || !every(width - 1, isNumeric)) return null;
  if (width === 4 && every(0, isText) && every(1, isText) && every(2, isNumeric)) {
    throw new InputError(
      "This looks like a list of edges, but its last two columns could mean several things. Add a header such as from,to,probability,cost.",
    );
  }
  if (width === 4)
    return mostly(1) && (mostly(2) || !mostly(0))
      ? { columns: { from: 0, action: 1, to: 2, probability: 3 }, header: null }
      : null;
  const isWhole = (cell: string): boolean => /^\s*\d+\s*$/.test(cell);
  const numbered = every(0, isWhole) && every(1, isWhole) && !every(2, isWhole) && grid.length !== 3;
  return every(1, isText) || mostly(1) || numbered
    ? { columns: { from: 0, to: 1, probability: 2 }, header: null }
    : null;
}

/** Null if the grid is not an edge list. */
export const edgeLayout = (grid: Grid): EdgeLayout | null => layoutByHeader(grid) ?? layoutByContent(grid);

function layoutNotices({ columns, header }: EdgeLayout, body: Grid): string[] {
  if (!header)
    return [
      `There is no header, so the columns were taken as from, ${columns.action ? "action, " : ""}to and probability.`,
    ];
  const { initial: _unused, ...read } = columns;
  const ignored = header.cells.filter(
    (cell, index) =>
      !Object.values(read).includes(index) &&
      !(isBlank(cell) && isCounting(body.map(({ cells }) => cells[index] ?? ""))),
  );
  return [
    ...(ignored.length ? [`Ignored the column ${listText(ignored.map((cell) => quote(cell.trim())))}.`] : []),
    ...(columns.reward === undefined
      ? []
      : [
          "An edge’s reward is earned on the move, so it counts as a negative cost, and not as the reward r for stopping.",
        ]),
    ...((columns.cost ?? columns.reward) === undefined
      ? []
      : ["Each action’s cost c is the mean over its edges, weighted by probability, with blanks as 0."]),
  ];
}

export function readEdgeList(grid: Grid, layout: EdgeLayout): Reading {
  const { columns, header } = layout;
  const body = header ? grid.slice(1) : grid;
  const readNumber = numberReaderFor(body, [columns.probability, columns.cost, columns.reward]);
  const builder = new DraftBuilder();
  const totals = new Map<ActionEntry, { mass: Rational; cost: Rational }>();
  const columnName = (index: number): string => (header ? quote(header.cells[index].trim()) : `${index + 1}`);
  const fail = (row: GridRow, index: number, cause: string): never => {
    throw new InputError(`Row ${row.number}, column ${columnName(index)}: ${cause}`);
  };
  const stateIn = (row: GridRow, index: number): string =>
    nameIn(row.cells[index]) || fail(row, index, "the state’s name is missing.");
  const amountIn = (row: GridRow, index?: number): Rational =>
    index === undefined ? ZERO : (parseNumber(readNumber(row, index, columnName(index))).value ?? ZERO);

  // States with edges of their own come first, in the order of their rows.
  for (const row of body) builder.state(stateIn(row, columns.from));
  const withEdges = builder.states.length;
  let repeats = 0;
  for (const row of body) {
    const width = grid[0].cells.length;
    if (row.cells.length <= columns.probability || !row.cells.slice(width).every(isBlank))
      refuseRagged(row, width);
    if (isBlank(row.cells[columns.to]) && isBlank(row.cells[columns.probability])) continue;
    const text = readNumber(row, columns.probability, columnName(columns.probability));
    const parsed = parseNumber(text);
    const probability = parsed.value ?? ZERO;
    // A negative edge could hide in a sum of repeated ones.
    if (probability.n * 10n ** 9n < -probability.d)
      fail(row, columns.probability, parseProbability(text).error ?? "");
    const target = builder.state(stateIn(row, columns.to));
    const action = builder.action(
      builder.state(stateIn(row, columns.from)),
      nameIn(row.cells[columns.action ?? -1]) || DEFAULT_ACTION,
    );
    if (probability.n === 0n) continue;
    const earlier = parseNumber(action.next[target.id] ?? "").value ?? ZERO;
    if (earlier.n !== 0n) repeats++;
    builder.setProbability(action, target, earlier.n === 0n ? text : cellText(add(earlier, probability)));
    const { mass, cost } = totals.get(action) ?? { mass: ZERO, cost: ZERO };
    const edgeCost = subtract(amountIn(row, columns.cost), amountIn(row, columns.reward));
    totals.set(action, { mass: add(mass, probability), cost: add(cost, multiply(probability, edgeCost)) });
  }
  for (const [action, { mass, cost }] of totals)
    action.cost = mass.n === 0n ? "0" : cellText(divide(cost, mass));
  const ends = builder.states.slice(withEdges).map(({ name }) => quote(name));
  return {
    draft: builder.finish(),
    notices: [
      "Read as a list of edges. It gives no β and no rewards for stopping, so β is uniform and r is 0.",
      ...layoutNotices(layout, body),
      ...(ends.length ? [`No edge leaves ${listText(ends)}, so the chain must stop there.`] : []),
      ...(repeats ? [`Repeated edges were added up (${repeats} of them).`] : []),
    ],
  };
}
