import type { Context } from "./context.ts";
import type { Value } from "./values.ts";

/** A call whose arguments have been worked out. */
export interface Invocation {
  readonly context: Context;
  readonly name: string;
  readonly line: number;
  readonly values: readonly Value[];
  /** The keyword of each value, or "". */
  readonly keywords: readonly string[];
}

/** Gives undefined if the call is not one that it can follow. */
export type Builtin = (call: Invocation) => Value | undefined;

export const positional = ({ values, keywords }: Invocation): Value[] =>
  values.filter((_, k) => !keywords[k]);

export const keyword = ({ values, keywords }: Invocation, pattern: RegExp): Value | undefined =>
  values[keywords.findIndex((word) => pattern.test(word))];

/** The arguments in the order of these parameters; undefined if there is any other. R lets a keyword be cut short. */
export function matched(call: Invocation, ...parameters: string[]): (Value | undefined)[] | undefined {
  const found: (Value | undefined)[] = parameters.map(() => undefined);
  for (const [k, word] of call.keywords.entries()) {
    if (!word) continue;
    const at = parameters.findIndex(
      (name) => name === word || (call.context.dialect === "r" && name.startsWith(word)),
    );
    if (at < 0) return undefined;
    found[at] = call.values[k];
  }
  for (const value of positional(call)) {
    if (!found.includes(undefined)) return undefined;
    found[found.indexOf(undefined)] = value;
  }
  return found.map((value) => (value?.kind === "nothing" ? undefined : value));
}

/** One entry for each of the names, which are separated by spaces. */
export const builtins = (table: Record<string, Builtin>): [string, Builtin][] =>
  Object.entries(table).flatMap(([names, builtin]) =>
    names.split(" ").map((name): [string, Builtin] => [name, builtin]),
  );
