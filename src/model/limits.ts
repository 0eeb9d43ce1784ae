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
  operations: 10_000_000,
  parameters: 50,
} as const;

/** Says which limit a model of this size passes, if any. */
export function sizeProblem(states: number, transitions: number): string | null {
  if (states > LIMITS.states) return "The model has more states than the limit of 2,000.";
  if (transitions > LIMITS.transitions) return "The model has more transitions than the limit of 200,000.";
  return null;
}
