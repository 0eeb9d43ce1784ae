import SolverWorker from "./solver.worker.ts?worker&inline";

/** Stands in for spawn.ts in the single-file build, which has no URL to load a worker from. */
export const spawnWorker = (): Worker => new SolverWorker();
