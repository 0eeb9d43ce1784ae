import { expectAccessible } from "./support/accessible.ts";
import { expect, test } from "./support/explorer.ts";

const NEXT = "Next step of the working";

test("stepping moves the pictures, and leaves α and undo alone", async ({ app, page }) => {
  await app.tab("Working");
  await expect(app.panel.getByRole("row").nth(3)).toHaveText(/3, 4.*157\/82.*251\/82.*2.*1\/15/);
  await app.button("Step 2").click();
  await app.expectStop("3", 1);
  await app.expectStop("4", 0);
  await expect(app.answer).toContainText("Step 2 of the working, not the answer.");
  await expect(app.value).toHaveCount(0);
  await expect(page.getByTestId("value-curve")).toContainText("step 2");
  await expect(app.alpha).toHaveValue("3");
  await expect(app.button("Undo")).toBeDisabled();

  await page.reload();
  await expect(app.answer).toContainText("Step 2 of the working");
  await app.tab("Solution");
  await app.expectStop("2", 129 / 574);
  await app.tab("Working");
  await app.button(NEXT).click();
  await app.expectStop("4", 1);
  await app.setAlpha("3/2");
  await app.expectValue(237 / 80);

  await app.button("Export").click();
  expect(String(await app.download(() => app.button("Working as LaTeX").click()))).toContain(
    "\\frac{237}{80}",
  );
});

test("a clicker walks the working in Present", async ({ app, page }) => {
  await page.keyboard.press("p");
  await page.keyboard.press("7");
  await expect(app.button(NEXT)).toBeVisible();
  const clickUntil = (locator) =>
    expect(async () => {
      await page.keyboard.press("PageDown");
      await expect(locator).toBeInViewport({ timeout: 300 });
    }).toPass();
  await clickUntil(app.answer.getByText("Step 1 of the working"));
  await clickUntil(app.panel.getByText("The best ratio is 1/2"));
  await expect(app.answer).toContainText("Step 1 of the working");
  await expect(app.alpha).toHaveValue("3");
});

test("practice gives reasons, and gives nothing away", async ({ app, page }) => {
  await page.goto("/#example=paper&view=working&practice=1");
  const pick = (state) => app.button(`Go on in ${state}`).click();
  await pick(3);
  await expect(app.panel).toContainText("another switch has a better ratio");
  await expect(app.button(NEXT)).toHaveAttribute("aria-disabled", "true");
  await expectAccessible(page, "a wrong switch", ".working");
  for (const state of [4, 3, 2]) {
    await pick(state);
    await app.button(NEXT).click();
  }
  await page.reload();
  await app.tab("Solution");
  await expect(app.panel).toHaveText("This would give the answer away.");
  await app.tab("Working");
  await app.button(NEXT).click();

  const chance = page.getByLabel("With what chance δ");
  await chance.fill("41/130");
  await chance.press("Enter");
  await expect(app.panel).toContainText("a coin tossed once, before the start");
  expect(await page.locator("#root").innerHTML()).not.toMatch(/129\/574|47\/15|0\.2247|3\.133/);
  await expectAccessible(page, "a wrong δ", ".working");
  await chance.fill("0.225");
  await chance.press("Enter");
  await expect(app.panel).toContainText("Right: it is 129/574.");
  await expectAccessible(page, "the coin", ".working");
  await app.button("Finish, and show the answer in every view").click();
  await app.expectValue(47 / 15);
});

test("on a phone, practice opens on its task, and says when the problem has been changed", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/#example=two-states&view=working&practice=1");
  await expect(app.panel.getByRole("region", { name: "Model" })).toBeInViewport();
  await expect(app.button("Go on in low")).toBeInViewport();
  await app.setAlpha("2.5");
  await app.button("Go back to it").click();
  await expect(app.panel).toContainText("Find the best rule for α = 3.");
  await expect(app.panel).not.toContainText("no longer the problem");
});
