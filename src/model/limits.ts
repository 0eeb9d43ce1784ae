export const LIMITS = {
  states: 2_000,
  transitions: 200_000,
  fileBytes: 20_000_000,
  numberCharacters: 100,
  exponent: 400,
  magnitude: 1e15,
  alpha: 1e9,
  formulaCharacters: 15_000,
  formulaDepth: 100,
  digits: 6_000,
  /** In the exact mean of the rewards over one row. */
  meanDigits: 50_000,
  operations: 10_000_000,
  parameters: 50,
  variables: 20,
  /** Shorthands, starts, actions, moves and ends together. */
  formLines: 1_000,
} as const;

/** Says which limit a model of this size passes, if any. */
export function sizeProblem(states: number, transitions: number): string | null {
  if (states > LIMITS.states) return "The model has more states than the limit of 2,000.";
  if (transitions > LIMITS.transitions) return "The model has more transitions than the limit of 200,000.";
  return null;
}

/** As `sizeProblem`, for a model in formulas. `lists` are its shorthands, starts and ends. */
export function formSizeProblem(
  variables: readonly unknown[],
  actions: readonly { readonly moves: readonly unknown[] }[],
  lists: readonly (readonly unknown[])[],
): string | null {
  if (variables.length > LIMITS.variables) return "The model has more variables than the limit of 20.";
  const lines = [...lists, actions, ...actions.map(({ moves }) => moves)].reduce(
    (count, list) => count + list.length,
    0,
  );
  return lines > LIMITS.formLines
    ? "The model has more shorthands, actions, moves and ends than the limit of 1,000. Repeat a move with “for”."
    : null;
}
