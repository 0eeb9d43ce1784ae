import { evaluateOccupation } from "../../../analysis/evaluate.ts";
import { formatDecimal } from "../../../model/display.ts";
import { floats, total } from "../../../model/field.ts";
import { inFloats, isDiscounted } from "../../../model/model.ts";
import { negate, ONE } from "../../../model/rational.ts";
import { programOf } from "../../../solver/program.ts";
import type { Shown } from "../../../store/results.ts";
import type { Writers } from "../../shared/numbers.ts";
import {
  budgetLine,
  GENERAL_PAYOFF,
  gainTerms,
  isLarge,
  type Line,
  NO_BUDGET_LINE,
  notationFor,
  payoffTerms,
  rowsOf,
  type Term,
  texNumber,
  texSum,
  withDiscount,
} from "./notation.ts";

export type Form = "cop" | "first" | "second";

const GENERAL = {
  gains:
    "\\sum_{i,a} \\bigl(\\sum_j p_{ij}(a)\\,r(j) - r(i) - c(i,a)\\bigr)\\,x_{ia} + \\sum_i \\beta(i)\\,r(i)",
  first: "y_i = \\beta(i) + \\sum_{j,a} p_{ji}(a)\\,x_{ja} - \\sum_a x_{ia}",
  second:
    "\\sum_a x_{ia} = \\bigl(\\beta(i) + \\sum_{j,a} p_{ji}(a)\\,x_{ja}\\bigr)\\bigl(1 - \\delta(i)\\bigr)",
};

function stateLine(
  form: Exclude<Form, "cop">,
  { result: { model }, solution, exact }: Shown,
  i: number,
  { amount, chance }: Writers,
): Line {
  const { columns, columnsOf } = programOf(model);
  const { x, y, state } = notationFor(model);
  const { id, name, initial, mayStop } = model.states[i];
  const into = columns.filter((column) => column.targets.includes(i));
  const inflow = into.map((column): Term => [column.probabilities[column.targets.indexOf(i)], x(column)]);
  const own = columnsOf[i].map((column): Term => [ONE, x(column)]);

  const { stopped, running, stopProbability } = solution.states[i];
  const [going, beta] = [total(floats, running), inFloats(model).states[i].initial];
  const arriving = going + stopped - beta;
  const [X, B, I] = [going, beta, arriving > 1e-12 * beta ? arriving : 0].map((value) =>
    formatDecimal(value),
  );
  const line = { label: name, state: id };
  if (form === "first") {
    const terms: Term[] = [
      [initial, ""],
      ...inflow,
      ...own.map(([, variable]): Term => [negate(ONE), variable]),
    ];
    return {
      ...line,
      tex: `${mayStop ? y(i) : 0} = ${texSum(terms)}`,
      filled: `${amount(stopped, exact?.states[i].stopped)} = ${B} + ${I} − ${X}`,
    };
  }
  if (!mayStop)
    return {
      ...line,
      tex: `${texSum(own)} = ${texSum([[initial, ""], ...inflow])}`,
      filled: `${X} = ${B} + ${I}`,
    };
  const delta = stopProbability === null ? "δ" : chance(stopProbability, exact?.states[i].stopProbability, 4);
  return {
    ...line,
    tex: `${texSum(own)} = (${texSum([[initial, ""], ...inflow])})(1 - \\delta(${state(i)}))`,
    filled: `${X} = (${B} + ${I})(1 − ${delta})`,
    binding: stopProbability === 0 || stopProbability === 1 ? `δ = ${stopProbability}` : undefined,
  };
}

function copLines(shown: Shown, filled: { value: string; binding?: string }, { amount }: Writers): Line[] {
  const { model } = shown.result;
  const { columns } = programOf(model);
  const { reward, cost } = evaluateOccupation(floats, inFloats(model), shown.solution.states);
  const vector = (name: string, values: Term[0][]): string =>
    `${name} = (${values.map(texNumber).join(",\\allowbreak\\ ")})`;
  const data: Line[] = [
    {
      label: "start",
      tex: vector(
        "X_1 \\sim \\beta",
        model.states.map((state) => state.initial),
      ),
    },
    {
      label: "rewards",
      tex: vector(
        "r",
        model.states.map((state) => state.reward),
      ),
    },
    {
      label: "costs",
      tex: vector(
        "c",
        columns.map(({ state, action }) => model.states[state].actions[action].cost),
      ),
    },
  ];
  return [
    {
      label: "maximise",
      tex: isDiscounted(model)
        ? "J = \\mathbb{E}\\bigl[\\gamma^{\\tau-1} r(X_\\tau) - \\sum_{t<\\tau} \\gamma^{t-1} c(X_t, a_t)\\bigr]"
        : "J = \\mathbb{E}\\bigl[r(X_\\tau) - \\sum_{t<\\tau} c(X_t, a_t)\\bigr]",
      filled: `${formatDecimal(reward)} ${cost < 0 ? "+" : "−"} ${formatDecimal(Math.abs(cost))} = ${filled.value}`,
    },
    !shown.alpha
      ? NO_BUDGET_LINE
      : {
          label: "budget",
          tex: `${isDiscounted(model) ? "1 + \\mathbb{E}\\bigl[\\sum_{t<\\tau} \\gamma^{t-1}\\bigr]" : "\\mathbb{E}[\\tau]"} \\le ${texNumber(shown.alpha)}`,
          filled: `${amount(shown.solution.expectedTime, shown.exact?.expectedTime)} ≤ ${amount(shown.solution.alpha, shown.alpha)}`,
          binding: filled.binding,
        },
    ...(isLarge(model) ? [] : data),
  ];
}

/** A large model gets the general form, and the row of the state `selected`. */
export function paperLines(form: Form, shown: Shown, selected: number, writers: Writers): Line[] {
  const {
    result: { model },
    solution,
    exact,
    alpha,
  } = shown;
  const value = writers.amount(solution.earned, exact?.earned);
  const binding = solution.expectedTime === solution.alpha ? "E[τ] = α" : undefined;
  if (form === "cop") return copLines(shown, { value, binding }, writers);

  const large = isLarge(model);
  const objective = (): Term[] => (form === "first" ? payoffTerms(model) : gainTerms(model));
  const bounds = {
    first: "x \\text{ is the running occupation measure of some rule}",
    second: "x \\ge 0,\\quad 0 \\le \\delta \\le 1",
  };
  return [
    {
      label: "maximise",
      tex: large
        ? withDiscount(model, form === "first" ? GENERAL_PAYOFF : GENERAL.gains)
        : texSum(objective()),
      filled: `= ${value}`,
    },
    ...(large ? [{ label: "each state i", tex: withDiscount(model, GENERAL[form]) }] : []),
    ...rowsOf(model, selected).map((state) => stateLine(form, shown, state, writers)),
    {
      ...budgetLine(model, alpha),
      ...(alpha && {
        filled: `${formatDecimal(solution.expectedTime - 1)} ≤ ${formatDecimal(solution.alpha - 1)}`,
        binding,
      }),
    },
    { label: "bounds", tex: bounds[form] },
  ];
}
