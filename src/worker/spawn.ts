import SolverWorker from "./solver.worker.ts?worker";
import workerUrl from "./solver.worker.ts?worker&url";

/** A sandboxed iframe has no origin, so it may not start a worker from a URL. A worker of its own may still import one. */
export function spawnWorker(): Worker {
  if (self.origin !== "null") return new SolverWorker();
  const loader = `importScripts(${JSON.stringify(new URL(workerUrl, location.href).href)})`;
  return new Worker(URL.createObjectURL(new Blob([loader], { type: "text/javascript" })));
}
