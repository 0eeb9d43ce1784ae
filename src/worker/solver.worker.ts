import { expose, type ProxyMarked, proxy } from "comlink";
import { Engine, type Update } from "./engine.ts";
import { loadHighs } from "./load-highs.ts";

export interface Listener {
  onProgress(share: number): void;
  onUpdate(update: Update): void;
}

const api = {
  async start(wasmUrl: string, listener: Listener): Promise<Engine & ProxyMarked> {
    const highs = await loadHighs(wasmUrl, (share) => listener.onProgress(share));
    return proxy(new Engine(highs, (update) => listener.onUpdate(update)));
  },
  ping(): void {},
};

export type WorkerApi = typeof api;

expose(api);
