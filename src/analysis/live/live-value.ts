import { FormulaError } from "../../formulas/error.ts";
import { CONSTANTS, evaluate } from "../../formulas/evaluate.ts";
import { parseFormula } from "../../formulas/parse.ts";
import { NAME } from "../../formulas/tokens.ts";
import { TakesLonger, Work } from "../../formulas/work.ts";
import { formatDecimal, formatFraction, formatProbability } from "../../model/display.ts";
import { quote } from "../../model/number-text.ts";
import { toNumber } from "../../model/rational.ts";
import { ANSWER_FACTS } from "./answer-facts.ts";
import { MODEL_FACTS } from "./model-facts.ts";
import { RULE_FACTS } from "./rule-facts.ts";
import type { Amount, Fact, Subject } from "./subject.ts";

export const FACT_GROUPS: Readonly<Record<string, readonly Fact[]>> = {
  "The answer": ANSWER_FACTS,
  "The model": MODEL_FACTS,
  "Your rule": RULE_FACTS,
};

export const factName = ({ usage }: Fact): string => usage.split("[")[0];

const FACTS = new Map(
  Object.values(FACT_GROUPS).flatMap((facts) => facts.map((own) => [factName(own), own])),
);
const GREEK: Readonly<Record<string, string>> = { α: "alpha", β: "beta", δ: "delta", λ: "lambda" };
for (const [letter, name] of Object.entries(GREEK)) FACTS.set(letter, FACTS.get(name) as Fact);

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** Brackets mean nothing in a formula, so a name with brackets can be swapped for its value before that is parsed. */
const BRACKETED = new RegExp(String.raw`(${NAME})\[((?:${QUOTED}|[^\]"])*)\]`, "gu");
const ARGUMENT = new RegExp(`(?:${QUOTED}|[^;"])+`, "g");

const argumentsIn = (text: string): string[] =>
  (text.match(ARGUMENT) ?? []).flatMap((part) => {
    const plain = part.trim();
    return plain.startsWith('"') ? plain.slice(1, -1).replace(/\\(.)/g, "$1") : plain || [];
  });

/** A name as it must be written between brackets. */
export const asArgument = (name: string): string =>
  /^\s|\s$|[\];"|]/.test(name) ? `"${name.replace(/["\\]/g, "\\$&")}"` : name;

function readFact(subject: Subject, name: string, inBrackets: readonly string[]): Amount | string {
  const known = FACTS.get(name);
  if (!known && subject.model.states.some((state) => state.name === name))
    throw new FormulaError(
      `${quote(name)} is a state. Put it in brackets, as in tosses[${name}] or delta[${name}].`,
    );
  if (!known) throw new FormulaError(`There is no value called ${quote(name)}. Mend its spelling.`);
  const most = known.usage.includes("[") ? known.usage.split(";").length : 0;
  if (inBrackets.length > most) throw new FormulaError(`Write it as ${known.usage}.`);
  return known.read(subject, ...inBrackets);
}

function readBare(subject: Subject, name: string): Amount | string {
  if (!subject.parameters?.some((parameter) => parameter.name === name)) return readFact(subject, name, []);
  const usage = FACTS.get(name)?.usage ?? "[state]";
  if (usage.includes("[state")) return readFact(subject, "parameter", [name]);
  throw new FormulaError(
    `${quote(name)} is both a parameter and a result. Write parameter[${name}] or ${name}[].`,
  );
}

/** A page may show hundreds of values at every move of α. */
const PATIENCE = 20_000;

/** Works out a formula in the facts about a subject. Throws a FormulaError. */
function liveValue(source: string, subject: Subject): Amount | string {
  const values = new Map<string, Amount | string>();
  const text = source.replace(BRACKETED, (_, name: string, inside: string) => {
    const standIn = `${name}_${values.size}_`;
    values.set(standIn, readFact(subject, name, argumentsIn(inside)));
    return standIn;
  });
  if (text.trim() === "") throw new FormulaError("It is empty. Name a value, such as V.");
  const { root, names } = parseFormula(text);
  for (const name of names)
    if (!values.has(name) && !CONSTANTS.has(name)) values.set(name, readBare(subject, name));
  const alone = root.kind === "name" && values.get(root.name);
  if (alone) return alone;
  const scope = new Map(CONSTANTS);
  for (const [name, value] of values) {
    if (typeof value === "string")
      throw new FormulaError(`${quote(value)} is not a number to calculate with.`);
    scope.set(name, value.value);
  }
  const work = new Work(PATIENCE);
  try {
    const value = evaluate(text, scope, work);
    return { value, exact: !work.rounded && [...values.values()].every((own) => (own as Amount).exact) };
  } catch (error) {
    throw error instanceof TakesLonger ? new FormulaError("It takes too much work. Shorten it.") : error;
  }
}

export function liveAmount(source: string, subject: Subject): Amount {
  const value = liveValue(source, subject);
  if (typeof value === "string")
    throw new FormulaError(`It comes to ${quote(value)}, which is not a number.`);
  return value;
}

export function amountText({ value, exact }: Amount, fractions: boolean, places = 4): string {
  const float = toNumber(value);
  const decimal = float > 0 && float < 1 ? formatProbability : formatDecimal;
  return (fractions && exact && formatFraction(value)) || decimal(float, places);
}

/** `source` may end in "| fraction" or "| 2", for two decimals. Otherwise `fractions` decides. */
export function liveText(source: string, subject: Subject, fractions: boolean): string {
  const [, formula = source, style] = /^(.*)\|\s*(fraction|[1-9])\s*$/s.exec(source) ?? [];
  const value = liveValue(formula, subject);
  if (typeof value === "string") return value;
  return amountText(value, style ? style === "fraction" : fractions, Number(style) || undefined);
}
