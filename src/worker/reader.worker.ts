import { expose } from "comlink";
import { type Attempt, attempt, type Incoming } from "../formats/read/attempt.ts";
import { pastedCells } from "../formats/read/pasted-cells.ts";
import { watchProgress } from "../formats/read/progress.ts";
import type { Choices } from "../formats/read/reading.ts";

const api = {
  attempt(incoming: Incoming, choices: Choices): Promise<Attempt> {
    watchProgress((share) => self.postMessage({ share }));
    return attempt(incoming, choices);
  },
  pastedCells,
};

export type ReaderApi = typeof api;

expose(api);
