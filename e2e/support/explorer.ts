import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

export const casePath = (name) => `tests/fixtures/cases/${name}.json`;

/** The page as a user meets it. */
export function explorerOn(page) {
  const value = page.getByTestId("optimal-value");
  const node = (name) => page.locator(`[data-state=${JSON.stringify(name)}]`);
  const number = async (locator, attribute) => Number.parseFloat(await locator.getAttribute(attribute));
  return {
    page,
    value,
    node,
    answer: page.getByRole("region", { name: "Answer" }),
    alpha: page.getByTestId("alpha-input"),
    slider: page.getByRole("slider", { name: "α" }),
    button: (name) => page.getByRole("button", { name, exact: true }),
    field: (name) => page.getByLabel(name, { exact: true }),
    cell: (from, to) => page.getByLabel(`Probability from ${from} to ${to}`, { exact: true }),
    tab: (name) => page.getByRole("tab", { name }).click(),
    panel: page.getByRole("tabpanel"),
    readValue: () => number(value, "data-value"),
    expectValue: (right, digits = 10) =>
      expect.poll(() => number(value, "data-value")).toBeCloseTo(right, digits),
    expectStop: (name, right) => expect.poll(() => number(node(name), "data-stop")).toBeCloseTo(right, 10),
    async setAlpha(text) {
      await this.alpha.fill(text);
      await this.alpha.press("Enter");
    },
    async pin() {
      await this.button("Compare").click();
      await this.button("Pin").click();
    },
    openCase: (name) => page.getByTestId("open-file").setInputFiles(casePath(name)),
    openText: (name, text) =>
      page
        .getByTestId("open-file")
        .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) }),
    async download(click) {
      const [download] = await Promise.all([page.waitForEvent("download"), click()]);
      return readFileSync(await download.path());
    },
    async drag(from, dx, dy = 0) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(from.x + dx, from.y + dy, { steps: 8 });
      await page.mouse.up();
    },
  };
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  baseURL: ({}, use) => use(process.env.EXPLORER_URL),

  /** The solved first screen. The test fails if anything reaches the console. */
  app: async ({ page }, use) => {
    const noise = [];
    page.on("console", (message) => noise.push(message.text()));
    page.on("pageerror", (error) => noise.push(error.stack));
    const app = explorerOn(page);
    await page.goto("/");
    await app.expectValue(47 / 15);
    await use(app);
    expect(noise).toEqual([]);
  },
});

export async function openCard(page, menu, name) {
  await page.getByRole("button", { name: menu, exact: true }).click();
  await page.getByRole("dialog").getByRole("button", { name }).click();
}
