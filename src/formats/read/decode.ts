import { plural } from "../../model/display.ts";
import {
  codePagesOf,
  decodeAs,
  decoderFor,
  encodingQuestion,
  WESTERN,
  westernCharacter,
} from "./code-pages.ts";
import { refuseBinary } from "./other-formats.ts";
import type { InputError, Survey } from "./reading.ts";

export interface Decoded {
  readonly text: string;
  readonly notices: readonly string[];
  readonly survey?: Survey;
  /** Set if the encoding is in doubt. The text is then right only where it is ASCII. */
  readonly question?: InputError;
}

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, k) => bytes[k] === byte);

function wideEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  // With no mark, digits and separators give UTF-16 away by their zero bytes.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 2000);
  for (const [k, byte] of sample.entries()) if (byte === 0) zeros[k % 2]++;
  if (Math.max(...zeros) <= sample.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 4) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

const MOST_STRAYS = 1000;

/** UTF-8 with a few bytes of another encoding in it; null if there is too little UTF-8 to say so. */
function mendedUtf8(bytes: Uint8Array): Decoded | null {
  const strays: number[] = [];
  let sound = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const tail = bytes[at] < 0xc2 || bytes[at] > 0xf4 ? 0 : bytes[at] < 0xe0 ? 1 : bytes[at] < 0xf0 ? 2 : 3;
    let k = 1;
    while (k <= tail && bytes[at + k] >> 6 === 2) k++;
    if (tail && k > tail) [sound, at] = [sound + 1, at + tail];
    else if (strays.push(at) > MOST_STRAYS) return null;
  }
  const isMarked = startsWith(bytes, 0xef, 0xbb, 0xbf);
  if (!strays.length || (!isMarked && sound < (strays.length === 1 ? 1 : 3 * strays.length))) return null;
  const decoder = new TextDecoder();
  const pieces = [...strays, bytes.length].map(
    (end, k) =>
      decoder.decode(bytes.subarray((strays[k - 1] ?? -1) + 1, end)) +
      (end < bytes.length ? westernCharacter(bytes[end]) : ""),
  );
  const line = bytes.subarray(0, strays[0]).reduce((count, byte) => count + Number(byte === 10), 1);
  return {
    text: pieces.join(""),
    notices: [
      `The file is UTF-8 but for ${plural(strays.length, "stray byte")}, read as Windows-1252. Check line ${line}.`,
    ],
  };
}

/** `chosen` is the encoding that the user has named. */
export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  const wide = wideEncoding(bytes);
  if (!wide && !chosen) refuseBinary(bytes);
  const unicode = wide ? decodeAs(wide, bytes) : strictUtf8(bytes);
  if (unicode !== null) return { text: chosen ? decodeAs(chosen, bytes) : unicode, notices: [] };
  const { encodings, sure } = codePagesOf(bytes);
  const mended = mendedUtf8(bytes);
  const offered = mended ? [["utf-8", ""] as const, ...encodings] : encodings;
  const encoding = chosen ? decoderFor(chosen).encoding : mended ? "utf-8" : sure;
  if (!encoding)
    return { text: decodeAs(WESTERN, bytes), notices: [], question: encodingQuestion(encodings) };
  const survey = { encodings: offered, encoding };
  if (mended && encoding === "utf-8") return { ...mended, survey };
  const notices = chosen
    ? []
    : [
        `The file is not UTF-8, so it was read as ${encoding.replace(/^w/, "W")}. Check any names that are not in plain letters.`,
      ];
  return { text: decodeAs(encoding, bytes), notices, survey };
}
