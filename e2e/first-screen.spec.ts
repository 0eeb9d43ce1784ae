import { expectAccessible } from "./support/accessible.ts";
import { expect, test } from "./support/explorer.ts";

test("the first screen is in plain words, explains its terms, and leads to the source and to lesson 1", async ({
  app,
  page,
}) => {
  expect(await page.locator("#root").innerText()).not.toMatch(/paper|611|binds|slack|Action w/);
  await expect(app.answer).toContainText("More would add 0.0667 for each step, up to α = 3.5.");
  const meaning = page.getByRole("tooltip");
  for (const term of await page.locator(".term").all()) {
    await term.focus();
    await expect(meaning).toBeInViewport({ ratio: 1 });
  }
  await app.answer.getByText("Mean time").focus();
  await expect(meaning).toContainText("τ is the step at which you stop");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(meaning).toHaveCount(0);

  await app.button("Source").click();
  await expect(page.getByRole("dialog")).toContainText("611/195");
  await page.keyboard.press("Escape");
  await app.button("New here? Start with lesson 1").click();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("Stop or go on");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a touch explains a term, and a touch elsewhere ends that", async ({ page, app }) => {
    const meaning = page.getByRole("tooltip");
    for (const [word, said] of [
      ["Price of time λ", "slope of the curve"],
      ["Time budget α", "The start is step 1"],
    ]) {
      await page.locator(".term", { hasText: word }).tap();
      await expect(meaning).toContainText(said);
      await expect(meaning).toBeInViewport({ ratio: 1 });
    }
    await app.answer.getByText("Go on in").tap();
    await expect(meaning).toHaveCount(0);
  });
});
