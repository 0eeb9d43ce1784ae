import { decode } from "./decode.ts";
import { notebookCode } from "./notebook.ts";
import { refuseOtherFormats } from "./other-formats.ts";
import { readText } from "./read.ts";
import { type Choices, checkByteCount, type InputError, type Reading, surveyed } from "./reading.ts";

const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 6 && bytes[3] === bytes[2] + 1;

/** In a script, only the comments may need the encoding. In a table, a title or a heading could change the reading. */
function readDespite(question: InputError, text: string, choices: Choices): Reading {
  const code = text.replace(/[#%].*/g, "");
  if (/\P{ASCII}/u.test(code) || !/=|<-/.test(code)) throw question;
  return readText(text, choices);
}

/** Reads any file, telling its kind by the content alone. */
export async function readBytes(bytes: Uint8Array, choices: Choices = {}): Promise<Reading> {
  checkByteCount(bytes.length);
  if (isZip(bytes)) return (await import("./workbook/read-workbook.ts")).readWorkbook(bytes, choices);
  refuseOtherFormats(bytes);
  const { text, notices, survey, question } = decode(bytes, choices.encoding);
  if (question) return readDespite(question, text, choices);
  const code = notebookCode(text);
  const told =
    code === null
      ? notices
      : [...notices, "Read the notebook’s code cells as one script. Lines are counted in that."];
  return survey
    ? surveyed(survey, () => readText(code ?? text, choices, told))
    : readText(code ?? text, choices, told);
}
