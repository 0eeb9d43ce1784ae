import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const WITH_MOCKS = ["tests/pictures.test.ts"];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    // By default Vitest leaves a core idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    projects: [
      {
        extends: true,
        // Sharing modules between files saves loading and warming the solver for each.
        test: { name: "logic", include: ["tests/**/*.test.ts"], exclude: WITH_MOCKS, isolate: false },
      },
      { extends: true, test: { name: "pictures", include: WITH_MOCKS } },
    ],
  },
});
