import { blanked } from "../text/lines.ts";

export type Dialect = "python" | "r" | "matlab" | "julia" | "mathematica";

/** What gives each language away, with its weight. The first wins a tie. */
const SIGNS: readonly (readonly [Dialect, number, RegExp])[] = [
  ["python", 6, /^[ \t]*(?:import [\w.]+(?: as \w+)?[ \t]*$|from [\w.]+ import |>>> )/m],
  ["python", 6, /^[ \t]*(?:def \w+\(|for [\w, ()]{1,80} in .{1,200}:[ \t]*$)/m],
  ["python", 4, /\b(?:np|numpy|pd|sp|sympy|torch)\.\w+\(|\b(?:array|Matrix|tensor)\(\s{0,40}\[\s{0,40}\[/],
  ["python", 2, /\[\s{0,40}\[[^[\];]{1,20000}\]\s{0,40},|\{\s{0,40}(?:["'(]|\d+ ?:)|\bin range\(/],
  ["python", 1, /\[\s{0,40}\[[^[\];]{1,20000}\]\s{1,40}\[/],
  ["r", 6, /^[ \t]*(?:library|require|install\.packages|set\.seed)\(|%\*%|\bbyrow ?=/m],
  ["r", 5, /[\w\])] ?<-[ \t]*[\w.(]|\b(?:matrix|[rc]bind|list|array)\(\s{0,40}(?:\w+ ?= ?)?c\(/],
  ["r", 3, /[=(,] ?c\(|\b[rc]bind\(|\bmatrix\([\w.]/],
  [
    "julia",
    8,
    /^[ \t]*(?:using [A-Z]\w+(?:[,.:] ?\w+)*;?[ \t]*$|julia> )|\bprintln\(|\bDict\(|\bfor \w+ in \d+:\w/m,
  ],
  ["julia", 3, /[[ ;]\d+\/\/\d|^const \w+ = \[[^[]/m],
  [
    "matlab",
    5,
    /^[ \t]*(?:%[^>*\n]|>> |clear\b|clc\b|close all|function .{0,80}=)|\b(?:disp|fprintf|dtmc)\(|\(:, ?:/m,
  ],
  ["matlab", 2, /\[[^[\]]{1,20000};|;[ \t]*%|\] ?; ?\[/],
  ["matlab", 1, /(?<!\[\s{0,40})\[\s{0,40}[\w.(/-](?:[\w.(/-]{0,40}[ \t]{1,40}[\w.(]|[^[\]\n]{0,20000}\n)/],
  [
    "mathematica",
    5,
    /\{\s{0,40}\{[^{}:]{1,20000}\}\s{0,40},|\b(?:Matrix(?:Form|Power)|DiscreteMarkovProcess)\[/,
  ],
];

/** Enough to tell the language by. */
const SAMPLE = 60_000;

export function dialectOf(text: string): Dialect {
  const whole = text.slice(0, SAMPLE);
  // A comment may quote any language.
  const sample = whole.replace(/#.*|(?<=^[ \t]{0,40}%[^>*\n]).*/gm, "");
  const scores = new Map<Dialect, number>([["python", 0]]);
  for (const [dialect, weight, sign] of SIGNS)
    if (sign.test(sample)) scores.set(dialect, (scores.get(dialect) ?? 0) + weight);
  const [[best]] = [...scores].sort((a, b) => b[1] - a[1]);
  // Julia writes matrices as MATLAB does, but not comments.
  return best === "matlab" && (scores.get(best) ?? 0) < 5 && /^[ \t]*# /m.test(whole) ? "julia" : best;
}

/** Whether it has what only a program has, such as an import. */
export const isProgram = (text: string): boolean =>
  SIGNS.some(([, weight, sign]) => weight >= 5 && sign.test(text.slice(0, SAMPLE))) && !hasPrompts(text);

/** Of R Markdown, Quarto or a chat, only what is in fences is code. The lines keep their numbers. */
export function fencedCode(text: string): string {
  const parts = text.split(/^[ \t]{0,8}```.*$/m, 10_000);
  return parts.length < 3 ? text : parts.map((part, k) => (k % 2 ? part : blanked(part))).join("");
}

const PROMPT = /^(?:>{1,3}|julia>|octave:\d+>|sage:|(?:In|Out) ?\[\d*\](?::=|[:=]))(?: |$)/m;
const PROMPTS = new RegExp(`${PROMPT.source}|^(?:\\+| {0,6}\\.{3}:?) `, "gm");

const hasPrompts = (text: string): boolean => PROMPT.test(text);
export const withoutPrompts = (text: string): string => (hasPrompts(text) ? text.replace(PROMPTS, "") : text);

/** Whether two names may stand for one array, so that a change through either changes both. */
export const sharesArrays = (dialect: Dialect): boolean => dialect === "python" || dialect === "julia";

/** Whether arrays are stored by columns, and their last index counts the matrices. */
export const isColumnMajor = (dialect: Dialect): boolean => dialect !== "python" && dialect !== "mathematica";

export const firstIndex = (dialect: Dialect): number => (dialect === "python" ? 0 : 1);
