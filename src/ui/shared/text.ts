/** Keeps the end too, since long names often differ only there. */
export function shorten(text: string, most: number): string {
  const letters = [...text];
  const tail = Math.floor(most / 3);
  return letters.length > most
    ? `${letters.slice(0, most - tail - 1).join("")}…${letters.slice(-tail).join("")}`
    : text;
}

/** A generous estimate for the page's font. Measuring would make layouts depend on when the font arrives. */
export const textWidth = (text: string, fontSize: number): number =>
  fontSize *
  [...text].reduce(
    (ems, letter) =>
      ems +
      (letter > "\u2e7f" ? 1 : /[ .,:/il]/.test(letter) ? 0.36 : /[\d%MWmw-]/.test(letter) ? 0.66 : 0.6),
    0,
  );

export const classes = (...names: (string | false | null | undefined)[]): string =>
  names.filter(Boolean).join(" ");
