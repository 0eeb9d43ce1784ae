const GREEK =
  "alpha:α beta:β gamma:γ delta:δ epsilon:ε theta:θ lambda:λ mu:μ pi:π rho:ρ sigma:σ tau:τ omega:ω Sigma:Σ";
const LETTERS = new Map(GREEK.split(" ").map((pair) => pair.split(":") as [string, string]));
const LONGEST = 1000;

const STYLES =
  /\\(?:text(?:bf|it|rm|sf|tt|sc|style)?|math(?:rm|bf|it|sf)|boldsymbol|bm|emph|mbox|num|displaystyle|scriptstyle|bfseries|bf|it|rm|small|q?quad)(?![a-z])|\\[hv]?phantom\{[^{}]*\}|\\[,;:! ]|(?<!\\)[{}$]/g;

/** A cell's text as it would be typeset. */
export function latexCell(cell: string): string {
  const text = cell.trim();
  if (text.length > LONGEST || !/[\\{}$~]|--/.test(text)) return text;
  return text
    .replace(/\{,\}/g, ",")
    .replace(
      /(\d?)\s?\\(?:[dtsc]|nice)?frac\s*(?:\{([^{}]*)\}|(\d))\s*(?:\{([^{}]*)\}|(\d))/g,
      (_, whole, a, b, c, d) => `${whole && `${whole} `}${(a ?? b).trim()}/${(c ?? d).trim()}`,
    )
    .replace(/\s*\\over(?![a-z])\s*/g, "/")
    .replace(/\s?\\(?:times|cdot)\s*10\^/g, "e")
    .replace(/\\(?:diagbox|backslashbox)\{([^{}]*)\}\{([^{}]*)\}/, "$1/$2")
    .replace(STYLES, "")
    .replace(/\\([a-z]+)/gi, (command, name) => (name === "cdot" ? "·" : (LETTERS.get(name) ?? command)))
    .replace(/~/g, " ")
    .replace(/^---?$/, "–")
    .replace(/\\([%_&#${}])/g, "$1")
    .trim();
}
