import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { LICENCES_FILE, LICENCES_ID, OFFLINE_FILE, START_LINK_ID } from "../../src/ui/files/offline-ids.ts";
import { CHARSET, contentPolicy, hashOf } from "./content-policy.ts";
import { licenceNotices } from "./licences.ts";

const MOST_BYTES = 8_000_000;

/** Folds the bundle into one HTML file. Everything goes in the head, from which the page copies itself. */
export const singleFile = (): Plugin => ({
  name: "single-file",
  enforce: "post",
  // After Vite's own last step, which fills in its placeholders for preloading.
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      const outputs = Object.values(bundle);
      const chunks = outputs.filter((output) => output.type === "chunk");
      // Either of these inside a script would end it early, or stop it from ending.
      const script = chunks
        .map((chunk) => chunk.code)
        .join("\n")
        .replace(/<(?=\/script|!--)/gi, "\\x3c");
      const style = outputs
        .flatMap((output) =>
          output.type === "asset" && output.fileName.endsWith(".css") ? String(output.source) : [],
        )
        .join("\n");
      const licences = licenceNotices(
        chunks.flatMap((chunk) =>
          Object.keys(chunk.modules).filter((id) => chunk.modules[id].renderedLength > 0),
        ),
      );
      const policy = contentPolicy({
        "script-src": `${hashOf(script)} 'wasm-unsafe-eval'`,
        "worker-src": "blob:",
        "style-src": hashOf(style),
        "font-src": "data:",
        "img-src": "data:",
        "connect-src": "data:",
      });
      const inlined = [
        `<script type="text/plain" id="${START_LINK_ID}"></script>`,
        `<script type="text/plain" id="${LICENCES_ID}">${licences}</script>`,
        `<style>${style}</style>`,
        `<script type="module">${script}</script>`,
      ];
      const html = readFileSync("index.html", "utf8")
        .replace(CHARSET, `$&${policy}`)
        .replace("/icon.svg", `data:image/svg+xml;base64,${readFileSync("public/icon.svg", "base64")}`)
        .replace(/<script type="module".*<\/script>/, () => inlined.join("\n"));
      if (Buffer.byteLength(html) > MOST_BYTES) this.error(`${OFFLINE_FILE} has grown past 8 MB.`);
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: "asset", fileName: OFFLINE_FILE, source: html });
      this.emitFile({ type: "asset", fileName: LICENCES_FILE, source: licences });
    },
  },
});
