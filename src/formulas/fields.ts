import type { Clauses, Formulas, Move } from "../model/formulas.ts";
import { quote } from "../model/number-text.ts";

/** Where a field is in the formulas, as the keys that lead to it: "actions.0.moves.1.chance". */
export type Path = string;

/** What a field's value is for, which tells what range suits a new parameter in it. */
export type Role = "whole" | "chance" | "amount" | "discount";

export interface Field {
  readonly path: Path;
  /** Its name in a message. */
  readonly label: string;
  readonly text: string;
  readonly role: Role;
  /** The names that it may use, beside the parameters. */
  readonly sees: readonly string[];
}

const within = ({ repeat }: Clauses, sees: readonly string[]): readonly string[] =>
  repeat ? [...sees, repeat.name] : sees;

/** Every formula in the model, in the order of the form. */
export function fieldsOf(formulas: Formulas): Field[] {
  const fields: Field[] = [];
  const add = (path: Path, label: string, text: string | null, role: Role, sees: readonly string[]): void => {
    if (text !== null) fields.push({ path, label, text, role, sees });
  };
  function addClauses(path: Path, owner: string, clauses: Clauses, sees: readonly string[]): void {
    add(
      `${path}.repeat.first`,
      `Start of the range of ${owner}`,
      clauses.repeat?.first ?? null,
      "whole",
      sees,
    );
    add(`${path}.repeat.last`, `End of the range of ${owner}`, clauses.repeat?.last ?? null, "whole", sees);
    add(`${path}.when`, `Condition of ${owner}`, clauses.when, "whole", within(clauses, sees));
  }
  function addMoves(
    list: Path,
    moves: readonly Move[],
    nameOf: (k: number) => string,
    sees: readonly string[],
  ): void {
    for (const [k, move] of moves.entries()) {
      const [path, inner] = [`${list}.${k}`, within(move, sees)];
      for (const [v, variable] of move.end === null ? formulas.variables.entries() : [])
        add(
          `${path}.to.${v}`,
          `New ${variable || "value"} in ${nameOf(k)}`,
          move.to[v] ?? "",
          "whole",
          inner,
        );
      add(`${path}.chance`, `Chance of ${nameOf(k)}`, move.chance, "chance", inner);
      addClauses(path, nameOf(k), move, sees);
    }
  }

  const sees = [...formulas.variables];
  for (const [k, { name, value }] of formulas.shorthands.entries()) {
    add(`shorthands.${k}.value`, `Shorthand ${name}`, value, "amount", [...sees]);
    sees.push(name);
  }
  addMoves("start", formulas.start, (k) => `start ${k + 1}`, []);
  add("reward", "Reward", formulas.reward, "amount", sees);
  add("mayStop", "Condition for stopping", formulas.mayStop, "whole", sees);
  for (const [k, action] of formulas.actions.entries()) {
    const [path, owner, inner] = [`actions.${k}`, `action ${quote(action.name)}`, within(action, sees)];
    add(`${path}.cost`, `Cost of ${owner}`, action.cost, "amount", inner);
    addClauses(path, owner, action, sees);
    addMoves(`${path}.moves`, action.moves, (move) => `move ${move + 1} of ${owner}`, inner);
  }
  for (const [k, { name, reward }] of formulas.ends.entries())
    add(`ends.${k}.reward`, `Reward of the end ${quote(name)}`, reward, "amount", []);
  return fields;
}
