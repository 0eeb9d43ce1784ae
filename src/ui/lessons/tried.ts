import { InputError } from "../../formats/read/reading.ts";
import { FormulaError } from "../../formulas/error.ts";

export type Tried<T> =
  { readonly value: T; readonly fault?: undefined } | { readonly value?: undefined; readonly fault: string };

/** A fault in a lesson is shown where it is, and stops nothing else. */
export function tried<T>(work: () => T): Tried<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof FormulaError || error instanceof InputError) return { fault: error.message };
    throw error;
  }
}
