import ReaderWorker from "./reader.worker.ts?worker&inline";

/** Stands in for spawn-reader.ts in the single-file build. */
export const spawnReader = (): Worker => new ReaderWorker();
