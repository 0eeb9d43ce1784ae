const SPECIAL: Readonly<Partial<Record<string, string>>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': '\\texttt{"}',
  "`": "\\textasciigrave{}",
  "-": "{-}",
  "−": "$-$",
  "’": "'",
  "‘": "`",
  "“": "``",
  "”": "''",
  "–": "--",
  "—": "---",
  "…": "\\dots{}",
  "×": "$\\times$",
  "÷": "$\\div$",
  "·": "$\\cdot$",
  "≈": "$\\approx$",
  "≤": "$\\le$",
  "≥": "$\\ge$",
  "≠": "$\\ne$",
  "→": "$\\to$",
  "£": "\\pounds{}",
  "€": "\\texteuro{}",
};

const GREEK = new Map(
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega"
    .split(" ")
    .map((name, k) => [String.fromCodePoint(0x3b1 + k), name === "-" ? "o" : `$\\${name}$`]),
);

/** What pdflatex sets with its default fonts. */
const PLAIN = /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/;

/** Any text, as text. A character that pdflatex cannot set is written as its code point. */
export function latexText(text: string): string {
  return [...text]
    .map((letter) => {
      if ("{}$&#_%".includes(letter)) return `\\${letter}`;
      if (/\s/.test(letter)) return " ";
      return (
        SPECIAL[letter] ??
        GREEK.get(letter) ??
        (PLAIN.test(letter)
          ? letter
          : `[U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`)
      );
    })
    .join("");
}
