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
};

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
        (PLAIN.test(letter)
          ? letter
          : `[U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`)
      );
    })
    .join("");
}
