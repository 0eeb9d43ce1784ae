import type { Plugin } from "vite";

/** Everything that is not listed is forbidden. */
export function contentPolicy(allowed: Readonly<Record<string, string>>): string {
  const directives = { "default-src": "'none'", "base-uri": "'none'", "form-action": "'none'", ...allowed };
  const content = Object.entries(directives)
    .map((directive) => directive.join(" "))
    .join("; ");
  return `<meta http-equiv="Content-Security-Policy" content="${content}" />`;
}

export const CHARSET = /<meta charset[^>]*>/;

/** In the page itself, since a static host may send no headers. The development server needs inline scripts, and goes without. */
export const hostedPolicy = (): Plugin => ({
  name: "hosted-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      CHARSET,
      `$&\n    ${contentPolicy({
        "script-src": "'self' 'wasm-unsafe-eval'",
        "worker-src": "'self' blob:",
        "style-src": "'self'",
        "font-src": "'self'",
        "img-src": "'self' data:",
        "connect-src": "'self'",
      })}`,
    ),
});
