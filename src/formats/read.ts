import { checkByteCount, decode } from "./decode.ts";
import { readJson } from "./read-json.ts";
import { InputError, type Mends, type Reading } from "./reading.ts";
import { settle } from "./settle.ts";
import { readTable } from "./table/read-table.ts";
import { withMends, withoutEmptyRows, withPercentages } from "./whole-matrix.ts";

/** Reads any supported format, telling which by the content alone. */
export function readText(source: string, mends: Mends = {}, earlier: readonly string[] = []): Reading {
  checkByteCount(source.length);
  const text = source.replace(/^\ufeff+/, "");
  if (text.trim() === "") throw new InputError("The input is empty.");
  const isJson = /^\s*(?:\{|\/[/*][\s\S]*"format")/.test(text);
  const read = isJson ? readJson(text) : readTable(text);
  const mended = withMends({ ...read, notices: [...earlier, ...read.notices] }, mends);
  if (isJson) return settle(mends.transpose ? withoutEmptyRows(mended) : mended);
  return settle(withoutEmptyRows(withPercentages(mended)));
}

export function readBytes(bytes: Uint8Array, mends: Mends = {}): Reading {
  const { text, notices } = decode(bytes);
  return readText(text, mends, notices);
}
