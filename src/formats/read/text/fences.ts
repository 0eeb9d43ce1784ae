import { blanked, replaced } from "./lines.ts";

// Markdown's code fences. The lines keep their numbers, so that errors give the right one.

export const withoutFences = (text: string): string =>
  /```|~~~/.test(text) ? replaced(text, /^ {0,8}(?:```|~~~)[^\n]{0,80}$/m, "") : text;

/** The first fenced block that holds an object, without the words around it. */
export function fencedModel(text: string): string | null {
  const fence = /```\w{0,20}(?=\s{1,200}\{)/.exec(text);
  if (!fence) return null;
  const start = fence.index + fence[0].length;
  const closing = /```[ \t]*$/gm;
  closing.lastIndex = start;
  return blanked(text.slice(0, start)) + text.slice(start, closing.exec(text)?.index);
}
