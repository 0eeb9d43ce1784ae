import { printParseErrorCode, visit } from "jsonc-parser";
import { quote } from "../../model/number-text.ts";
import { JsonNumber } from "./json-value.ts";
import { InputError } from "./reading.ts";

const MOST_DEPTH = 20;

/** Like JSON.parse, but it keeps digits, refuses repeated keys, and names the line of a fault. */
export function parseJson(text: string): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = "";
  const put = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: unknown[] | Record<string, unknown>): void => {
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
