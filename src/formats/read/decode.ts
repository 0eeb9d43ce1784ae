import { LIMITS } from "../../model/limits.ts";
import { InputError } from "./reading.ts";

export function checkByteCount(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError("The input is larger than the limit of 20 MB.");
}

function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, digits and separators give UTF-16 away by their zero bytes.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 2000);
  for (const [k, byte] of sample.entries()) if (byte === 0) zeros[k % 2]++;
  if (Math.max(...zeros) <= sample.length / 8) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Bytes 0x80 to 0x9f of Windows-1252, which some releases of Node decode as Latin-1 controls. */
const WINDOWS_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** How .xlsx and .ods files begin, and .xls files. */
const WORKBOOK_MARKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

export function decode(bytes: Uint8Array): { text: string; notices: string[] } {
  checkByteCount(bytes.length);
  if (WORKBOOK_MARKS.some((mark) => mark.every((byte, k) => bytes[k] === byte))) {
    throw new InputError(
      "This is a spreadsheet’s own file, or an archive. Save the sheet as CSV, or copy its cells and paste them.",
    );
  }
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), notices: [] };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), notices: [] };
  } catch {
    const text = new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (control) => WINDOWS_HIGH[control.charCodeAt(0) - 0x80]);
    return {
      text,
      notices: ["The file is not UTF-8, so it was read as Windows-1252. Check any accented names."],
    };
  }
}
