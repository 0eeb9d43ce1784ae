import { analyse } from "chardet";
import { listText } from "../../model/display.ts";
import { quote } from "../../model/number-text.ts";
import { InputError, type Survey } from "./reading.ts";

export const WESTERN = "windows-1252";

const OFFERED = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874].map((page) => `windows-${page}`),
  ...["iso-8859-2", "koi8-r", "ibm866", "macintosh", "shift_jis", "euc-jp", "gb18030", "big5", "euc-kr"],
];

/** Bytes 0x80 to 0x9f of Windows-1252, which some releases of Node decode as Latin-1 controls. */
const WINDOWS_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

export const westernCharacter = (byte: number): string =>
  WINDOWS_HIGH[byte - 0x80] ?? String.fromCharCode(byte);

export function decoderFor(name: string): TextDecoder {
  try {
    return new TextDecoder(
      name.replace(/^(?:cp|windows)(?=12\d\d|874)/i, "windows-").replace(/^cp932$/i, "shift_jis"),
    );
  } catch {
    throw new InputError(`There is no encoding ${quote(name)}. Choose from utf-8, ${OFFERED.join(", ")}.`, {
      question: "encoding",
    });
  }
}

export function decodeAs(name: string, bytes: Uint8Array): string {
  const decoder = decoderFor(name);
  // As a stream, since only that keeps those releases of Node from their short cut.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const MOST_SAMPLED = 4000;
const SEPARATORS = new Set([..." \t\n\r,;\"'"].map((sign) => sign.charCodeAt(0)));

/** Only the words that are not ASCII, since a table is mostly digits. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let [start, isForeign] = [0, false];
  for (let at = 0; at <= bytes.length && kept.length < MOST_SAMPLED; at++) {
    if (at < bytes.length && !SEPARATORS.has(bytes[at])) isForeign ||= bytes[at] > 127;
    else {
      if (isForeign) kept.push(...bytes.subarray(start, Math.min(at, start + 200)), 32);
      [start, isForeign] = [at + 1, false];
    }
  }
  return Uint8Array.from(kept);
}

/** Western words have an accent here and there. Another script, read as Western, is all accents, or has signs inside its words. */
const looksWestern = (words: string): boolean =>
  // Not case-insensitive, or s and k would count as foreign: ſ and the kelvin sign fold to them.
  !/\P{ASCII}{3}|(?:^| )(?:\P{ASCII}{2}|[\x81-\x9f‚ƒ„†‡ˆ‰‹›˜™][!-~]) |[A-Za-z][³¹¼¾¿¥£±¶][A-Za-z]|[A-Za-z][³¹¿]|[\x80-\x9f]/u.test(
    words,
  );

const SURE = 75;

/** Each encoding that makes text of these bytes, the likeliest first, and the one to take if that is beyond doubt. */
export function codePagesOf(bytes: Uint8Array): {
  encodings: NonNullable<Survey["encodings"]>;
  sure?: string;
} {
  const words = foreignWords(bytes);
  const aliases: Partial<Record<string, string>> = {
    "iso-8859-1": WESTERN,
    "iso-8859-7": "windows-1253",
    "iso-8859-8": "windows-1255",
    "iso-8859-9": "windows-1254",
  };
  const guesses = analyse(words).map(({ name, confidence }) => ({
    name: aliases[name.toLowerCase()] ?? name.toLowerCase(),
    confidence,
  }));
  const [best, next] = guesses.filter(
    ({ name }, k) => OFFERED.includes(name) && guesses.findIndex((guess) => guess.name === name) === k,
  );
  const isWestern = looksWestern(decodeAs(WESTERN, words));
  const ranked = [
    ...(isWestern ? [WESTERN] : []),
    ...guesses
      .map(({ name }) => name)
      .filter((name) => OFFERED.includes(name) && (isWestern || name !== WESTERN)),
    ...OFFERED,
  ];
  const encodings = [...new Set(ranked)].flatMap((name) => {
    const text = decodeAs(name, words);
    const sample = [...new Set(text.trim().split(" "))].join(" ").slice(0, 30);
    return /[\ufffd\x80-\x9f]/.test(text) && name !== WESTERN ? [] : [[name, sample] as const];
  });
  const isSure =
    best?.confidence >= SURE && best.confidence >= 2 * (next?.confidence ?? 0) && best.name !== WESTERN;
  return {
    encodings,
    sure: isWestern ? WESTERN : isSure && encodings[0][0] === best.name ? best.name : undefined,
  };
}

export const encodingQuestion = (encodings: NonNullable<Survey["encodings"]>): InputError =>
  new InputError(
    `The file is not UTF-8, and its encoding is in doubt. Choose the one that spells its names: ${listText(
      encodings.map(([name, sample]) => `${name} gives ${quote(sample)}`),
      5,
    )}.`,
    { question: "encoding", survey: { encodings } },
  );
