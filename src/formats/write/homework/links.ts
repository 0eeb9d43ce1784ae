import type { Exercise } from "../../../analysis/exercises/homework.ts";
import { quote } from "../../../model/number-text.ts";
import { writeLink } from "../../link.ts";

export const PRACTICE_ONLY =
  "A link opens its variant in practice mode. The page can always solve it, so links are for practice and not for exams.";

function pageAt(address: string): URL | null {
  try {
    const url = new URL(address);
    url.hash = "";
    return ["http:", "https:", "file:"].includes(url.protocol) ? url : null;
  } catch {
    return null;
  }
}

export const addressError = (address: string): string | undefined =>
  pageAt(address)
    ? undefined
    : `${quote(address)} is not the address of a page. Write it in full, like https://example.edu/explorer/.`;

/** Whether links to this address work only on the lecturer's own computer. */
export function isLocalAddress(address: string): boolean {
  const url = pageAt(address);
  return url?.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(url?.hostname ?? "");
}

/** The address must have passed `addressError`. */
export const practiceLink = async ({ draft }: Exercise, address: string): Promise<string> =>
  `${pageAt(address)}#${await writeLink(draft, { view: "working", practice: "1" })}`;
