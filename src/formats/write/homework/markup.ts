import type { Table } from "../../../analysis/exercises/statement.ts";

/** Any text, as text, in an element or in a quoted attribute. */
export const htmlText = (text: string): string =>
  text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`).replace(/[^\P{Cc}\s]/gu, "\ufffd");

/** An element round markup. */
export const element = (tag: string, markup: string | readonly string[], attributes = ""): string =>
  `<${tag}${attributes && ` ${attributes}`}>${typeof markup === "string" ? markup : markup.join("\n")}</${tag}>`;

/** An element round text. */
export const textIn = (tag: string, text: string, attributes = ""): string =>
  element(tag, htmlText(text), attributes);

export function htmlTable({ head, rows }: Table): string {
  const row = (cells: readonly string[], tag: string): string =>
    element("tr", cells.map((cell) => textIn(tag, cell)).join(""));
  return element("table", [
    element("thead", row(head, "th")),
    element(
      "tbody",
      rows.map((cells) => row(cells, "td")),
    ),
  ]);
}
