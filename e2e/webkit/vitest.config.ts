import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["e2e/webkit/smoke.ts"],
    reporters: "verbose",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000, interval: 200 } },
  },
});
