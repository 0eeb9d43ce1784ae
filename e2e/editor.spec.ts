import { readText } from "../src/formats/read/read.ts";
import { exact, modelOf } from "../tests/support/models.ts";
import { supremum } from "../tests/support/oracle.ts";
import { centreOf, expect, test } from "./support/explorer.ts";

async function glpkValueOfSaved(app) {
  const { draft } = readText(String(await app.download(() => app.page.keyboard.press("ControlOrMeta+s"))));
  return supremum(modelOf(draft), exact(draft.alpha));
}

test("an edited matrix gives a new value, and cells keep what was typed", async ({ app }) => {
  const typed = ["1/2", "25%", "0,25", "0"];
  for (const [k, text] of typed.entries()) await app.cell(4, k + 1).fill(text);
  const right = await glpkValueOfSaved(app);
  expect(right).toBeGreaterThan(3.2);
  await app.expectValue(right);
  for (const [k, text] of typed.entries()) await expect(app.cell(4, k + 1)).toHaveValue(text);
});

test("a bad row is explained, leaves the last result marked, and is mended in one click", async ({
  app,
  page,
}) => {
  await app.cell(2, 1).fill("0.2");
  await expect(page.getByText("Row “2” sums to 0.8, which is 0.2 too little")).toBeVisible();
  await expect(app.cell(2, 3)).toHaveValue("0.2");
  await expect(app.answer).toContainText("Out of date");
  await app.expectValue(47 / 15);
  await app.button("Put the rest on the diagonal").click();
  await expect(app.cell(2, 2)).toHaveValue("0.3");
  await expect(app.answer).toContainText("Proved optimal");
  await app.button("Undo").click();
  await app.button("Normalise").click();
  await expect(app.cell(2, 4)).toHaveValue("0.375");
  await app.expectValue(await glpkValueOfSaved(app));
});

test("text that is no number is named, and kept", async ({ app, page }) => {
  await app.field("Reward r of 3").fill("two");
  await expect(page.getByText("Reward of “3”: “two” is not a number")).toBeVisible();
  await expect(app.field("Reward r of 3")).toHaveValue("two");
});

test("keys move as in a spreadsheet", async ({ app, page }) => {
  await app.cell(1, 3).click();
  for (const [key, cell] of [
    ["ArrowRight", app.cell(1, 4)],
    ["Enter", app.cell(2, 4)],
    ["Tab", app.field("Name of state 3")],
    ["Shift+Tab", app.cell(2, 4)],
    ["ArrowLeft", app.cell(2, 3)],
    ["ArrowUp", app.cell(1, 3)],
  ]) {
    await page.keyboard.press(key);
    await expect(cell).toBeFocused();
  }
  await page.keyboard.type("0.15");
  await expect(app.cell(1, 3)).toHaveValue("0.15");
});

test("dragging a probability rebalances its row, in one undo step", async ({ app, page }) => {
  await app.drag(await centreOf(app.cell(3, 1)), 80);
  for (const [k, text] of ["0.6", "0.15", "0.2", "0.05"].entries())
    await expect(app.cell(3, k + 1)).toHaveValue(text);
  await app.expectValue(await glpkValueOfSaved(app));
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectValue(47 / 15);
  await expect(app.button("Undo")).toBeDisabled();
  await app.button("Redo").click();
  await expect(app.cell(3, 1)).toHaveValue("0.6");
});

test("states and actions can be added, renamed, left out and removed", async ({ app, page }) => {
  await app.button("Add state").click();
  await app.field("Name of state 5").fill("prize");
  await app.field("Reward r of prize").fill("10");
  await app.button("Add action").click();
  await page.keyboard.type("jump\n");
  await expect(page.getByRole("radio", { name: "jump" })).toBeChecked();
  await app.button("Rename action").click();
  await app.field("Action name").fill("leap");
  await app.field("Action name").press("Enter");
  await app.cell(3, 3).fill("");
  await app.cell(3, "prize").fill("1");
  await expect(app.answer).toContainText("“leap”");
  await app.expectValue(await glpkValueOfSaved(app));
  await page.getByRole("checkbox", { name: "Allow “leap” in 3" }).uncheck();
  await app.expectValue(47 / 15);
  await app.button("Remove action").click();
  await app.field("Name of state 5").click();
  await app.button("Remove state prize").click();
  await expect(page.locator(".node")).toHaveCount(4);
  await app.expectValue(47 / 15);
});
