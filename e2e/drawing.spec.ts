import { centreOf, expect, openCard, test } from "./support/explorer.ts";

test("a model drawn on the graph is the model in the matrix, and undo covers it", async ({ app, page }) => {
  await openCard(page, "Examples", "A matrix");
  await app.expectValue(0);
  await app.button("Draw").click();
  const graph = await page.getByTestId("chain-graph").boundingBox();
  await page.mouse.click(graph.x + 40, graph.y + graph.height - 90);
  await app.field("Reward r").fill("8");
  await app.field("Reward r").press("Enter");
  await expect(app.field("Reward r of 4")).toHaveValue("8");
  await page.keyboard.press("Escape");

  const [from, to] = [
    await centreOf(app.node("1").locator(".disc")),
    await centreOf(app.node("4").locator(".disc")),
  ];
  await app.drag(from, to.x - from.x, to.y - from.y);
  await expect(app.cell(1, 4)).toHaveValue("1/2");
  // One step is allowed, and it reaches the 8 with this probability.
  await app.expectValue(4);
  const probability = page.getByRole("dialog").getByLabel("Probability");
  await probability.fill("1/3");
  await probability.press("Enter");
  await expect(app.cell(1, 1)).toHaveValue("2/3");
  await app.expectValue(8 / 3);

  await app.button("Delete move").click();
  await expect(app.cell(1, 1)).toHaveValue("1");
  await app.node("4").locator(".disc").click();
  await app.button("Delete state").click();
  await expect(app.field("Reward r of 4")).toHaveCount(0);
  await app.button("Undo").click();
  await app.button("Undo").click();
  await app.expectValue(8 / 3);
  await expect(page.locator(".edge text", { hasText: "1/3" })).toBeVisible();
});

test("a double click edits a probability in place", async ({ app, page }) => {
  await page.locator('[data-edge="2 1 0"] text').dblclick();
  await page.keyboard.type("0.65");
  await page.keyboard.press("Enter");
  for (const [k, text] of ["0.1", "0.65", "0.2", "0.05"].entries())
    await expect(app.cell(3, k + 1)).toHaveValue(text);
});
