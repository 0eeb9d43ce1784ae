import { checkByteCount } from "../../formats/decode.ts";
import { openOwn } from "../../store/lesson.ts";
import { tell } from "../../store/messages.ts";

export async function openFile(file: File): Promise<void> {
  try {
    checkByteCount(file.size);
    const { readBytes } = await import("../../formats/read.ts");
    const { draft, notices } = readBytes(new Uint8Array(await file.arrayBuffer()));
    openOwn(draft);
    for (const notice of notices) tell("note", notice);
  } catch (error) {
    tell("error", `${file.name} was not opened. ${(error as Error).message}`);
  }
}
