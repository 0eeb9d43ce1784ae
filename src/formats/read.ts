import { decode } from "./decode.ts";
import { readJson } from "./read-json.ts";
import { InputError, type Reading } from "./reading.ts";
import { settle } from "./settle.ts";

export function readText(text: string): Reading {
  if (text.trim() === "") throw new InputError("The input is empty.");
  return settle(readJson(text));
}

export function readBytes(bytes: Uint8Array): Reading {
  const { text, notices } = decode(bytes);
  const reading = readText(text);
  return { ...reading, notices: [...notices, ...reading.notices] };
}
