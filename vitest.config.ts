import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // By default Vitest leaves a core idle, which on two cores doubles the time.
  test: { include: ["tests/**/*.test.ts"], testTimeout: 120_000, maxWorkers: availableParallelism() },
});
