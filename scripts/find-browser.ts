import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type LaunchOptions } from "@playwright/test";

/** The headless shell opens no browser window for each test, which makes it much the quickest. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...[process.env.PROGRAMFILES, process.env.LOCALAPPDATA].flatMap((root) =>
    root ? join(root, "Google/Chrome/Application/chrome.exe") : [],
  ),
];

const TRIAL = fileURLToPath(new URL("try-browser.mjs", import.meta.url));

function onPath(names: readonly string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

/** In a process of its own, because Playwright's configuration cannot wait for a promise. */
const launches = (path: string): boolean =>
  spawnSync(process.execPath, [TRIAL, path], { stdio: "ignore", timeout: 60_000 }).status === 0;

/** That a file is there is not enough: Ubuntu's chromium-browser may be only a note to install a snap. */
export const firstThatLaunches = (paths: readonly string[]): string | undefined =>
  paths.filter(existsSync).find(launches);

/** CHROME_PATH, then a Chrome or Chromium that is installed and starts, then Playwright's own. */
export function findBrowser(): string | undefined {
  const path =
    process.env.CHROME_PATH ||
    firstThatLaunches([...onPath(NAMES), ...USUAL_PLACES, chromium.executablePath()]);
  // Playwright's workers inherit this, and need not try again.
  if (path) process.env.CHROME_PATH = path;
  return path;
}

export const launchOptions = (): LaunchOptions => ({ executablePath: findBrowser() });
