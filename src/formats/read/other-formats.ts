import { InputError } from "./reading.ts";

const SAVE = "Save the table as .xlsx or CSV, or copy its cells and paste them.";
const TYPE = "Type or paste the numbers instead.";

/** How each begins, with one character for each byte. */
const FORMATS: readonly (readonly [mark: RegExp, kind: string, fix: string])[] = [
  [/^\xd0\xcf.\xe0/, "an old Office file (.xls or .doc), or one with a password", SAVE],
  [/^%PDF-/, "a PDF", "Select the matrix in it, copy it and paste it here."],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(?:heic|avif))/s, "a picture", TYPE],
  [/^\x93NUMPY/, "a NumPy file (.npy)", "Write the matrix with numpy.savetxt."],
  [/^MATLAB \d\.\d MAT-file/, "a MATLAB data file (.mat)", "Write the matrix with writematrix."],
  [/^RD[AX]\d\n/, "an R data file", "Write the matrix with write.csv."],
  [
    /^(?:.\x8b[^ -~]|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar![^ -~])/s,
    "a compressed file, such as an archive or R’s .rds",
    "Unpack it, or write the matrix as CSV.",
  ],
  [/^\x80[^ -~\x80-\xff]/, "a Python pickle", "Write the matrix with numpy.savetxt."],
  [
    /^(?:\x89HDF|PAR1[^ -~]|SQLite format 3|\$FL2@|<stata_dta>)/,
    "a binary data file",
    "Write the matrix as CSV.",
  ],
  [/^\{\\rtf/, "a rich text file (.rtf)", SAVE],
  [/^(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|\?xml|svg|table)[\s>]/i, "a web page or an XML file", SAVE],
];

/** Names a format that is not read, so that it is never taken for a broken table. */
export function refuseOtherFormats(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const [, kind, fix] = FORMATS.find(([mark]) => mark.test(start)) ?? [];
  if (kind) throw new InputError(`This is ${kind}, which is not read. ${fix}`);
}

/** Text has few control characters. */
export function refuseBinary(bytes: Uint8Array): void {
  const sample = bytes.subarray(0, 2000);
  const controls = sample.filter((byte) => byte < 32 && (byte < 9 || byte > 13)).length;
  // An exported sheet may have anything in its names.
  const isSheet = /^\W{0,4}state\W{1,3}action/.test(String.fromCharCode(...sample.subarray(0, 20)));
  if (!isSheet && controls > 2 && controls > sample.length / 50)
    throw new InputError(`This is a binary file of a kind that is not read. ${SAVE}`);
}
