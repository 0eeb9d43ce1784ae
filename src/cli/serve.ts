import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../formats/read/reading.ts";
import { parseArguments, report, UsageError } from "./arguments.ts";

const HOST = "127.0.0.1";
/** Fixed, because the browser keeps saved work by address. */
const USUAL_PORT = 4173;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** Requests are looked up in this table and never touch the disk, so no path can lead outside the page. */
function pageFiles(): Map<string, Buffer> {
  const root = fileURLToPath(new URL("page", import.meta.url));
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(root, path)).isFile(),
  );
  return new Map(paths.map((path) => [`/${path.replaceAll(sep, "/")}`, readFileSync(join(root, path))]));
}

function pageServer(): Server {
  const files = pageFiles();
  return createServer((request, response) => {
    const path = (request.url ?? "/").split("?")[0].replace(/^\/$/, "/index.html");
    const body = files.get(path);
    if (request.method !== "GET" && request.method !== "HEAD")
      response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (!body) response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found");
    else {
      response.writeHead(200, {
        "content-type": TYPES[extname(path)] ?? "application/octet-stream",
        "content-length": body.length,
        "cache-control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
        "x-content-type-options": "nosniff",
        // A sandboxed iframe has no origin, and needs this to load the page's own scripts.
        "access-control-allow-origin": "*",
      });
      response.end(body);
    }
  });
}

async function listens(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), "listening");
    return true;
  } catch {
    return false;
  }
}

function openBrowser(url: string): void {
  const commands: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };
  spawn(commands[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
    .on("error", () => report("No browser could be started. Open that address in one."))
    .unref();
}

export async function serve(args: string[]): Promise<void> {
  const { values } = parseArguments({
    args,
    options: { port: { type: "string" }, open: { type: "boolean" } },
  });
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new UsageError(`--port ${values.port}: give a whole number from 0 to 65535.`);
  }
  const server = pageServer();
  const port = Number(values.port ?? USUAL_PORT);
  if (!(await listens(server, port)) && !(values.port === undefined && (await listens(server, 0)))) {
    throw new InputError(`Port ${port} is in use or not allowed. Choose another with --port.`);
  }
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Stopping Explorer is at ${url} (Ctrl+C stops it)`);
  if (values.open) openBrowser(url);
}
