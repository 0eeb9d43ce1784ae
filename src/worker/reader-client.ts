import { type Remote, wrap } from "comlink";
import type { ReaderApi } from "./reader.worker.ts";
import { spawnReader } from "./spawn-reader.ts";

// Reading has a worker of its own, so that it can be ended at any moment and the solver never waits for it.

/** An idle worker is let go. After a long task that is at once, since the solver will need the memory that it took. */
const IDLE_MS = 20_000;
const LONG_TASK_MS = 500;

let reader: { readonly worker: Worker; readonly api: Remote<ReaderApi> } | null = null;
let giveUp: (() => void) | null = null;
let idle: ReturnType<typeof setTimeout> | undefined;

function endWorker(): void {
  reader?.worker.terminate();
  reader = null;
}

export const cancelReading = (): void => giveUp?.();

/** Gives undefined if it was cancelled. A new task cancels the one before it. */
export function inReader<T>(
  task: (api: Remote<ReaderApi>) => Promise<T>,
  onProgress: (share: number) => void,
): Promise<T | undefined> {
  cancelReading();
  clearTimeout(idle);
  if (!reader) {
    const worker = spawnReader();
    reader = { worker, api: wrap<ReaderApi>(worker) };
  }
  const { worker, api } = reader;
  const result = new Promise<T | undefined>((resolve, reject) => {
    giveUp = () => {
      endWorker();
      resolve(undefined);
    };
    worker.onmessage = ({ data }) => typeof data.share === "number" && onProgress(data.share);
    worker.onerror = (event) => {
      event.preventDefault();
      endWorker();
      reject(
        new Error(
          event.message
            ? `The reader stopped (${event.message}).`
            : "The reader could not be loaded. Try again.",
        ),
      );
    };
    task(api).then(resolve, reject);
  });
  const [own, startedAt] = [giveUp, performance.now()];
  return result.finally(() => {
    if (giveUp !== own) return;
    giveUp = null;
    idle = setTimeout(endWorker, performance.now() - startedAt > LONG_TASK_MS ? 0 : IDLE_MS);
  });
}
