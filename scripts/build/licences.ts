import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** These reach the page through a worker or a style sheet, where the bundle's module list does not show them. */
const UNLISTED = [
  "highs",
  "papaparse",
  "jsonc-parser",
  "chardet",
  "fflate",
  "read-excel-file",
  "@ts-graphviz/ast",
  "@ts-graphviz/common",
  "@fontsource-variable/inter",
  "@fontsource-variable/source-serif-4",
];

function noticeOf(name: string): string {
  const folder = join("node_modules", name);
  const { version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, and has no licence file to go with it.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
}

/** Our own licence, then that of every package among the bundled modules. */
export function licenceNotices(moduleIds: readonly string[]): string {
  const bundled = moduleIds.flatMap((id) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
  const notices = [...new Set([...UNLISTED, ...bundled])].sort().map(noticeOf);
  const own = `Stopping Explorer\n\n${readFileSync("LICENSE", "utf8").trim()}`;
  const solver =
    "The highs package holds a build of HiGHS (https://highs.dev), by the HiGHS team, also under the MIT licence.";
  return `${[own, solver, ...notices].join(`\n\n${"-".repeat(72)}\n\n`)}\n`;
}
