import type { Model } from "../../../model/model.ts";
import type { Budget } from "../../../model/number-text.ts";
import { negate, ONE, subtract, ZERO } from "../../../model/rational.ts";
import { balanceEntries, programOf } from "../../../solver/program.ts";
import {
  budgetLine,
  GENERAL_PAYOFF,
  gainTerms,
  isLarge,
  type Line,
  notationFor,
  payoffTerms,
  rowsOf,
  type Term,
  texNumber,
  texSum,
  withDiscount,
} from "./notation.ts";

// The linear program and its dual. Each constraint of one has a variable of the other as its partner.

export function primalLines(model: Model, alpha: Budget, selected: number): Line[] {
  const { columns, columnsOf } = programOf(model);
  const { x, y, v } = notationFor(model);
  function balance(i: number): Line {
    const { id, name, initial, mayStop } = model.states[i];
    const into = columns.filter(({ targets }) => targets.includes(i));
    const terms = [...new Set([...columnsOf[i], ...into])].map((column): Term => {
      const { rows, values } = balanceEntries(column);
      return [values[rows.indexOf(i)], x(column)];
    });
    const tex = `${texSum([[mayStop ? ONE : ZERO, y(i)], ...terms])} =\\nobreak ${texNumber(initial)}`;
    return { label: name, state: id, tex, partner: v(i) };
  }
  const lead: Line[] = isLarge(model)
    ? [
        { label: "maximise", tex: GENERAL_PAYOFF },
        {
          label: "each state i",
          tex: withDiscount(model, "y_i + \\sum_a x_{ia} - \\sum_{j,a} p_{ji}(a)\\,x_{ja} = \\beta(i)"),
          partner: "v_i",
        },
      ]
    : [
        { label: "maximise", tex: texSum(payoffTerms(model)) },
        { label: "which is", tex: texSum(gainTerms(model)) },
      ];
  return [
    ...lead,
    ...rowsOf(model, selected).map(balance),
    { ...budgetLine(model, alpha), ...(alpha && { partner: "\\lambda" }) },
    { label: "bounds", tex: "x \\ge 0,\\quad y \\ge 0" },
  ];
}

export function dualLines(model: Model, alpha: Budget, selected: number): Line[] {
  const { columnsOf, initial } = programOf(model);
  const { x, y, v } = notationFor(model);
  const rows = rowsOf(model, selected);
  const toll = alpha ? ONE : ZERO;
  const allowance: Term = [alpha ? subtract(alpha, ONE) : ZERO, "\\lambda"];
  const going = rows.flatMap((i) =>
    columnsOf[i].map((column): Line => {
      const later = column.targets.map((target, k): Term => [column.probabilities[k], v(target)]);
      const tex = `${v(i)} \\ge ${texSum([[negate(column.cost), ""], [negate(toll), "\\lambda"], ...later])}`;
      return { label: model.states[i].name, state: model.states[i].id, tex, partner: x(column) };
    }),
  );
  const stops = rows.filter((i) => model.states[i].mayStop);
  const list = (items: string[]): string => items.join(",\\allowbreak\\ \\ ");
  const lead: Line[] = isLarge(model)
    ? [
        { label: "minimise", tex: `\\sum_i \\beta(i)\\,v_i${alpha ? " + (\\alpha - 1)\\,\\lambda" : ""}` },
        { label: "each stop", tex: "v_i \\ge r(i)", partner: "y_i" },
        {
          label: "each action",
          tex: withDiscount(model, `v_i \\ge -c(i,a)${alpha ? " - \\lambda" : ""} + \\sum_j p_{ij}(a)\\,v_j`),
          partner: "x_{ia}",
        },
      ]
    : [{ label: "minimise", tex: texSum([...rows.map((i): Term => [initial[i], v(i)]), allowance]) }];
  const stopping: Line = {
    label: "stopping",
    tex: list(stops.map((i) => `${v(i)} \\ge\\nobreak ${texNumber(model.states[i].reward)}`)),
    partner: stops.length > 1 ? "y" : y(stops[0] ?? 0),
  };
  return [
    ...lead,
    ...(stops.length ? [stopping] : []),
    ...going,
    { label: "bounds", tex: alpha ? "\\lambda \\ge 0" : "\\text{none}" },
  ];
}
