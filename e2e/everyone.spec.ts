import { expectAccessible } from "./support/accessible.ts";
import { expect, openCard, test } from "./support/explorer.ts";

test.describe("axe finds nothing, in either theme,", () => {
  test.slow();

  test("in any tab", async ({ app, page }) => {
    await openCard(page, "Examples", "A search");
    await expectAccessible(page, "page");
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await expect(app.panel).not.toContainText(/Loading|Listing|This appears/);
      await expectAccessible(page, await tab.textContent(), ".panels");
    }
  });

  test("in any dialog", async ({ app, page }) => {
    await app.field("Model name").fill("Recent");
    for (const name of ["Examples", "Lessons", "Open", "Share", "Export", "Help"]) {
      await app.button(name).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectAccessible(page, name, "dialog");
      await page.keyboard.press("Escape");
    }
    await page.getByTestId("open-file").setInputFiles("tests/fixtures/inputs/counts.csv");
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page, "preview", "dialog");
  });

  test("in an invalid model, a large one, a supremum or the presentation", async ({ app, page }) => {
    await app.cell(1, 1).fill("0.9");
    await expectAccessible(page, "invalid");
    await app.openCase("die-100");
    await app.expectValue(1223 / 14);
    await expectAccessible(page, "large");
    await app.openCase("not-attained");
    await app.expectValue(2);
    await app.node("gate").press("Enter");
    await expectAccessible(page, "supremum, editing in place");
    await app.button("Present").click();
    await expectAccessible(page, "presenting");
  });
});

test("the keyboard alone goes from an edit to the announced answer, with the focus always visible", async ({
  app,
  page,
}) => {
  async function tabTo(target) {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press("Tab");
      const ring = await page.evaluate(() => {
        const halo = document.activeElement.querySelector(":scope > .halo");
        return halo ? getComputedStyle(halo).stroke : getComputedStyle(document.activeElement).outlineStyle;
      });
      expect(ring).not.toBe("none");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error("Tab never reached the target.");
  }
  await tabTo(app.field("Reward r of 1"));
  await page.keyboard.type("8");
  await page.keyboard.press("Escape");
  await tabTo(app.node("1"));
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.keyboard.type("4");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await expect(app.node("2")).toBeFocused();
  await tabTo(app.slider);
  await page.keyboard.press("Home");
  await app.expectValue((8 + 4 + 2 + 2) / 4);
  await expect(page.getByRole("status", { name: "Result" })).toHaveText(
    "At α 1, the best value is 4. Stop in 1 to 4.",
  );
});

test("with reduced motion, play steps from corner to corner and the token does not travel", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.tab("Simulate");
  await expect(page.locator(".token")).toHaveCSS("animation-name", "none");
  await app.button("Play").click();
  const seen = new Set();
  await expect
    .poll(async () => seen.add(await app.alpha.inputValue()).has("4"), { intervals: [50] })
    .toBe(true);
  expect([...seen].filter((alpha) => !["3", "157/82", "3.5", "4"].includes(alpha))).toEqual([]);
});
