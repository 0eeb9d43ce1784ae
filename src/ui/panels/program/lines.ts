import { evaluateOccupation } from "../../../analysis/evaluate.ts";
import { formatDecimal } from "../../../model/display.ts";
import { floats, total } from "../../../model/field.ts";
import { inFloats, isDiscounted } from "../../../model/model.ts";
import { negate, ONE, subtract, ZERO } from "../../../model/rational.ts";
import { balanceEntries, programOf } from "../../../solver/program.ts";
import type { Shown } from "../../../store/results.ts";
import type { Writers } from "../../shared/numbers.ts";
import { notationFor, type Term, texNumber, texSum } from "./notation.ts";

export type Form = "cop" | "first" | "second" | "lp";

export interface Line {
  readonly label: string;
  readonly tex: string;
  /** The id of the state that the line is about. */
  readonly state?: number;
  /** The line with the solution put in. */
  readonly filled?: string;
  /** The inequalities on this line that hold with equality. */
  readonly binding?: string;
}

const GENERAL = {
  payoff: "\\sum_i r(i)\\,y_i - \\sum_{i,a} c(i,a)\\,x_{ia}",
  gains:
    "\\sum_{i,a} \\bigl(\\sum_j p_{ij}(a)\\,r(j) - r(i) - c(i,a)\\bigr)\\,x_{ia} + \\sum_i \\beta(i)\\,r(i)",
  first: "y_i = \\beta(i) + \\sum_{j,a} p_{ji}(a)\\,x_{ja} - \\sum_a x_{ia}",
  second:
    "\\sum_a x_{ia} = \\bigl(\\beta(i) + \\sum_{j,a} p_{ji}(a)\\,x_{ja}\\bigr)\\bigl(1 - \\delta(i)\\bigr)",
  lp: "\\sum_a x_{ia} - \\sum_{j,a} p_{ji}(a)\\,x_{ja} + y_i = \\beta(i)",
};

const NO_BUDGET_LINE: Line = { label: "budget", tex: "\\text{none}" };

export function isLarge({ result: { model } }: Shown): boolean {
  return model.states.length > 12 || programOf(model).columns.length > 24;
}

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
  const [X, Y, B, I] = [going, stopped, beta, arriving > 1e-12 * beta ? arriving : 0].map((value) =>
    formatDecimal(value),
  );
  const line = { label: name, state: id };
  const zeros = [going === 0 && own.length > 0 && "x = 0", mayStop && stopped === 0 && "y = 0"]
    .filter(Boolean)
    .join(", ");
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
  if (form === "second" && !mayStop)
    return {
      ...line,
      tex: `${texSum(own)} = ${texSum([[initial, ""], ...inflow])}`,
      filled: `${X} = ${B} + ${I}`,
    };
  if (form === "second") {
    const delta =
      stopProbability === null ? "δ" : chance(stopProbability, exact?.states[i].stopProbability, 4);
    return {
      ...line,
      tex: `${texSum(own)} = (${texSum([[initial, ""], ...inflow])})(1 - \\delta(${state(i)}))`,
      filled: `${X} = (${B} + ${I})(1 − ${delta})`,
      binding: stopProbability === 0 || stopProbability === 1 ? `δ = ${stopProbability}` : undefined,
    };
  }
  const terms = [...new Set([...columnsOf[i], ...into])].map((column): Term => {
    const { rows, values } = balanceEntries(column);
    return [values[rows.indexOf(i)] ?? ZERO, x(column)];
  });
  return {
    ...line,
    tex: `${texSum([[mayStop ? ONE : ZERO, y(i)], ...terms])} = ${texNumber(initial)}`,
    filled: `${Y} + ${X} − ${I} = ${B}`,
    binding: zeros,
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
    ...(isLarge(shown) ? [] : data),
  ];
}

/** A large model gets the general form, and the row of the state `selected`. */
export function programLines(form: Form, shown: Shown, selected: number, writers: Writers): Line[] {
  const {
    result: { model },
    solution,
    exact,
    alpha,
  } = shown;
  const { columns, reachable, baseValue } = programOf(model);
  const { x, y } = notationFor(model);
  const value = writers.amount(solution.earned, exact?.earned);
  const binding = solution.expectedTime === solution.alpha ? "E[τ] = α" : undefined;
  if (form === "cop") return copLines(shown, { value, binding }, writers);

  const large = isLarge(shown);
  const general = (line: keyof typeof GENERAL): string =>
    isDiscounted(model) ? GENERAL[line].replace("p_{", "\\gamma\\,p_{") : GENERAL[line];
  const objective = (): Term[] =>
    form === "first"
      ? [
          ...model.states.map((state, i): Term => [state.reward, y(i)]),
          ...columns.map(
            (column): Term => [negate(model.states[column.state].actions[column.action].cost), x(column)],
          ),
        ]
      : [...columns.map((column): Term => [column.gain, x(column)]), [baseValue, ""]];
  const steps = large ? "\\sum_{i,a} x_{ia}" : texSum(columns.map((column): Term => [ONE, x(column)]));
  const bounds = {
    first: "x \\text{ is the running occupation measure of some rule}",
    second: "x \\ge 0,\\quad 0 \\le \\delta \\le 1",
    lp: "x \\ge 0,\\quad y \\ge 0",
  };
  const rows = large ? [selected] : [...reachable].sort((a, b) => a - b);
  return [
    {
      label: "maximise",
      tex: large ? general(form === "first" ? "payoff" : "gains") : texSum(objective()),
      filled: `= ${value}`,
    },
    ...(large ? [{ label: "each state i", tex: general(form) }] : []),
    ...rows.map((state) => stateLine(form, shown, state, writers)),
    !alpha
      ? NO_BUDGET_LINE
      : {
          label: "budget",
          tex: `${steps} \\le ${texNumber(subtract(alpha, ONE))}`,
          filled: `${formatDecimal(solution.expectedTime - 1)} ≤ ${formatDecimal(solution.alpha - 1)}`,
          binding,
        },
    { label: "bounds", tex: bounds[form] },
  ];
}
