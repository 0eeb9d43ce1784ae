import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

const PROGRAMS = ["WebKitWebDriver", "xvfb-run", "xauth", "dbus-run-session"];
const INSTALL = "apt-get install webkit2gtk-driver xvfb xauth dbus-x11";

function findMiniBrowser() {
  const path = readdirSync("/usr/lib")
    .flatMap((folder) => ["4.1", "4.0"].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
  if (!path || PROGRAMS.some((name) => spawnSync("which", [name]).status !== 0))
    throw new Error(`This test needs Debian's WebKit: ${INSTALL}`);
  return path;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK on a display of its own, driven over WebDriver. Playwright drives only its own patched WebKit. */
export async function startWebKit() {
  const binary = findMiniBrowser();
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "webkit-"));
  // In a process group, so that the display, the bus and the browser end with it.
  const driver = spawn("xvfb-run", ["-a", "dbus-run-session", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, HOME: home, TMPDIR: home },
  });
  async function end() {
    process.kill(-driver.pid);
    await once(driver, "exit");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  async function startSession() {
    await vi.waitFor(() => send("GET", "/status"), { timeout: 20_000 });
    const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
    return send("POST", "/session", { capabilities: { alwaysMatch } });
  }
  const { sessionId } = await startSession().catch(async (error) => {
    await end();
    throw error;
  });
  const command = (name, body) => send("POST", `/session/${sessionId}/${name}`, body);
  const run = (action, ...args) =>
    command("execute/sync", { script: `return (${action})(...arguments)`, args });
  const mouse = (...actions) => command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  const moveTo = ([x, y]) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  return {
    run,
    async open(url) {
      await command("url", { url: "about:blank" });
      await command("url", { url });
    },
    enterFrame: () => command("frame", { id: 0 }),
    drag: (from, to) =>
      mouse(moveTo(from), { type: "pointerDown", button: 0 }, moveTo(to), { type: "pointerUp", button: 0 }),
    stop: () => send("DELETE", `/session/${sessionId}`).finally(end),
  };
}
