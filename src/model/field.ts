import {
  add,
  compare,
  divide,
  multiply,
  type Rational,
  ratio,
  reduce,
  subtract,
  toNumber,
} from "./rational.ts";

/** Arithmetic as a value, so that one algorithm serves both floats and exact fractions. */
export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  of(value: Rational): T;
  toNumber(value: T): number;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  compare(a: T, b: T): number;
  /** Adds factor × vector at these indices. The inner loop of elimination, so each field has its own. */
  addMultiple(into: T[], factor: T, vector: readonly T[], indices: readonly number[]): void;
  /** Equal, as far as this arithmetic can tell after a long computation. */
  same(a: T, b: T): boolean;
}

export const floats: Field<number> = {
  zero: 0,
  one: 1,
  of: toNumber,
  toNumber: (value) => value,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  compare: (a, b) => Math.sign(a - b),
  addMultiple(into, factor, vector, indices) {
    for (const j of indices) into[j] += factor * vector[j];
  },
  same: (a, b) => Math.abs(a - b) <= 1e-10 * Math.max(Math.abs(a), Math.abs(b)),
};

export const rationals: Field<Rational> = {
  zero: ratio(0),
  one: ratio(1),
  of: (value) => value,
  toNumber,
  add,
  subtract,
  multiply,
  divide,
  compare,
  addMultiple(into, factor, vector, indices) {
    for (const j of indices) into[j] = reduce(add(into[j], multiply(factor, vector[j])));
  },
  same: (a, b) => compare(a, b) === 0,
};

/** For long chains of operations, in which unreduced fractions would double in length at every step. */
export const reducedRationals: Field<Rational> = {
  ...rationals,
  add: (a, b) => reduce(add(a, b)),
  divide: (a, b) => reduce(divide(a, b)),
};

export const total = <T>(field: Field<T>, terms: readonly T[]): T => terms.reduce(field.add, field.zero);
export const isPositive = <T>(field: Field<T>, value: T): boolean => field.compare(value, field.zero) > 0;
