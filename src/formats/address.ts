import { quote } from "../model/number-text.ts";

/** The page that links should lead to, without its fragment. Null if the text is not the address of one. */
export function pageAt(address: string): URL | null {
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
