import { expose, type ProxyMarked, proxy, transfer } from "comlink";
import { buffersOf } from "../solver/curve.ts";
import { Engine, type Update } from "./engine.ts";
import { loadHighs } from "./load-highs.ts";

export interface Listener {
  onProgress(share: number): void;
  onUpdate(update: Update): void;
}

const api = {
  async start(wasmUrl: string, listener: Listener): Promise<Engine & ProxyMarked> {
    const highs = await loadHighs(wasmUrl, (share) => listener.onProgress(share));
    // The walk is done with the pieces that it sends, so they move to the page and are not copied.
    return proxy(
      new Engine(highs, (update) => listener.onUpdate(transfer(update, buffersOf(update.pieces ?? [])))),
    );
  },
  ping(): void {},
};

export type WorkerApi = typeof api;

expose(api);
