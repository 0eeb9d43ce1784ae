import type { FormulaAction, Formulas, Move } from "./formulas.ts";

function withValue(whole: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const changed = withValue((whole as Record<string, unknown>)[key], rest, value);
  if (!Array.isArray(whole)) return { ...(whole as object), [key]: changed };
  // A move has no value yet for a variable that was named after it was made.
  const at = Number(key);
  return Array.from({ length: Math.max(whole.length, at + 1) }, (_, k) =>
    k === at ? changed : (whole[k] ?? ""),
  );
}

/** `path` is the keys that lead to the part, such as "actions.0.cost". */
export const setPart = (formulas: Formulas, path: string, value: unknown): Formulas =>
  withValue(formulas, path.split("."), value) as Formulas;

export const NEW_MOVE: Move = { end: null, to: [], chance: "", when: null, repeat: null };

export const newAction = (name: string): FormulaAction => ({
  name,
  cost: "",
  when: null,
  repeat: null,
  moves: [NEW_MOVE],
});

function mapMoves(formulas: Formulas, change: (move: Move) => Move): Formulas {
  return {
    ...formulas,
    start: formulas.start.map(change),
    actions: formulas.actions.map((action) => ({ ...action, moves: action.moves.map(change) })),
  };
}

/** Each move keeps its value for a variable that keeps its name, or failing that its place. */
export function setVariables(formulas: Formulas, variables: readonly string[]): Formulas {
  const before = formulas.variables;
  const sources = variables.map((name, k) =>
    before.includes(name) && variables.indexOf(name) === k
      ? before.indexOf(name)
      : variables.includes(before[k])
        ? -1
        : k,
  );
  // While the field is empty, the moves keep what they have for the name that is about to be typed.
  if (variables.length === 0) return { ...formulas, variables };
  return mapMoves({ ...formulas, variables }, (move) => ({
    ...move,
    to: sources.map((k) => move.to[k] ?? ""),
  }));
}

export function renameEnd(formulas: Formulas, index: number, name: string): Formulas {
  const before = formulas.ends[index].name;
  const renamed = setPart(formulas, `ends.${index}.name`, name);
  const shared = formulas.ends.some((end, k) => k !== index && end.name === before);
  return shared
    ? renamed
    : mapMoves(renamed, (move) => (move.end === before ? { ...move, end: name } : move));
}
