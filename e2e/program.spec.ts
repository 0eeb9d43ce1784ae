import { expectAccessible } from "./support/accessible.ts";
import { centreOf, expect, test } from "./support/explorer.ts";

const formulas = (app) => app.panel.locator("annotation").allTextContents();
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

test("the program stands beside its dual, and in the paper's forms", async ({ app, page }) => {
  await app.tab("Program");
  await expect
    .poll(() => formulas(app))
    .toEqual(
      expect.arrayContaining([
        "-1.6x_{1} -0.2x_{2} +0.2x_{3} +0.5x_{4} +2.75",
        "y_{3} +0.6x_{3} -0.1x_{1} -0.2x_{2} -0.1x_{4} =\\nobreak 0.25",
        "0.25v_{1} +0.25v_{2} +0.25v_{3} +0.25v_{4} +2\\lambda",
        "v_{2} \\ge -0.1 -\\lambda +0.4v_{1} +0.1v_{2} +0.2v_{3} +0.3v_{4}",
      ]),
    );
  await choose(page, "As in Horiguchi");
  expect(await formulas(app)).toContain(
    "x_{1} = (0.25 +0.3x_{1} +0.4x_{2} +0.2x_{3} +0.3x_{4})(1 - \\delta(1))",
  );
  await expect(app.panel).toContainText("at its limit: E[τ] = α");
  await app.setAlpha("5");
  await expect(app.panel).not.toContainText("at its limit: E[τ] = α");
  for (const [form, formula] of [
    ["COP", "\\mathbb{E}[\\tau] \\le 5"],
    ["MP(I)", "y_{3} = 0.25 +0.1x_{1} +0.2x_{2} +0.4x_{3} +0.1x_{4} -x_{3}"],
  ]) {
    await choose(page, form);
    expect(await formulas(app)).toContain(formula);
  }
});

test("a large program shows the selected row, and awkward names stay text", async ({ app }) => {
  await app.tab("Program");
  await app.openCase("random-20");
  await app.node("s5").click();
  await expect(app.panel).toContainText("state s5");
  await app.openCase("awkward-names");
  await expect(app.panel).toContainText("state <b>x</b>");
  expect((await formulas(app)).join()).not.toMatch(/proto|<b>/);
});

test("“Proved optimal” opens the certificate, which a hidden answer withholds", async ({ app, page }) => {
  await choose(page, "Fractions");
  await app.button("Proved optimal").click();
  await expect(page.locator("[data-objective]")).toHaveText(["47/15", "47/15"]);
  const row = app.panel.getByRole("row", { name: /^2 / });
  await expect(row).toBeInViewport();
  await expect(row.getByRole("cell")).toHaveText([
    /^89\/156 \+ 43\/260 = 1\/4/,
    "3",
    "3",
    "3",
    "43/260 × 0",
    "89/156 × 0",
  ]);
  await expectAccessible(page, "tab", ".answer, .panels");
  await page.keyboard.press("h");
  await expect(app.panel).not.toContainText("47/15");
});

test("a larger model offers the polygon's example, where the budget line slides the coin", async ({
  app,
  page,
}) => {
  await app.tab("Program");
  await choose(page, "Polygon");
  await app.button("Open an example with two").click();
  await app.expectValue(6.5);
  const polygon = page.getByTestId("polygon");
  const corner = (name) => centreOf(polygon.locator(".polygon-corner", { hasText: name }).locator("circle"));
  await polygon.scrollIntoViewIfNeeded();
  const [r, s, coin] = [await corner("R"), await corner("S"), await centreOf(polygon.locator(".coin-point"))];
  // (3/2, 1/2) is halfway from (1, 0) to (2, 1).
  expect(Math.hypot(coin.x - (r.x + s.x) / 2, coin.y - (r.y + s.y) / 2)).toBeLessThan(1);
  await expectAccessible(page, "tab", ".answer, .panels");
  await app.drag(coin, r.x - coin.x, r.y - coin.y);
  await app.expectValue(6);
  await expect(app.panel).toContainText("the corner R, so it needs no coin");
  await app.button("Undo").click();
  await app.button("Undo").click();
  await app.expectValue(47 / 15);
});

test("a trial price flips the states, survives a reload, and ties where the coin is", async ({
  app,
  page,
}) => {
  await app.tab("Price of time");
  const row = app.panel.getByRole("row", { name: /^2 / });
  await expect(row.getByRole("cell")).toHaveText(["3", "3", "", "tie: stop or go on"]);
  await row.hover();
  await expect(app.node("2").locator(".halo")).toBeVisible();
  const slider = page.getByRole("slider", { name: "Slide the price λ" });
  await slider.press("ArrowLeft");
  await expect(app.panel).toContainText("E[τ] is 3.5, over the budget of 3");
  await app.expectStop("2", 0);
  await slider.press("ArrowRight");
  await expect(app.panel).toContainText("jumps from 1.9146 to 3.5, past the budget of 3");
  await app.field("Price λ to try").fill("0.3");
  await page.keyboard.press("Enter");
  await page.reload();
  await app.expectStop("3", 1);
  await expect(app.answer).toContainText("mean stopping time is 19/14");
  await expectAccessible(page, "tab", ".answer, .panels");
  await app.setAlpha("1.5");
  await expect(app.panel.getByRole("row", { name: /^3 / })).toContainText("tie");
  await page.goto("/#example=grid&view=price");
  await expect(app.panel).toContainText("tie is in C1, between “up” and “left”");
});

test("trading time between two coins ends at the best rule", async ({ app, page }) => {
  await app.tab("Why randomise");
  await choose(page, "Why only one");
  await expect(app.answer).toContainText("A rule with two coins, not the answer");
  await expectAccessible(page, "tab", ".answer, .panels");
  const slider = page.getByRole("slider", { name: "Trade time" });
  await slider.press("Home");
  await app.expectStop("2", 0);
  await slider.press("End");
  await app.expectStop("2", 129 / 574);
  await expect(app.answer).toContainText("which is also the answer");
  await app.button("Back to the answer").click();
  await app.expectValue(47 / 15);
});
