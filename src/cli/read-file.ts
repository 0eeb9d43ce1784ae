import { createReadStream } from "node:fs";
import { readBytes } from "../formats/read/read-bytes.ts";
import { checkByteCount, InputError } from "../formats/read/reading.ts";
import { validateSource } from "../formulas/build.ts";
import type { Draft } from "../model/draft.ts";
import type { Model } from "../model/model.ts";
import { report } from "./arguments.ts";
import { choicesFrom, type ReadFlags } from "./choices.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Streams, so that an endless pipe is refused at the limit too. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let count = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      count += chunk.length;
      checkByteCount(count);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

export async function openModel(path: string, flags: ReadFlags): Promise<{ draft: Draft; model: Model }> {
  const choices = choicesFrom(flags);
  const { draft, notices } = await readBytes(await bytesOf(path), choices);
  for (const notice of notices) report(`Note: ${notice}`);
  const { model, problems } = validateSource(draft);
  if (!model) throw new InputError(problems[0].message);
  return { draft, model };
}
