import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/find-browser.ts";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/serve.ts",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, launchOptions: launchOptions() },
});
