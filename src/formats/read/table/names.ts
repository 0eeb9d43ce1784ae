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

const HEADINGS = {
  from: /^(?:states?|from|fromstate|statefrom|source|src|origin|current(?:state)?|name|from[/\\]to)$/,
  action: /^(?:actions?|decision)$/,
  initial: /^(?:initial(?:prob(?:ability)?|distribution)?|beta|β)$/,
  reward: /^(?:rewards?|payoff)$/,
  cost: /^costs?$/,
  to: /^(?:to|tostate|stateto|next|nextstate|target|destination|dest|dst|successor)$/,
  probability: /^(?:p|prob|probability|transitionprob(?:ability)?|chance|weight|counts?|frequency)$/,
} as const;

export type Heading = keyof typeof HEADINGS;

/** What a header cell calls its column. A unit or symbol in brackets is ignored. */
export function headingOf(cell: string): Heading | undefined {
  const word = folded(cell.slice(0, 60).replace(/\(.*\)|-/g, ""));
  return (Object.keys(HEADINGS) as Heading[]).find((heading) => HEADINGS[heading].test(word));
}
