import type { Formulas, Parameter } from "../model/formulas.ts";
import { isFormula, isRest } from "../model/row.ts";
import type { Source } from "./build.ts";
import { CONSTANTS } from "./evaluate.ts";
import { fieldsOf, type Role } from "./fields.ts";
import { namesIn } from "./parse.ts";

const SLIDERS: Record<Role, Omit<Parameter, "name">> = {
  whole: { value: "10", range: ["1", "100"], step: "1" },
  discount: { value: "0.9", range: ["0.5", "1"] },
  chance: { value: "0.5", range: ["0", "1"] },
  amount: { value: "1", range: ["0", "10"] },
};

/** A name with several roles gets the slider of the first of these. */
const ROLES = Object.keys(SLIDERS) as Role[];

interface Use {
  readonly text: string;
  readonly role: Role;
  readonly sees?: readonly string[];
}

function usesIn({ states, formulas, discount = "" }: Source): Use[] {
  const cells = states.flatMap(({ initial, reward, mayStop = "", actions }): Use[] => [
    { text: initial, role: "chance" },
    { text: reward, role: "amount" },
    { text: mayStop, role: "amount" },
    ...actions.flatMap(({ cost, next }): Use[] => [
      { text: cost, role: "amount" },
      ...Object.values(next).map((text): Use => ({ text, role: "chance" })),
    ]),
  ]);
  return [
    ...(formulas ? fieldsOf(formulas) : cells.filter(({ text, role }) => role !== "chance" || !isRest(text))),
    { text: discount, role: "discount" },
  ];
}

/** A name that is divided by is a count in a chance, as in 1/n, and a rate in a discount. */
function sliderFor(name: string, uses: readonly Use[]): Parameter {
  const role = ROLES.find((wanted) => uses.some((use) => use.role === wanted)) ?? "amount";
  const divisor = new RegExp(`/\\s*\\(?\\s*(?:1\\s*\\+\\s*)?${name}(?![\\p{L}\\p{Nd}_])`, "u");
  const divides = uses.some(({ text }) => divisor.test(text));
  if (role === "discount" && divides) return { name, value: "0.05", range: ["0", "0.2"] };
  return { name, ...SLIDERS[role === "chance" && divides ? "whole" : role] };
}

const ownNames = (formulas: Formulas | undefined): string[] =>
  formulas ? [...formulas.variables, ...formulas.shorthands.map(({ name }) => name)] : [];

/** This runs on the page's own thread, so it reads no further into a huge model. */
const MOST_CHARACTERS = 1_000_000;

/** The parameter that each name in use and not yet known could become. */
export function newParameters(source: Source): Parameter[] {
  const known = new Set([
    ...CONSTANTS.keys(),
    ...(source.parameters ?? []).map(({ name }) => name),
    ...ownNames(source.formulas),
  ]);
  const unknown = new Map<string, Use[]>();
  let room = MOST_CHARACTERS;
  for (const use of usesIn(source).filter(({ text }) => isFormula(text))) {
    room -= use.text.length;
    if (room < 0) break;
    for (const name of namesIn(use.text))
      if (!known.has(name) && !use.sees?.includes(name) && !unknown.get(name)?.push(use))
        unknown.set(name, [use]);
  }
  return [...unknown].map(([name, uses]) => sliderFor(name, uses));
}
