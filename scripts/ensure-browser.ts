import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findBrowser } from "./find-browser.ts";

const isRootOnDebian = (): boolean =>
  process.getuid?.() === 0 &&
  existsSync("/etc/os-release") &&
  /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

if (!findBrowser()) {
  const [source, command] = isRootOnDebian()
    ? [
        "Debian's chromium-headless-shell package",
        "apt-get update && apt-get install -y --no-install-recommends chromium-headless-shell fonts-dejavu-core",
      ]
    : ["Playwright's own Chromium", "npx playwright install chromium"];
  console.log(`No Chrome or Chromium that starts was found. Installing ${source}.`);
  execSync(command, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}
const browser = findBrowser();
if (browser) console.log(`Browser tests use ${browser}`);
else {
  console.error(
    "It does not start. Run `npx playwright install-deps chromium`, or set CHROME_PATH to a Chrome that does.",
  );
  process.exitCode = 1;
}
