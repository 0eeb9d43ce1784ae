import { createHash } from "node:crypto";
import type { Plugin } from "vite";

type Sources = Readonly<Record<string, string>>;

export const CHARSET = /<meta charset[^>]*>/;

export const hashOf = (text: string): string =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** Everything that is not listed is forbidden. */
const policyText = (allowed: Sources): string =>
  Object.entries({ "default-src": "'none'", "base-uri": "'none'", "form-action": "'none'", ...allowed })
    .map((directive) => directive.join(" "))
    .join("; ");

export const contentPolicy = (allowed: Sources): string =>
  `<meta http-equiv="Content-Security-Policy" content="${policyText(allowed)}" />`;

const hostedSources = (host: string): Sources => ({
  "script-src": `${host} 'wasm-unsafe-eval'`,
  "worker-src": `${host} blob:`,
  "style-src": host,
  "font-src": host,
  "img-src": `${host} data:`,
  "connect-src": host,
});

/**
 * In a sandboxed iframe WebKit matches nothing to 'self', and the build cannot know the host's name. So the written
 * policy allows any host, and this script, which runs before anything loads, adds one that allows only the page's own.
 * A request must pass both.
 */
const NARROWING = `{
      const host = self.origin === "null" ? "'self' " + location.origin : "'self'";
      const content = ${JSON.stringify(policyText(hostedSources("HOST")))}.replaceAll("HOST", host);
      document.head.append(Object.assign(document.createElement("meta"), { httpEquiv: "Content-Security-Policy", content }));
    }`;

function writtenPolicy(): string {
  const sources = hostedSources("'self' http: https:");
  return contentPolicy({ ...sources, "script-src": `${sources["script-src"]} ${hashOf(NARROWING)}` });
}

/** In the page itself, since a static host may send no headers. The development server needs inline scripts, and goes without. */
export const hostedPolicy = (): Plugin => ({
  name: "hosted-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(CHARSET, `$&\n    ${writtenPolicy()}\n    <script>${NARROWING}</script>`),
});
