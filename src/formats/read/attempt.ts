import { readText } from "./read.ts";
import { readBytes } from "./read-bytes.ts";
import { type Choices, InputError, type Offer, type Reading } from "./reading.ts";

/** Something dropped, pasted or chosen. Pasted text has no name. */
export interface Incoming {
  readonly name: string;
  readonly content: Uint8Array | string;
}

/** A reading or a refusal, as plain data that can leave the worker. */
export type Attempt =
  | { readonly reading: Reading; readonly error?: undefined }
  | { readonly reading?: undefined; readonly error: { readonly message: string; readonly offer: Offer } };

/** A table has no name of its own, so it takes its file's. */
export async function attempt({ name, content }: Incoming, choices: Choices): Promise<Attempt> {
  try {
    const reading =
      typeof content === "string" ? readText(content, choices) : await readBytes(content, choices);
    const title = reading.draft.name || (/\.json$/i.test(name) ? "" : name.replace(/\.\w+$/, ""));
    return { reading: { ...reading, draft: { ...reading.draft, name: title } } };
  } catch (error) {
    if (error instanceof InputError) return { error: { message: error.message, offer: error.offer } };
    throw error;
  }
}
