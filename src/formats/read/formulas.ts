import { listText } from "../../model/display.ts";
import type { Clauses, Formulas, Move } from "../../model/formulas.ts";
import { formSizeProblem } from "../../model/limits.ts";
import { quote } from "../../model/number-text.ts";
import { type FileClauses, type FileFormulas, type FileMove, textOf } from "./file-schema.ts";
import { InputError } from "./reading.ts";

const clausesOf = ({ when, for: repeat }: FileClauses): Clauses => ({
  when: when ?? null,
  repeat: repeat ? { name: repeat[0], first: repeat[1], last: repeat[2] } : null,
});

function moveOf(move: FileMove, variables: readonly string[], place: string): Move {
  const common = { ...clausesOf(move), chance: move.chance ?? "" };
  if (typeof move.to === "string") return { ...common, end: move.to, to: [] };
  const given = new Map(Object.entries(move.to).map(([name, value]) => [name, textOf(value)]));
  for (const [name, text] of given) {
    if (!variables.includes(name))
      throw new InputError(
        `${place} sets ${quote(name)}, which is not a variable. The variables are ${listText(variables)}.`,
      );
    if (text === null) throw new InputError(`${place}: the new ${name} should be a number or a formula.`);
  }
  return { ...common, end: null, to: variables.map((name) => given.get(name) ?? "") };
}

export function readFormulas(file: FileFormulas): Formulas {
  const { variables } = file;
  const tooLarge = formSizeProblem(variables, file.actions ?? [], [
    file.let ?? [],
    file.start,
    file.ends ?? [],
  ]);
  if (tooLarge) throw new InputError(tooLarge);
  return {
    variables,
    shorthands: file.let ?? [],
    start: file.start.map((move, k) => moveOf(move, variables, `Start number ${k + 1}`)),
    reward: file.reward ?? "",
    mayStop: file.mayStop ?? null,
    actions: (file.actions ?? []).map((action) => ({
      ...clausesOf(action),
      name: action.name,
      cost: action.cost ?? "",
      moves: action.moves.map((move, k) =>
        moveOf(move, variables, `Move number ${k + 1} of action ${quote(action.name)}`),
      ),
    })),
    ends: (file.ends ?? []).map(({ name, reward = "" }) => ({ name, reward })),
  };
}
