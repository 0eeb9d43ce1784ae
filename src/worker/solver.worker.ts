import { expose, type ProxyMarked, proxy, transfer } from "comlink";
import { Engine, type Update } from "./engine.ts";
import { loadHighs } from "./load-highs.ts";

export interface Listener {
  onProgress(share: number): void;
  onUpdate(update: Update): void;
}

/** The walk is done with these, so they can move to the page. Copies would double the memory that a long curve takes. */
function spentBuffers({ pieces = [] }: Update): Transferable[] {
  const vectors = new Set(pieces.flatMap(({ premiums, start }) => [premiums, start.visits]));
  return [...vectors].flatMap((vector) =>
    vector instanceof Float64Array ? (vector.buffer as ArrayBuffer) : [],
  );
}

const api = {
  async start(wasmUrl: string, listener: Listener): Promise<Engine & ProxyMarked> {
    const highs = await loadHighs(wasmUrl, (share) => listener.onProgress(share));
    return proxy(new Engine(highs, (update) => listener.onUpdate(transfer(update, spentBuffers(update)))));
  },
  ping(): void {},
};

export type WorkerApi = typeof api;

expose(api);
