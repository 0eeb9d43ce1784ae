import type { Plugin } from "vite";

/** The worker hands HiGHS its wasm. Left in, the loader's own reference would bundle a second copy, and its Node branch a stub. */
export const highsForBrowser = (): Plugin => ({
  name: "highs-for-browser",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith("highs/build/highs.mjs")) return;
    return code
      .replaceAll("import.meta.url", "self.location.href")
      .replaceAll('import("node:module")', "null");
  },
});

/** Every browser that runs the page reads WOFF2, so KaTeX's older font formats are dead weight. */
export const woff2Only = (): Plugin => ({
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("katex.min.css")
      ? code.replace(/,url\([^)]*\.(?:woff|ttf)\) format\("\w+"\)/g, "")
      : undefined,
});
