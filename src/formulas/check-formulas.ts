import type { Clauses, Formulas, Move } from "../model/formulas.ts";
import { formSizeProblem } from "../model/limits.ts";
import { quote } from "../model/number-text.ts";
import type { Problem } from "../model/validate.ts";
import { FormulaError } from "./error.ts";
import { formulaIn, type Scope, unknownName } from "./evaluate.ts";
import { fieldsOf, type Path } from "./fields.ts";
import { isName } from "./tokens.ts";
import type { Work } from "./work.ts";

export const problemAt = (path: Path, label: string, reason: string): Problem => ({
  place: { kind: "formula", path, reason },
  message: `${label}: ${reason}`,
});

/** Why this cannot be a name, if it cannot. */
export function nameFault(name: string, taken: readonly string[] = []): string | undefined {
  if (name === "") return "Give it a name.";
  if (!isName(name))
    return `${quote(name)} cannot be a name. Use letters, digits and _, and start with a letter. “and”, “or” and “not” are taken.`;
  return taken.includes(name) ? `The name ${quote(name)} is used twice. Rename one.` : undefined;
}

/** What to ask for, if this field may not be blank. Several can share a line, so each says which it is. */
function promptFor(path: Path, variables: readonly string[]): string | undefined {
  const [, variable] = /^start\.\d+\.to\.(\d+)$/.exec(path) ?? [];
  if (variable)
    return `Give ${variables[Number(variable)]} its first value: a number, or j to start anywhere in a range.`;
  const [, bound] = /\.repeat\.(first|last)$/.exec(path) ?? [];
  if (bound) return `Give the ${bound} number of the range, or a name such as n.`;
  return path.startsWith("shorthands") ? "Give a number or a formula." : undefined;
}

/** The faults that show without making any state. */
export function checkFormulas(formulas: Formulas, parameters: Scope, work: Work): Problem[] {
  const { variables, shorthands, start, actions, ends } = formulas;
  const tooLarge = formSizeProblem(variables, actions, [shorthands, start, ends]);
  if (tooLarge) return [{ place: { kind: "model" }, message: tooLarge }];
  const problems: Problem[] = [];
  const report = (path: Path, label: string, reason: string | false | undefined): void => {
    if (reason) problems.push(problemAt(path, label, reason));
  };
  const checkRepeat = (path: Path, { repeat }: Clauses): void =>
    report(`${path}.repeat.name`, "The name after “for”", repeat ? nameFault(repeat.name) : undefined);
  function checkMoves(list: Path, moves: readonly Move[]): void {
    for (const [k, move] of moves.entries()) {
      checkRepeat(`${list}.${k}`, move);
      const lost = move.end !== null && !ends.some(({ name }) => name === move.end);
      report(
        `${list}.${k}.end`,
        "A move",
        lost && `There is no end called ${quote(move.end ?? "")}. Add it to the ends.`,
      );
    }
  }

  const unnamed =
    variables.length === 0 && "Name what the state is, such as offer, or two things, such as time, price.";
  report(
    "variables",
    "Variables",
    unnamed || variables.map((name, k) => nameFault(name, variables.slice(0, k))).find(Boolean),
  );
  for (const [k, { name }] of shorthands.entries())
    report(`shorthands.${k}.name`, "A shorthand", nameFault(name, variables));
  checkMoves("start", start);
  for (const [k, action] of actions.entries()) {
    report(`actions.${k}.name`, `Action number ${k + 1}`, action.name === "" && "Give it a name.");
    checkRepeat(`actions.${k}`, action);
    checkMoves(`actions.${k}.moves`, action.moves);
  }
  for (const [k, { name }] of ends.entries()) {
    const repeated =
      ends.findIndex((end) => end.name === name) < k && `Two ends are named ${quote(name)}. Rename one.`;
    const numeric = /^(?:-?\d+(?:,|$))*$/.test(name) && "Give it a name that is not a number.";
    report(`ends.${k}.name`, `End number ${k + 1}`, numeric || repeated);
  }

  for (const { path, label, text, sees } of fieldsOf(formulas)) {
    try {
      const unknown = [...formulaIn(text, work).names].find(
        (name) => !parameters.has(name) && !sees.includes(name),
      );
      if (unknown !== undefined && variables.includes(unknown))
        throw new FormulaError(`${quote(unknown)} has no value here: this field sees only the parameters.`);
      if (unknown !== undefined) throw unknownName(unknown);
      report(path, label, text.trim() === "" && promptFor(path, variables));
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      report(path, label, error.message);
    }
  }
  return problems;
}
