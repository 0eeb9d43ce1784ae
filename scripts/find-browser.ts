import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...[process.env.PROGRAMFILES, process.env.LOCALAPPDATA].flatMap((root) =>
    root ? join(root, "Google/Chrome/Application/chrome.exe") : [],
  ),
];

function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** CHROME_PATH, then a Chrome or Chromium that is installed, then Playwright's own. */
export const findBrowser = (): string | undefined =>
  process.env.CHROME_PATH ||
  findOnPath(NAMES) ||
  [...USUAL_PLACES, chromium.executablePath()].find(existsSync);

export const launchOptions = (): LaunchOptions => ({ executablePath: findBrowser() });
