import { LIMITS } from "../model/limits.ts";
import { cached } from "../model/model.ts";
import { quote } from "../model/number-text.ts";
import { add, compare, multiply, negate, ONE, type Rational, subtract, ZERO } from "../model/rational.ts";
import { FormulaError } from "./error.ts";
import { type FormulaFunction, FUNCTIONS, power, quotient } from "./functions.ts";
import { type Formula, type Node, parseFormula } from "./parse.ts";
import type { Work } from "./work.ts";

export type Scope = ReadonlyMap<string, Rational>;

/** In scope everywhere, unless the model gives these names another meaning. */
export const CONSTANTS: Scope = new Map([
  ["true", ONE],
  ["false", ZERO],
]);

const ARITHMETIC: Record<string, (a: Rational, b: Rational) => Rational> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": quotient,
};

/** For each comparison, the signs of a − b that satisfy it. */
const SIGNS: Record<string, readonly number[]> = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "=": [0],
  "!=": [-1, 1],
};

const truth = (holds: boolean): Rational => (holds ? ONE : ZERO);

export const unknownName = (name: string): FormulaError =>
  new FormulaError(
    `${quote(name)} is not a number or a known name. Make it a parameter, or mend its spelling.`,
  );

function valueOfNode(node: Node, scope: Scope, work: Work): Rational {
  work.spend(1);
  switch (node.kind) {
    case "number":
      return work.settle(node.value);
    case "name":
      return scope.get(node.name) as Rational;
    case "negate":
      return negate(valueOfNode(node.operand, scope, work));
    case "not":
      return truth(valueOfNode(node.operand, scope, work).n === 0n);
    case "power":
      return work.settle(
        power(valueOfNode(node.base, scope, work), valueOfNode(node.exponent, scope, work), work),
      );
    case "or":
      return truth(node.operands.some((operand) => valueOfNode(operand, scope, work).n !== 0n));
    case "and":
      return truth(node.operands.every((operand) => valueOfNode(operand, scope, work).n !== 0n));
    case "comparison": {
      const sides = node.operands.map((operand) => work.settle(valueOfNode(operand, scope, work)));
      return truth(
        node.operators.every((operator, k) => SIGNS[operator].includes(compare(sides[k], sides[k + 1]))),
      );
    }
    case "arithmetic":
      return node.operators.reduce(
        (left, operator, k) =>
          work.settle(ARITHMETIC[operator](left, valueOfNode(node.operands[k + 1], scope, work))),
        valueOfNode(node.operands[0], scope, work),
      );
    case "call": {
      const { apply } = FUNCTIONS.get(node.name) as FormulaFunction;
      const operand = (k: number): Rational => work.settle(valueOfNode(node.operands[k], scope, work));
      return work.settle(apply(operand, work, node.operands.length));
    }
  }
}

/** What reading one character of a formula costs, in operations. */
const CHARACTER_WORK = 4;

const readFor = cached((_work: Work) => new Map<string, Formula>());

/** A model pays once for reading each of its formulas. */
export function formulaIn(text: string, work: Work): Formula {
  const read = readFor(work);
  let formula = read.get(text);
  if (formula) return formula;
  work.spend(CHARACTER_WORK * Math.min(text.length, LIMITS.formulaCharacters));
  formula = parseFormula(text);
  read.set(text, formula);
  return formula;
}

/** The exact value of a field. Throws a FormulaError, also for an unknown name in a branch that is not taken. */
export function evaluate(text: string, scope: Scope, work: Work): Rational {
  const { root, names } = formulaIn(text, work);
  work.spend(names.size / 2);
  for (const name of names) if (!scope.has(name)) throw unknownName(name);
  return valueOfNode(root, scope, work);
}
