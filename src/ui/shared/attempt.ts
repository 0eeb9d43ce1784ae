import { readBytes, readText } from "../../formats/read/read.ts";
import { InputError, type Mends, type Reading } from "../../formats/read/reading.ts";
import type { Incoming } from "../../store/dialog.ts";

export type Attempt =
  | { readonly reading: Reading; readonly error?: undefined }
  | { readonly reading?: undefined; readonly error: InputError };

/** A table has no name of its own, so it takes its file's. */
export function attempt({ name, content }: Incoming, mends: Mends): Attempt {
  try {
    const reading = typeof content === "string" ? readText(content, mends) : readBytes(content, mends);
    const title = reading.draft.name || (/\.json$/i.test(name) ? "" : name.replace(/\.\w+$/, ""));
    return { reading: { ...reading, draft: { ...reading.draft, name: title } } };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}
