import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");
const TAGS = ["best-practice", "wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

const faultsIn = (page, within, runOnly) =>
  page.evaluate(
    async ([within, runOnly]) => {
      const { violations } = await window.axe.run(within, {
        runOnly,
        resultTypes: ["violations"],
        preload: false,
      });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
      );
    },
    [within, runOnly],
  );

/** Checks the page against WCAG 2.2 AA and axe's best practice, or only what is `within` a selector, and then its colours in the other theme. */
export async function expectAccessible(page, where, within = "html") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  expect.soft(await faultsIn(page, within, TAGS), where).toEqual([]);
  const isDark = await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches);
  await page.emulateMedia({ colorScheme: isDark ? "light" : "dark" });
  expect.soft(await faultsIn(page, within, COLOUR_RULES), `${where ?? ""} in the other theme`).toEqual([]);
  await page.emulateMedia({ colorScheme: isDark ? "dark" : "light" });
}
