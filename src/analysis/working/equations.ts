import { reducedRationals } from "../../model/field.ts";
import { multiply, ONE, type Rational, subtract, ZERO } from "../../model/rational.ts";
import type { Amount } from "./amount.ts";
import { type Expression, given, type Line, line, minus, number, over, sumOf, weighted } from "./line.ts";
import type { Group } from "./page.ts";

/** unknown = constant + Σ factor × unknown. Unknowns go by the index of their state. */
interface Form {
  readonly constant: Rational;
  readonly factors: ReadonlyMap<number, Rational>;
}

export interface Equation extends Form {
  readonly name: Expression;
  /** The right side as it first comes from the model. */
  readonly stated: Expression;
  /** The solver's. The algebra here only shows a way to it. */
  readonly solution: Amount;
}

/** Past this, substitution is longer than anyone would read. */
const MOST_COUPLED = 4;

const { add, divide } = reducedRationals;

function written({ constant, factors }: Form, of: (unknown: number) => Expression): Expression {
  const terms = [...factors].map(([unknown, factor]) => weighted(given(factor), of(unknown)));
  return sumOf(constant.n === 0n ? terms : [given(constant), ...terms]);
}

/** Takes an unknown's own term over to the left. */
function isolated(unknown: number, { constant, factors }: Form): { rest: Form; own?: Rational; form: Form } {
  const own = factors.get(unknown);
  const others = [...factors].filter(([other]) => other !== unknown);
  const left = subtract(ONE, own ?? ZERO);
  const rest = { constant, factors: new Map(others) };
  const scaled = others.map(([other, factor]) => [other, divide(factor, left)] as const);
  return { rest, own, form: own ? { constant: divide(constant, left), factors: new Map(scaled) } : rest };
}

function substituted(into: Form, unknown: number, form: Form): Form {
  const weight = into.factors.get(unknown) ?? ZERO;
  const factors = new Map([...into.factors].filter(([other]) => other !== unknown));
  for (const [other, factor] of form.factors)
    factors.set(other, add(factors.get(other) ?? ZERO, multiply(weight, factor)));
  return { constant: add(into.constant, multiply(weight, form.constant)), factors };
}

const divided = (top: Expression, own: Rational | undefined): Expression =>
  own ? over(top, minus(number(ONE), given(own))) : top;

/** The lines that solve the equations as at school, and whether any had to be put into another. */
function bySubstitution(
  equations: ReadonlyMap<number, Equation>,
): { lines: Line[]; coupled: boolean } | null {
  const nameOf = (unknown: number): Expression => (equations.get(unknown) as Equation).name;
  const solutionOf = (unknown: number): Expression => number((equations.get(unknown) as Equation).solution);
  const open = new Map<number, Form>([...equations].filter(([, { factors }]) => factors.size > 0));
  const expressed = new Set<number>();
  const lines: Line[] = [];
  while (open.size > 0) {
    const ready = [...open].find(([unknown, { factors }]) =>
      [...factors.keys()].every((other) => other === unknown || !open.has(other)),
    );
    if (ready) {
      const { rest, own } = isolated(...ready);
      lines.push(line(nameOf(ready[0]), divided(written(rest, solutionOf), own), solutionOf(ready[0])));
      open.delete(ready[0]);
      continue;
    }
    if (open.size > MOST_COUPLED) return null;
    const [unknown, present] = [...open].filter(([other]) => !expressed.has(other))[0];
    const { rest, own, form } = isolated(unknown, present);
    if (own) lines.push(line(nameOf(unknown), divided(written(rest, nameOf), own), written(form, nameOf)));
    expressed.add(unknown);
    open.set(unknown, form);
    for (const [other, into] of open) {
      if (expressed.has(other) || !into.factors.has(unknown)) continue;
      const filled = written(into, (k) => (k === unknown ? written(form, nameOf) : nameOf(k)));
      const result = substituted(into, unknown, form);
      lines.push(line(nameOf(other), filled, written(result, nameOf)));
      open.set(other, result);
    }
  }
  return { lines, coupled: expressed.size > 0 };
}

/** The equations, each with its numbers gathered, and then their solution. */
export function solved(equations: ReadonlyMap<number, Equation>): Group[] {
  if (equations.size === 0) return [];
  const all = [...equations.values()];
  const nameOf = (unknown: number): Expression => (equations.get(unknown) as Equation).name;
  const stated: Group = {
    kind: "lines",
    lines: all.map((own) =>
      line(own.name, own.stated, own.factors.size ? written(own, nameOf) : number(own.solution)),
    ),
  };
  if (all.every(({ factors }) => factors.size === 0)) return [stated];
  const algebra = bySubstitution(equations);
  if (algebra && !algebra.coupled) return [stated, { kind: "lines", title: "So", lines: algebra.lines }];
  return [
    stated,
    ...(algebra
      ? [{ kind: "detail", title: "Solving them by substitution", lines: algebra.lines } as const]
      : []),
    {
      kind: "values",
      title: "Their solution:",
      lines: all.map(({ name, solution }) => line(name, number(solution))),
    },
  ];
}
