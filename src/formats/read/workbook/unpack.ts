import { Inflate, strFromU8, strToU8, zipSync } from "fflate";
import { LIMITS } from "../../../model/limits.ts";
import { progress } from "../progress.ts";
import { InputError } from "../reading.ts";

/** Deflate expands a thousandfold at most, so a slice of this size cannot overshoot the limit by much. */
const SLICE = 4096;

const OTHER_ARCHIVES: readonly (readonly [RegExp, string])[] = [
  [/^content\.xml$/, "an OpenDocument file (.ods or .odt)"],
  [/^xl\/workbook\.bin$/, "a binary workbook (.xlsb)"],
  [/^word\//, "a Word document"],
  [/^ppt\//, "a PowerPoint file"],
  [/\.iwa$/, "a Numbers or Pages file"],
  [/\.npy$/, "a NumPy archive (.npz)"],
];

export const damaged = (): InputError =>
  new InputError(
    "The workbook is damaged or cut off. Save it again as .xlsx or CSV, or copy its cells and paste them.",
  );

const tooLarge = (): InputError =>
  new InputError(
    "The workbook unpacks to more than the limit of 20 MB. Save the one sheet as CSV, or in a workbook of its own.",
  );

interface Entry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly bytes: Uint8Array;
}

/** From the archive's directory. fflate's own listing would trust the sizes written there, which may lie. */
function entriesOf(archive: Uint8Array): Entry[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.byteLength);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = archive.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const entries: Entry[] = [];
  for (
    let at = long(end + 16);
    long(at) === 0x02014b50;
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  ) {
    const header = long(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = strFromU8(archive.subarray(at + 46, at + 46 + short(at + 28)));
    entries.push({
      name,
      isDeflated: short(at + 10) === 8,
      bytes: archive.subarray(start, start + long(at + 20)),
    });
  }
  return entries;
}

/** The text of each part of a workbook that its cells need, within the limit on what they really inflate to. */
export function unpack(archive: Uint8Array): Map<string, string> {
  const entries = entriesOf(archive);
  if (!entries.some(({ name }) => name === "xl/workbook.xml")) {
    const kind = OTHER_ARCHIVES.find(([pattern]) => entries.some(({ name }) => pattern.test(name)))?.[1];
    throw new InputError(
      kind
        ? `This is ${kind}, which is not read. Save the table as .xlsx or CSV, or copy its cells and paste them.`
        : "This is a zip archive, which is not read. Unpack it, and open the file inside.",
    );
  }
  const needed = entries.filter(({ name }) =>
    /^xl\/(?!theme|drawings|charts\/|pivot|calcChain|externalLinks).*\.(?:xml|rels)$/.test(name),
  );
  let [size, packed] = [0, 0];
  const parts = needed.map(({ name, isDeflated, bytes }): [string, string] => {
    const [decoder, pieces] = [new TextDecoder(), [] as string[]];
    const keep = (piece: Uint8Array): void => {
      size += piece.length;
      if (size > LIMITS.fileBytes) throw tooLarge();
      pieces.push(decoder.decode(piece, { stream: true }));
    };
    const inflate = new Inflate(keep);
    // Entries may overlap, so their sum is not bounded by the archive's size.
    if (packed + bytes.length > LIMITS.fileBytes) throw tooLarge();
    if (!isDeflated) keep(bytes);
    for (let at = 0; isDeflated && at < bytes.length; at += SLICE) {
      progress("unpacking", (packed + at) / Math.max(archive.length, packed + bytes.length));
      inflate.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    }
    packed += bytes.length;
    return [name, pieces.join("")];
  });
  return new Map(parts);
}

/** Not compressed, so that whoever reads it next starts no workers of its own. */
export const repack = (parts: ReadonlyMap<string, string>): ArrayBuffer =>
  zipSync(Object.fromEntries([...parts].map(([name, text]) => [name, strToU8(text)])), { level: 0 })
    .buffer as ArrayBuffer;
