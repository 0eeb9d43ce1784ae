import type { Dialect } from "./dialect.ts";

export const STRENGTH = { loosest: 1, sum: 5, product: 6, sign: 9, power: 10 } as const;

const COMMON = new Map<string, number>([
  ...["&&", "||", "&", "|"].map((operator) => [operator, 2] as const),
  ...["==", "!=", "~=", "<", ">", "<=", ">="].map((operator) => [operator, 3] as const),
  ...["+", "-", ".+", ".-"].map((operator) => [operator, STRENGTH.sum] as const),
  ...["*", "/", ".*", "./", "//", "%", "@", "\\"].map((operator) => [operator, STRENGTH.product] as const),
  ...["^", "**", ".^"].map((operator) => [operator, STRENGTH.power] as const),
]);

const OWN: Record<Dialect, ReadonlyMap<string, number>> = {
  python: new Map(),
  r: new Map([
    [":", 8],
    ["|>", 7],
    ["~", 1],
  ]),
  matlab: new Map([[":", 4]]),
  julia: new Map([
    [":", 4],
    ["|>", 3],
    ["//", 7],
  ]),
  mathematica: new Map([
    ["//", 1],
    ["/.", 1],
    [".", 7],
  ]),
};

/** How tightly an operator binds, or 0 if this is none. */
export function strengthOf(symbol: string, dialect: Dialect): number {
  if (dialect === "r" && symbol.length > 1 && symbol[0] === "%") return 7;
  return OWN[dialect].get(symbol) ?? COMMON.get(symbol) ?? 0;
}

export const isAssignment = (symbol: string): boolean =>
  /^(?:<<?-|:=|\.?(?:\*\*|\/\/|[-+*/^@])?=)$/.test(symbol);

/** What joins a key to its value. */
export const isPairing = (symbol: string, dialect: Dialect): boolean =>
  symbol === "=>" ||
  (symbol === ":" && dialect === "python") ||
  (symbol === "->" && dialect === "mathematica");

export const isPipe = (symbol: string, dialect: Dialect): boolean =>
  symbol === "|>" || symbol === "%>%" || (symbol === "//" && dialect === "mathematica");
