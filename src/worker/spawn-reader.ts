import ReaderWorker from "./reader.worker.ts?worker";
import workerUrl from "./reader.worker.ts?worker&url";
import { sandboxedWorker } from "./sandboxed.ts";

export const spawnReader = (): Worker => sandboxedWorker(workerUrl) ?? new ReaderWorker();
