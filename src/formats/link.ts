import { isSameSource, validateSource } from "../formulas/build.ts";
import type { Draft } from "../model/draft.ts";
import { budgetError, quote } from "../model/number-text.ts";
import { exampleById } from "./examples.ts";
import { parseJson } from "./read/json-text.ts";
import { readModelFile } from "./read/model-file.ts";
import { checkByteCount, InputError, type Reading } from "./read/reading.ts";
import { settle } from "./read/settle.ts";
import { withSettings } from "./settings.ts";
import { modelFile } from "./write/json.ts";

const LINK_VERSION = "1";
const DAMAGED = "The link is cut off or damaged. Ask for it again, or for the model as a file.";

const piped = (
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream | DecompressionStream,
): ReadableStream<Uint8Array<ArrayBuffer>> => new Blob([bytes]).stream().pipeThrough(through);

async function compress(text: string): Promise<string> {
  const bytes = new Uint8Array(
    await new Response(piped(new TextEncoder().encode(text), new CompressionStream("deflate"))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Stops at the size limit, however far the data would inflate. The format's checksum catches any damage. */
async function inflate(packed: string): Promise<string> {
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    const reader = piped(bytes, new DecompressionStream("deflate")).getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let count = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      count += chunk.value.length;
      checkByteCount(count);
      chunks.push(chunk.value);
    }
    return await new Blob(chunks).text();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

/** A pin that differs only in its parameters is those settings, and any other is a whole model. */
async function writePin(pin: Draft, draft: Draft): Promise<string> {
  const settings = (pin.parameters ?? []).map(({ name, value }) => `${name}=${value}`);
  const names = (own: Draft): string => (own.parameters ?? []).map(({ name }) => name).join();
  return settings.length &&
    isSameSource({ ...pin, parameters: draft.parameters }, draft) &&
    names(pin) === names(draft)
    ? settings.join(";")
    : compress(JSON.stringify(modelFile(pin)));
}

/** The fragment, without its "#". The model comes last, so that a cut-off link cannot pass for a whole one. */
export async function writeLink(
  draft: Draft,
  view: Readonly<Record<string, string>>,
  pins: readonly Draft[] = [],
): Promise<string> {
  const link = new URLSearchParams({ v: LINK_VERSION, ...view });
  for (const pin of pins) link.append("pin", await writePin(pin, draft));
  link.append("data", await compress(JSON.stringify(modelFile(draft))));
  return link.toString();
}

/** The earlier versions of `draft` that these values of "pin" hold. */
export const readPins = (pins: readonly string[], draft: Draft): Promise<Draft[]> =>
  Promise.all(
    pins.map(async (pin) =>
      pin.includes("=")
        ? withSettings(draft, pin.split(";"))
        : readModelFile(parseJson(await inflate(pin))).draft,
    ),
  );

async function linkedModel(link: URLSearchParams): Promise<Reading | null> {
  const [version, data, json, example] = ["v", "data", "model", "example"].map((key) => link.get(key));
  if (version && version !== LINK_VERSION) {
    throw new InputError(
      `The link has version ${quote(version)}, and this release reads version ${LINK_VERSION}. Update the explorer.`,
    );
  }
  if (json !== null) return readModelFile(parseJson(json));
  if (data !== null) return readModelFile(parseJson(await inflate(data)));
  if (version !== null && example === null && !link.has("lesson")) throw new InputError(DAMAGED);
  if (example === null) return null;
  const draft = exampleById(example);
  if (!draft)
    throw new InputError(`There is no example called ${quote(example)}. Choose one under Examples.`);
  return { draft, notices: [] };
}

/** The model that a link holds or names, at the link's α and settings; null if it has none. */
export async function readLink(fragment: string): Promise<Reading | null> {
  checkByteCount(fragment.length / 3);
  const link = new URLSearchParams(fragment);
  checkByteCount(link.get("model")?.length ?? 0);
  const reading = await linkedModel(link);
  if (!reading) return null;
  const alpha = link.get("alpha") ?? reading.draft.alpha;
  const error = budgetError(alpha);
  if (error) throw new InputError(`The link has alpha=${quote(alpha)}. ${error}`);
  return settle(
    { ...reading, draft: withSettings({ ...reading.draft, alpha }, link.getAll("set")) },
    validateSource,
  );
}
