import { spawn } from "node:child_process";
import { once } from "node:events";

/** Serves the built page on a free port. */
export async function servePage(): Promise<{ url: string; stop: () => void }> {
  const server = spawn(process.execPath, ["dist/cli.js", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { url: /http\S+/.exec(String(line))?.[0] ?? "", stop: () => void server.kill() };
}
