/** A sandboxed iframe has no origin, so it may not start a worker from a URL. A worker of its own may still import one. */
export function sandboxedWorker(url: string): Worker | null {
  if (self.origin !== "null") return null;
  const loader = `importScripts(${JSON.stringify(new URL(url, location.href).href)})`;
  return new Worker(URL.createObjectURL(new Blob([loader], { type: "text/javascript" })));
}
