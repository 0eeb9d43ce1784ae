// Reads the working as a student would: from its printed text alone, with none of the product's code.
import Fraction from "fraction.js";

const TOKEN = /\d+\/\d+|\d+(?:\.\d+)?(?:e−?\d+)?|[WMxywδ]\([^)]*\)|\S/g;
const SYMBOL = /^[WMxywδ]\(/;

function literal(text) {
  const [digits, exponent = "0"] = text.split("e");
  return new Fraction(digits).mul(new Fraction(10).pow(Number(exponent.replace("−", "-"))));
}

/** The value of one side, and the size of the terms that it came from. */
function evaluate(text, known) {
  const tokens = text.match(TOKEN);
  let size = 0;
  function factor() {
    const token = tokens.shift();
    if (token === "−") return factor().neg();
    if (token !== "(") {
      if (SYMBOL.test(token) && !known.has(token)) throw new Error(`${token} is never given: ${text}`);
      const value = SYMBOL.test(token) ? known.get(token) : literal(token);
      size = Math.max(size, Math.abs(value.valueOf()));
      return value;
    }
    const inside = sum();
    if (tokens.shift() !== ")") throw new Error(`Unclosed bracket: ${text}`);
    return inside;
  }
  function product() {
    let value = factor();
    while (tokens[0] === "×" || tokens[0] === "÷")
      value = tokens.shift() === "×" ? value.mul(factor()) : value.div(factor());
    return value;
  }
  function sum() {
    let value = product();
    while (tokens[0] === "+" || tokens[0] === "−")
      value = tokens.shift() === "+" ? value.add(product()) : value.sub(product());
    return value;
  }
  const value = sum();
  if (tokens.length) throw new Error(`Left over: ${text}`);
  return { value, size };
}

const isNumber = (text) => /^−?[\d./e−]+$/.test(text);

function lineOf(text) {
  const [name, ...rest] = text.trim().split(/ ([=≈]) /);
  const sides = rest.flatMap((side, k) => (k % 2 ? { side, rounded: rest[k - 1] === "≈" } : []));
  const result = sides.find(({ side }) => isNumber(side));
  return { text, name, sides, rounded: result?.rounded, result: result && evaluate(result.side).value };
}

/** The lines of arithmetic in each step. `of(name)` lists the results that have that name. */
export const stepsIn = (text) =>
  text
    .split(/^(?=Step \d)/m)
    .slice(1)
    .map((step) => {
      const lines = step.match(/^ {6}\S.*/gm).map(lineOf);
      const of = (name) => lines.flatMap((line) => (line.name === name && line.result ? line.result : []));
      return { text: step.replace(/\s+/g, " "), lines, of };
    });

/** The lines that are not true: exactly across =, and to the printed digits across ≈. */
export function falseLines({ lines }) {
  const solved = lines.filter(({ name, result }) => SYMBOL.test(name) && result);
  const known = new Map(solved.map(({ name, result }) => [name, result]));
  const roundedNames = solved.flatMap(({ name, rounded }) => (rounded ? name : []));
  return lines.flatMap(({ text, name, sides }) => {
    const chain = SYMBOL.test(name) ? [{ side: name }, ...sides] : sides;
    const holds = chain.slice(1).every(({ side, rounded }, k) => {
      const [left, right] = [evaluate(chain[k].side, known), evaluate(side, known)];
      const both = chain[k].side + side;
      if (!rounded && !roundedNames.some((own) => both.includes(own))) return left.value.equals(right.value);
      // A rounded unknown cannot be given more digits, and nor can a difference that comes to nothing.
      const loose = /[WMxywδ]\(/.test(both) || right.value.equals(0);
      const scale = loose ? Math.max(left.size, right.size) : Math.abs(right.value.valueOf());
      return Math.abs(left.value.sub(right.value).valueOf()) <= 6e-3 * scale;
    });
    return holds ? [] : text;
  });
}
