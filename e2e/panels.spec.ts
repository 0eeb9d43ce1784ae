import { expect, test } from "./support/explorer.ts";

test("the Solution tab splits arrivals, and adds them up to E[τ] and V", async ({ app }) => {
  await expect(app.panel.getByRole("row", { name: /^2 / })).toContainText("0.25 + 0.486");
  await expect(app.panel).toContainText("1 + Σx = 1 + 2 = 3");
  // Σry = 4 · 217/260 + 3 · 43/260
  await expect(app.panel).toContainText("3.8346 − 0.7013 = 3.1333");
});

test("the optimum beats the best deterministic rule, which beats the deadline", async ({ app, page }) => {
  await app.tab("Why randomise");
  await expect(page.getByRole("region", { name: "With a coin" })).toContainText("47/15");
  await expect(page.getByRole("region", { name: "Best with no coin and no clock" })).toContainText("251/82");
  await expect(page.getByRole("region", { name: "Hard deadline" }).locator(".main")).toHaveText("3");
  await expect(page.getByTestId("value-curve").locator("path.staircase")).toHaveCount(2);
  await app.openCase("die-100");
  await expect(app.panel).toContainText("past the limit");
});

test("a token walks to a stop, and many runs agree with the exact values", async ({ app, page }) => {
  await app.tab("Simulate");
  const many = page.getByRole("region", { name: "Many runs" });
  await expect(many).toContainText("P(τ > α) = 0.296");
  const [mean, margin] = (await many.locator("b").first().textContent()).split("±").map(Number);
  expect(Math.abs(mean - 47 / 15)).toBeLessThan(2 * margin);
  for (let run = 0; run < 3; run++) {
    while (await app.button("Step").isVisible()) await app.button("Step").click();
    const last = page.getByRole("region", { name: "Steps of the run" }).getByRole("row").last();
    await expect(last).toContainText("stop");
    await expect(page.locator("[data-token]")).toHaveAttribute(
      "data-token",
      await last.getByRole("cell").first().textContent(),
    );
    await expect(app.panel).toContainText(
      `in the piece for τ = ${await last.getByRole("rowheader").textContent()}`,
    );
    await app.button("Next run").click();
  }
  await page.getByRole("radio", { name: "Fast" }).check();
  await app.button("Play runs").click();
  await expect(page.getByRole("heading", { name: /^Run ([5-9]|\d\d+)$/ })).toBeVisible();
});

test("simulation ends, and says so, when paths are very long", async ({ app }) => {
  await app.openCase("one-state");
  await app.expectValue(5);
  await app.setAlpha("1e9");
  await app.tab("Simulate");
  await expect(app.panel).toContainText("The paths are very long");
});

test("a student's rule is scored, with the answer hidden or shown", async ({ app, page }) => {
  await app.tab("Your rule");
  await app.field("Hide the answer").check();
  await expect(app.value).toHaveCount(0);
  for (const state of [3, 4]) await app.field(`Your δ in ${state}`).fill("0");
  await expect
    .poll(async () => Number(await page.locator("[data-your-value]").getAttribute("data-your-value")))
    .toBeCloseTo(251 / 82, 12);
  await app.expectStop("2", 1);
  await expect(app.panel).not.toContainText("short of V");
  await app.button("Show the answer").click();
  await expect(app.panel).toContainText("0.0724 short of V");
  await app.field("Your δ in 2").fill("129/574");
  await expect(app.panel).toContainText("It is optimal");
  await app.field("Your δ in 2").fill("0");
  await expect(app.panel).toContainText("over the budget by 0.5");
  await app.field("Your δ in 1").fill("0");
  await expect(app.panel).toContainText("may never stop");
  await app.field("Your δ in 1").fill("2");
  await expect(app.panel).toContainText("2 is more than 1");
});

test("a Markov rule gets its stationary twin", async ({ app, page }) => {
  await app.tab("Your rule");
  await page.getByRole("radio", { name: "1", exact: true }).check();
  await app.field("Your δ in 4 at time 1").fill("0");
  // x(4) = 1/4 and y(4) = 0.3/4, so δ(4) = 3/13.
  await expect(app.panel.getByRole("row", { name: /^4 / })).toContainText("0.2308");
  await expect(app.panel).toContainText("2.875");
});

test("HiGHS solves even a small model wherever α rests, and the Program tab reports it", async ({
  app,
  page,
}) => {
  await app.tab("Program");
  const report = page.getByTestId("highs-report");
  await expect(report).toContainText(
    /status optimal, objective 3.13333333, after [1-9]\d* simplex iterations?\. That agrees/,
  );
  await app.setAlpha("4");
  await expect(report).toContainText("objective 3.16666667");
});
