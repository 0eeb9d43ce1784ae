/** A spreadsheet would run these as formulas, the full-width signs in East Asian locales, or a reader would tidy them. */
const needsGuard = (name: string): boolean =>
  /^[=+\-@＝＋－＠'\s]|\s$/.test(name) || name !== name.normalize();

/** A leading apostrophe keeps a cell as text in a spreadsheet. */
export const guardName = (name: string): string => (needsGuard(name) ? `'${name}` : name);

/** Undoes `guardName`. Any other name is trimmed, and its accents composed so that one spelling has one form. */
export const nameIn = (cell = ""): string =>
  cell.startsWith("'") && needsGuard(cell.slice(1)) ? cell.slice(1) : cell.trim().normalize();

/** Blind to letter case, and to the spaces that R and pandas turn into dots or underscores. */
export const folded = (name: string): string =>
  name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+|\.(?!\d)/g, "");

/** pandas writes 3 as 3.0 in a column that has a gap. */
export const withoutZeroDecimals = (name: string): string => name.replace(/^(-?\d+)\.0+$/, "$1");

export const TO = /^(?:to[\s:_.]+|(?:→|->)\s*)(?=\S)/i;
export const FROM = /^from[\s:_.]+(?=\S)/i;

/** The same for all the ways in which a row and a column may spell one state. */
export const keyOf = (cell: string): string =>
  folded(withoutZeroDecimals(nameIn(cell).replace(TO, "").replace(FROM, "")).replace(/^X(?=\d)/, ""));

export const isTotal = (name: string): boolean =>
  /^(?:(?:row|col(?:umn)?|grand|check)?(?:sum|total)s?(?:check)?|all|check|[σ∑]|summe|gesamt|somme|suma)$/.test(
    folded(name.replace(/[:()]/g, "")),
  );

const HEADINGS = {
  from: /^(?:states?|from|fromstate|statefrom|source|src|origin|current(?:state)?|name|from[/\\]to)$/,
  action: /^(?:actions?|decision)$/,
  initial: /^(?:initial(?:prob(?:ability)?|distribution)?|beta|β)$/,
  reward: /^(?:rewards?|payoff|(?:stop(?:ping)?|terminal)reward)$/,
  cost: /^(?:running)?costs?$/,
  mayStop: /^(?:may|can)stop$/,
  discount: /^discount$/,
  to: /^(?:to|tostate|stateto|next|nextstate|newstate|target|destination|dest|dst|successor)$/,
  probability: /^(?:p|pr|prob|probability|transitionprob(?:ability)?|chance|weight|counts?|freq(?:uency)?)$/,
} as const;

export type Heading = keyof typeof HEADINGS;

/** What a header cell calls its column. A unit or symbol in brackets is ignored. */
export function headingOf(cell = ""): Heading | undefined {
  const word = folded(cell.slice(0, 60).replace(/\(.*\)|-/g, ""));
  return (Object.keys(HEADINGS) as Heading[]).find((heading) => HEADINGS[heading].test(word));
}

const LONGEST_COMPARED = 40;

/** The name less one letter of a longer word, in every way. Short words and numerals differ on purpose. */
function shortenings(name: string): string[] {
  const text = name.length > LONGEST_COMPARED ? "" : name.toLowerCase();
  return [...text.matchAll(/\p{L}{5,}/gu)].flatMap(({ 0: word, index }) =>
    Array.from(
      { length: word.length - 1 },
      (_, k) => text.slice(0, index + k + 1) + text.slice(index + k + 2),
    ),
  );
}

/** Finds the name that another is a slip for: one letter lost or added, or two swapped. */
export function misspellingIn(names: readonly string[]): (name: string) => string | undefined {
  const whole = new Map(names.map((name) => [name.toLowerCase(), name]));
  const short = new Map(names.flatMap((name) => shortenings(name).map((less) => [less, name] as const)));
  const letters = (name: string): string => [...name.toLowerCase()].sort().join("");
  return (name) =>
    short.get(name.toLowerCase()) ??
    shortenings(name)
      .map(
        (less) =>
          whole.get(less) ?? (letters(short.get(less) ?? "") === letters(name) ? short.get(less) : undefined),
      )
      .find(Boolean);
}
