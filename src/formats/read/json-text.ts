import { printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS, sizeProblem } from "../../model/limits.ts";
import { quote } from "../../model/number-text.ts";
import { JsonNumber } from "./json-value.ts";
import { InputError } from "./reading.ts";

const MOST_DEPTH = 20;
/** More than a model at the limits has, with an action for each transition. */
const MOST_VALUES = 10 * LIMITS.transitions;
const LONGEST_GAP = 10_000;

/** The parser takes some thirty bytes for each space in a run, so very long runs are cut. */
function withoutLongGaps(text: string): string {
  const pieces: string[] = [];
  let [from, gap, inString] = [0, 0, false];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at];
    if (!inString && (character === " " || character === "\t")) {
      gap++;
      continue;
    }
    if (gap > LONGEST_GAP) {
      pieces.push(text.slice(from, at - gap + 1));
      from = at;
    }
    gap = 0;
    if (character === '"') inString = !inString;
    else if (character === "\n") inString = false;
    else if (character === "\\" && inString) at++;
  }
  return pieces.join("") + text.slice(from);
}

/** Like JSON.parse, but it keeps digits, refuses repeated keys, and names the line of a fault. */
export function parseJson(source: string): unknown {
  const text = withoutLongGaps(source);
  let count = 0;
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = "";
  const put = (value: unknown): void => {
    if (++count > MOST_VALUES) throw new InputError(sizeProblem(0, count) ?? "");
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: unknown[] | Record<string, unknown>): void => {
    // An object takes more memory than a number.
    count += 2;
    put(container);
    if (open.push(container) > MOST_DEPTH)
      throw new InputError("This JSON is nested too deeply to be a model.");
  };
  visit(
    text,
    {
      // No prototype, so that "__proto__" is a key like any other.
      onObjectBegin: () => begin(Object.create(null)),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        if (name in open[open.length - 1]) {
          throw new InputError(
            `Line ${line + 1}: the key ${quote(name)} appears twice in one object. Keep one.`,
          );
        }
        key = name;
      },
      onLiteralValue: (value, offset, length) =>
        put(typeof value === "number" ? new JsonNumber(text.slice(offset, offset + length)) : value),
      onError(code, _offset, _length, line, character) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw new InputError(`Line ${line + 1}, column ${character + 1} is not valid JSON: ${cause}.`);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
