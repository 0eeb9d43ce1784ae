import createHighs, { type Highs } from "highs";

/** Downloads the solver, reporting the share that has arrived. */
export async function loadHighs(wasmUrl: string, onProgress: (share: number) => void): Promise<Highs> {
  const response = await fetch(wasmUrl);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  let received = 0;
  const counted = response.body.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        received += chunk.length;
        // Content-Length will not do: it is the compressed size on most hosts.
        onProgress(received / WASM_BYTES);
        controller.enqueue(chunk);
      },
    }),
  );
  const wasmModule = await WebAssembly.compile(await new Response(counted).arrayBuffer());
  return createHighs({ wasmModule, locateFile: () => wasmUrl });
}
