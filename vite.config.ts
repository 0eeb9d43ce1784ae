import { statSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig, type UserConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

const cli: UserConfig = {
  publicDir: false,
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  // HiGHS stays a dependency because it finds its wasm beside its own files.
  ssr: { noExternal: true, external: ["highs"], resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    emptyOutDir: false,
    rolldownOptions: { output: { entryFileNames: "cli.js" } },
  },
};

const page: UserConfig = {
  base: "./",
  plugins: [react()],
  define: { WASM_BYTES: statSync("node_modules/highs/build/highs.wasm").size },
  worker: { format: "es" },
  build: { outDir: "dist/page", assetsInlineLimit: 0 },
};

export default defineConfig(({ mode }) => (mode === "cli" ? cli : page));
