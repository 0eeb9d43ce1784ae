import { proxy, type Remote, wrap } from "comlink";
import wasmUrl from "highs/runtime?url";
import type { Engine } from "./engine.ts";
import type { Listener, WorkerApi } from "./solver.worker.ts";
import { spawnWorker } from "./spawn.ts";

export interface ClientListener extends Listener {
  onReady(engine: Remote<Engine>): void;
  onFailure(message: string): void;
}

export interface Client {
  /** Reports a failure unless the worker shows a sign of life in time. A killed worker fires no event. */
  expectLife(withinMs: number): void;
  close(): void;
}

export const reasonOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/\.$/, "").slice(0, 200);

/** Starts a worker. After `close`, the listener hears nothing more from it. */
export function connect(listener: ClientListener): Client {
  let live: ClientListener | null = listener;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  const worker = spawnWorker();
  const api = wrap<WorkerApi>(worker);
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    live?.onFailure(
      event.message ? `The solver stopped (${event.message}).` : "The solver could not be loaded.",
    );
  });
  const relay: Listener = {
    onProgress: (share) => live?.onProgress(share),
    onUpdate: (update) => live?.onUpdate(update),
  };
  api.start(new URL(wasmUrl, location.href).href, proxy(relay)).then(
    (engine) => live?.onReady(engine as unknown as Remote<Engine>),
    (error) => live?.onFailure(`The solver could not be loaded (${reasonOf(error)}).`),
  );
  return {
    expectLife(withinMs) {
      if (deadline !== undefined) return;
      deadline = setTimeout(() => live?.onFailure("The solver has stopped answering."), withinMs);
      api.ping().then(() => {
        clearTimeout(deadline);
        deadline = undefined;
      });
    },
    close() {
      live = null;
      worker.terminate();
    },
  };
}
