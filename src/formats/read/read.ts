import { validateSource } from "../../formulas/build.ts";
import { withSettings } from "../settings.ts";
import { checkByteCount, decode } from "./decode.ts";
import { parseJson } from "./json-text.ts";
import { readModelFile } from "./model-file.ts";
import { InputError, type Mends, type Reading } from "./reading.ts";
import { settle } from "./settle.ts";
import { readTable } from "./table/read-table.ts";
import { withMends, withoutEmptyRows, withPercentages } from "./whole-matrix.ts";

/** A model file copied from Markdown comes in its code fence. The lines stay, so that errors give the right one. */
function withoutFence(text: string): string {
  const bare = text.trimEnd();
  return /^\s*```\w*\s+\{/.test(bare) && bare.endsWith("```")
    ? bare.slice(0, -3).replace(/```\w*/, "")
    : text;
}

/** Reads any supported format, telling which by the content alone. */
export function readText(source: string, mends: Mends = {}, earlier: readonly string[] = []): Reading {
  checkByteCount(source.length);
  const text = withoutFence(source.replace(/^\ufeff+/, ""));
  if (text.trim() === "") throw new InputError("The input is empty.");
  const isJson = /^\s*(?:\{|\/[/*][\s\S]*"format")/.test(text);
  const read = isJson ? readModelFile(parseJson(text)) : readTable(text);
  if (read.draft.formulas && (mends.normalize || mends.transpose))
    throw new InputError(
      "A model in formulas has no matrix to normalise or transpose. Mend its formulas instead.",
    );
  const mended = withMends(
    { ...read, draft: withSettings(read.draft, mends.set), notices: [...earlier, ...read.notices] },
    mends,
  );
  if (isJson) return settle(mends.transpose ? withoutEmptyRows(mended) : mended, validateSource);
  return settle(withoutEmptyRows(withPercentages(mended)));
}

export function readBytes(bytes: Uint8Array, mends: Mends = {}): Reading {
  const { text, notices } = decode(bytes);
  return readText(text, mends, notices);
}
