import Papa from "papaparse";
import { plainStates } from "../../formulas/expand.ts";
import { listText } from "../../model/display.ts";
import type { Draft } from "../../model/draft.ts";
import { floats, total } from "../../model/field.ts";
import { hasBans, inFloats, isDiscounted, type Model } from "../../model/model.ts";
import { cellText, fractionText, NO_BUDGET, parseNumber, portableText } from "../../model/number-text.ts";
import type { Rational } from "../../model/rational.ts";
import { hasFormulaCells } from "../../model/row.ts";
import type { Answer, KeyCorner } from "../../solver/curves.ts";
import { InputError } from "../read/reading.ts";
import { guardName } from "../read/table/names.ts";
import { distinctNames, versionOf } from "./json.ts";

export type Cell = string | number;

/** Names with another delimiter in them are quoted too, so that no reader can mistake the file's own. */
export const csv = (rows: Cell[][]): string =>
  `${Papa.unparse(rows, { newline: "\n", quotes: (cell) => /[\s;|]/.test(String(cell)) })}\n`;

/** Half-typed text is kept, but as text. */
const numberCell = (text: string): string => (parseNumber(text).value ? portableText(text) : guardName(text));

type Column = readonly [name: string, cell: (state: number) => Cell];

/** The columns that only some models need. */
const extraColumns = (model: Model, discount: Cell): Column[] => [
  ...(hasBans(model) ? [["may_stop", (state) => String(model.states[state].mayStop)] satisfies Column] : []),
  ...(isDiscounted(model) ? [["discount", () => discount] satisfies Column] : []),
];

const hasFormulas = (draft: Draft): boolean => draft.formulas !== undefined || hasFormulaCells(draft);

/**
 * One row for each state and action. A state that must stop has one row, with no action.
 * Formulas are written as the numbers that they come to in `model`.
 */
export function writeSheet(typed: Draft, model: Model | null = null): string {
  if (!model && versionOf({ ...typed, alpha: "1", lesson: undefined }) > 1)
    throw new InputError(
      "A sheet holds the numbers that formulas come to. Mend the model first, or save it as JSON.",
    );
  const draft = model && hasFormulas(typed) ? { ...typed, states: plainStates(model, cellText) } : typed;
  const names = [...distinctNames(draft).values()].map(guardName);
  const extras = model ? extraColumns(model, cellText(model.discount)) : [];
  const rows = draft.states.flatMap(({ initial, reward, actions }, i) =>
    (actions.length ? actions : [null]).map((action) => [
      names[i],
      guardName(action?.name ?? ""),
      numberCell(initial) || "0",
      numberCell(reward),
      numberCell(action?.cost ?? ""),
      ...extras.map(([, cell]) => cell(i)),
      ...draft.states.map(({ id }) => (action?.next[id] ? numberCell(action.next[id]) : "")),
    ]),
  );
  return csv([
    ["state", "action", "initial", "reward", "cost", ...extras.map(([name]) => name), ...names],
    ...rows,
  ]);
}

/** What a sheet loses beyond α, the model's name, its description and the positions, which no table holds. */
export function sheetOmissions(draft: Draft): string | null {
  const lost = [
    ...(hasFormulas(draft) || draft.parameters?.length ? ["the formulas (it has their present values)"] : []),
    ...(draft.lesson ? ["the lesson"] : []),
    ...(draft.alpha === NO_BUDGET ? ["the choice of no budget"] : []),
  ];
  return lost.length ? `The sheet leaves out ${listText(lost)}. JSON keeps everything.` : null;
}

/** With spaces round the slash, a spreadsheet does not take the fraction for a date. */
export const exactCell = (value: Rational | null | undefined): string =>
  value ? fractionText(value).replace("/", " / ") : "";

export function writeSolutionCsv(model: Model, { solution, exact }: Answer): string {
  const extras = extraColumns(model, inFloats(model).discount);
  const rows = model.states.flatMap(({ name, actions }, i) => {
    const { stopProbability, stopped, running } = solution.states[i];
    const going = total(floats, running);
    return (actions.length ? actions : [null]).map((action, a): Cell[] => [
      guardName(name),
      guardName(action?.name ?? ""),
      stopProbability ?? "not visited",
      going > 0 ? running[a] / going : "",
      running[a] ?? "",
      // Once for each state, so that the column sums to 1.
      a === 0 ? stopped : "",
      exactCell(exact?.states[i].stopProbability),
      Number.isFinite(solution.alpha) ? solution.alpha : NO_BUDGET,
      solution.value,
      String(solution.attained),
      solution.expectedTime,
      solution.multiplier,
      ...extras.map(([, cell]) => cell(i)),
    ]);
  });
  const head =
    "state action stop_probability action_probability running stopped exact_stop_probability alpha value attained expected_time multiplier";
  return csv([[...head.split(" "), ...extras.map(([name]) => name)], ...rows]);
}

export const writeCurveCsv = (corners: readonly KeyCorner[]): string =>
  csv([
    ["alpha", "value", "slope_after", "exact_alpha", "exact_value", "exact_slope_after"],
    ...corners.map(({ alpha, value, slope, exact }) => [
      alpha,
      value,
      slope,
      ...[exact?.alpha, exact?.value, exact?.slope].map(exactCell),
    ]),
  ]);
