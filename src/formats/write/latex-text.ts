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

/** The accents and letters of other Latin alphabets that those fonts have too. */
const ACCENTS = new Map(
  [..."\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"].map((mark, k) => [
    mark,
    "`'^~=u.\"rHvc"[k],
  ]),
);
const LETTERS = new Map([..."łŁœŒı"].map((letter, k) => [letter, `{\\${["l", "L", "oe", "OE", "i"][k]}}`]));

function accented(letter: string): string | undefined {
  const [, base, mark] = /^([a-z])(.)$/i.exec(letter.normalize("NFD")) ?? [];
  return ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${base === "i" ? "\\i" : base}}` : LETTERS.get(letter);
}

const codePoint = (letter: string): string =>
  `[U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;

/** Any text, as text. A character that pdflatex cannot set is written as its code point. */
export function latexText(text: string): string {
  return [...text.normalize()]
    .map((letter) => {
      if ("{}$&#_%".includes(letter)) return `\\${letter}`;
      if (/\s/.test(letter)) return " ";
      return (
        SPECIAL[letter] ??
        GREEK.get(letter) ??
        (PLAIN.test(letter) ? letter : (accented(letter) ?? codePoint(letter)))
      );
    })
    .join("");
}
