// A model told in formulas, as typed. A blank field has its default, and a null clause is not in use.

/** One copy for each whole number from `first` to `last`. */
export interface Repeat {
  readonly name: string;
  readonly first: string;
  readonly last: string;
}

export interface Clauses {
  readonly when: string | null;
  readonly repeat: Repeat | null;
}

export interface Move extends Clauses {
  /** The name of the end that it leads to, in place of new values. */
  readonly end: string | null;
  /** The new value of each variable, in their order. Blank keeps the old one. */
  readonly to: readonly string[];
  readonly chance: string;
}

export interface FormulaAction extends Clauses {
  readonly name: string;
  readonly cost: string;
  readonly moves: readonly Move[];
}

export interface Formulas {
  readonly variables: readonly string[];
  readonly shorthands: readonly { readonly name: string; readonly value: string }[];
  readonly start: readonly Move[];
  readonly reward: string;
  readonly mayStop: string | null;
  readonly actions: readonly FormulaAction[];
  readonly ends: readonly { readonly name: string; readonly reward: string }[];
}

export interface Parameter {
  readonly name: string;
  readonly value: string;
  /** These shape its slider, and nothing else. */
  readonly range?: readonly [low: string, high: string];
  readonly step?: string;
  readonly label?: string;
}
