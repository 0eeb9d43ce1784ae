import { currentDraft } from "../../store/document.ts";

/** Saves a file named after the model. */
export function download(suffix: string, content: Blob | string): void {
  const stem =
    currentDraft()
      .name.toLowerCase()
      .replace(/[’']/g, "")
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "model";
  const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: stem + suffix }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Excel needs the byte-order mark to see that a file is UTF-8. */
export const downloadCsv = (suffix: string, text: string): void =>
  download(suffix, /[^\n -~]/.test(text) ? `\ufeff${text}` : text);
