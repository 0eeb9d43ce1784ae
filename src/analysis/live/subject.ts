import { FormulaError } from "../../formulas/error.ts";
import { listText } from "../../model/display.ts";
import type { Draft } from "../../model/draft.ts";
import { cached, type Model } from "../../model/model.ts";
import { budgetError, budgetOf, decimalValue, quote } from "../../model/number-text.ts";
import type { Rational } from "../../model/rational.ts";
import { type Answer, answerAt, type Curves } from "../../solver/curves.ts";
import { obstacleAt } from "../obstacle.ts";
import type { TypedRule } from "../typed-rule.ts";

/** What a lesson's live values are about. The curves must be finished. */
export interface Subject {
  readonly model: Model;
  readonly curves: Curves;
  readonly alpha: string;
  readonly parameters: Draft["parameters"];
  /** "Your rule". */
  readonly rule: TypedRule;
}

export interface Amount {
  readonly value: Rational;
  /** Otherwise it came from floats, and must not be shown as a fraction. */
  readonly exact: boolean;
}

export const exactly = (value: Rational): Amount => ({ value, exact: true });

export function amountOf(float: number, exact?: Rational | null): Amount {
  if (exact) return exactly(exact);
  const { value } = decimalValue(float.toPrecision(13));
  if (!value) throw new FormulaError("It has no finite value here.");
  return { value, exact: false };
}

const answersOf = cached((_curves: Curves) => new Map<string, Answer | null>());

export function answerOf({ model, curves, alpha: own }: Subject, alpha: string = own): Answer {
  const error = budgetError(alpha);
  if (error) throw new FormulaError(`The brackets should hold an α. ${error}`);
  const answers = answersOf(curves);
  if (!answers.has(alpha)) answers.set(alpha, answerAt(model, curves, budgetOf(alpha)));
  const answer = answers.get(alpha);
  if (answer) return answer;
  throw new FormulaError(obstacleAt(curves, budgetOf(alpha))?.text ?? `There is no answer at α = ${alpha}.`);
}

/** The index of the item with this name. `kind` reads "state" or "action". */
export function indexNamed(items: readonly { readonly name: string }[], kind: string, name?: string): number {
  const index = items.findIndex((item) => item.name === name);
  if (index >= 0) return index;
  const fault =
    name === undefined ? `Name the ${kind} in the brackets.` : `There is no ${kind} ${quote(name)}.`;
  const names = items.map((item) => quote(item.name));
  throw new FormulaError(`${fault}${names.length ? ` Choose from ${listText(names)}.` : ""}`);
}

export const stateNamed = ({ model }: Subject, name?: string): number =>
  indexNamed(model.states, "state", name);

/** A state's only action need not be named. */
export function actionNamed({ model }: Subject, state: number, name?: string): number {
  const { actions, name: stateName } = model.states[state];
  if (actions.length === 0) throw new FormulaError(`There is no way to go on from ${quote(stateName)}.`);
  return name === undefined && actions.length === 1 ? 0 : indexNamed(actions, "action", name);
}

export interface Fact {
  /** Its name, and what its brackets hold. */
  readonly usage: string;
  readonly meaning: string;
  readonly read: (subject: Subject, ...inBrackets: (string | undefined)[]) => Amount | string;
}

export const fact = (usage: string, meaning: string, read: Fact["read"]): Fact => ({ usage, meaning, read });
