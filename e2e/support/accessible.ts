import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** Checks the page against WCAG 2.2 AA, or only what is `within` a selector. */
export async function expectAccessible(page, where, within = "html") {
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
  );
  expect.soft(faults, where).toEqual([]);
}
