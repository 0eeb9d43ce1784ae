import { statSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig, mergeConfig, type UserConfig } from "vite";
import manifest from "./package.json" with { type: "json" };
import { hostedPolicy } from "./scripts/build/content-policy.ts";
import { singleFile } from "./scripts/build/single-file.ts";
import { highsForBrowser, woff2Only } from "./scripts/build/trim.ts";

const page: UserConfig = {
  base: "./",
  plugins: [react(), woff2Only()],
  define: { WASM_BYTES: statSync("node_modules/highs/build/highs.wasm").size },
  // A classic worker, because a sandboxed iframe loads it with importScripts.
  worker: { format: "iife", plugins: () => [highsForBrowser()] },
  build: { outDir: "dist/page", chunkSizeWarningLimit: 600 },
};

const hosted: UserConfig = { plugins: [hostedPolicy()], build: { assetsInlineLimit: 0 } };

const offline: UserConfig = {
  publicDir: false,
  plugins: [singleFile()],
  resolve: {
    alias: { "./spawn.ts": "./spawn.offline.ts", "./spawn-reader.ts": "./spawn-reader.offline.ts" },
  },
  build: {
    emptyOutDir: false,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { input: "src/ui/main.tsx", output: { codeSplitting: false } },
  },
};

const cli: UserConfig = {
  publicDir: false,
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  // HiGHS stays a dependency because it finds its wasm beside its own files.
  ssr: { noExternal: true, external: ["highs"], resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    emptyOutDir: false,
    rolldownOptions: { output: { entryFileNames: "cli.js", codeSplitting: false } },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: mode === "development" ? "info" : "warn",
  ...(mode === "cli" ? cli : mergeConfig(page, mode === "offline" ? offline : hosted)),
}));
