import { sandboxedWorker } from "./sandboxed.ts";
import SolverWorker from "./solver.worker.ts?worker";
import workerUrl from "./solver.worker.ts?worker&url";

export const spawnWorker = (): Worker => sandboxedWorker(workerUrl) ?? new SolverWorker();
