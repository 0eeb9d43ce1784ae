import { writeFileSync } from "node:fs";
import { firstThatLaunches } from "../scripts/find-browser.ts";
import { serveCourseSite } from "./support/course-site.ts";
import { centreOf, expect, explorerOn, openCard, test } from "./support/explorer.ts";
import { breachesOfPolicy } from "./support/policy-probe.ts";

test("a browser that is there but does not start is passed over", ({ launchOptions }, info) => {
  const stub = info.outputPath("chromium-browser");
  writeFileSync(stub, "#!/bin/sh\necho 'Please install the chromium snap.' >&2\nexit 1\n", { mode: 0o755 });
  const real = launchOptions.executablePath;
  expect(firstThatLaunches([info.outputPath("missing"), stub, real])).toBe(real);
});

for (const sandboxed of [false, true]) {
  test(`under a sub-path the policy allows only the page's own host (sandboxed: ${sandboxed})`, async ({
    page,
  }) => {
    const [site, otherSite] = await Promise.all([serveCourseSite(), serveCourseSite()]);
    try {
      await page.goto(site.course(sandboxed));
      await explorerOn(page.frameLocator("iframe")).expectValue(237 / 80);
      expect(await page.frames()[1].evaluate(breachesOfPolicy, otherSite.page)).toEqual([]);
      // The course page has no policy, which shows that the probe can get through.
      expect(await page.evaluate(breachesOfPolicy, otherSite.page)).toHaveLength(4);
    } finally {
      site.stop();
      otherSite.stop();
    }
  });
}

test("a click on the backdrop closes a dialog, and a drag to or from it does not", async ({ app, page }) => {
  await app.button("Share").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toBeVisible();
  await page.mouse.click(5, 5);
  await expect(app.button("Share")).toBeFocused();
  await app.button("Share").click();
  const inside = await centreOf(app.field("Link"));
  await app.drag(inside, 5 - inside.x);
  await app.drag({ x: 5, y: inside.y }, inside.x - 5);
  await dialog.click({ position: { x: 8, y: 60 } });
  await expect(dialog).toBeVisible();
  await page.mouse.click(5, 5);
  await expect(dialog).toHaveCount(0);
});

for (const [platform, key, otherKey] of [
  ["MacIntel", "⌘", "Ctrl"],
  ["Win32", "Ctrl", "⌘"],
]) {
  test(`shortcuts are named with ${key} on ${platform}`, async ({ page }) => {
    await page.addInitScript((value) => {
      Object.defineProperties(navigator, { platform: { value }, clipboard: { value: undefined } });
    }, platform);
    await page.goto("/");
    const app = explorerOn(page);
    await app.button("Help").click();
    await page.getByRole("radio", { name: "Keys" }).check();
    await expect(page.getByRole("dialog")).toContainText(`${key}+S`);
    await expect(page.locator("body")).not.toContainText(otherKey);
    await app.button("Close").click();
    await openCard(page, "Share", "Copy: Link");
    await expect(page.getByRole("dialog")).toContainText(`press ${key}+C`);
  });
}

for (const [width, height] of [
  [390, 844],
  [844, 390],
]) {
  test.describe(`on a phone of ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    const fieldsThat = (page, areFaulty) =>
      page
        .locator("select, textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])")
        .evaluateAll(areFaulty);
    const areSmall = (fields) =>
      fields
        .filter((field) => Number.parseFloat(getComputedStyle(field).fontSize) < 16)
        .map((field) => field.outerHTML);
    const areClipped = (fields) =>
      fields.filter((field) => field.scrollWidth > field.clientWidth).map((field) => field.outerHTML);

    test("no field has type so small that iOS would zoom", async ({ app, page }) => {
      await openCard(page, "Examples", "A search");
      await page.locator("[data-state]").first().press("Enter");
      await expect(page.locator(".inspector")).toBeVisible();
      expect(await fieldsThat(page, areSmall)).toEqual([]);
      for (const [tab, field] of [
        ["Simulate", "#seed"],
        ["Your rule", ".fields input"],
      ]) {
        await app.tab(tab);
        await app.panel.locator(field).first().waitFor();
        expect(await fieldsThat(page, areSmall), tab).toEqual([]);
      }
      for (const name of ["Examples", "Open", "Share"]) {
        await app.button(name).click();
        await page.locator("dialog :is(input, textarea):visible").first().waitFor();
        expect(await fieldsThat(page, areSmall), name).toEqual([]);
        await page.keyboard.press("Escape");
      }
    });

    test("the matrix has room for its larger type", async ({ app, page }) => {
      await app.field("Reward r of 1").fill("1234.5678");
      await app.cell(1, 1).fill("300/1000");
      await app.setAlpha("157/82");
      await page.evaluate(() => document.fonts.ready);
      expect(await fieldsThat(page, areClipped)).toEqual([]);
    });
  });
}
