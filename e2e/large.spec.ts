import { writeJson } from "../src/formats/write-json.ts";
import { setCell } from "../src/model/edits.ts";
import { randomModel } from "../src/model/examples/random-model.ts";
import { exact, modelOf } from "../tests/support/models.ts";
import { supremum } from "../tests/support/oracle.ts";
import { expect, test } from "./support/explorer.ts";

const large = (states) => randomModel({ states, actions: 3, successors: 5, seed: 2 });

test("at 30 states every node has its name and its δ", async ({ app, page }) => {
  await app.openText("thirty.json", writeJson(large(30)));
  await expect(page.locator(".node .label")).toHaveCount(30);
  await expect(page.locator(".node .stop")).toHaveCount(30);
});

test("at 200 states the model can be solved, searched, edited and read in every tab", async ({
  app,
  page,
}) => {
  const draft = large(200);
  await app.openText("large.json", writeJson(draft));
  await app.expectValue(supremum(modelOf(draft), exact(2)), 8);
  await expect(app.answer).toContainText(/Stop in \d+ states/);
  await expect(app.answer).toContainText("Value proved optimal");
  await expect(page.getByText("Weak and unused edges are hidden")).toBeVisible();
  expect(await page.locator(".matrix input").count()).toBeLessThan(300);

  await app.button("Find a state").click();
  await page.keyboard.type("173");
  await expect(page.getByTestId("chain-graph").locator(".callout")).toContainText("173");
  await expect(app.panel.getByRole("rowheader", { name: "173" })).toBeVisible();
  const [target] = Object.keys(draft.states[172].actions[0].next).slice(-1);
  await page
    .getByRole("region", { name: "Model editor" })
    .getByRole("button", { name: `${Number(target) + 1}`, exact: true })
    .click();
  await expect(app.cell(173, Number(target) + 1)).toBeFocused();
  await page.keyboard.press("ControlOrMeta+ArrowLeft");
  await app.field("Reward r of 173").fill("50");
  await app.expectValue(supremum(modelOf(setCell(draft, 172, "a", "reward", "50")), exact(2)), 8);

  for (const [tab, text] of [
    ["Program", "state 173"],
    ["Price of time", "Side by side"],
    ["Why randomise", "past the limit"],
    ["Simulate", "P(τ > α)"],
    ["Your rule", "within the budget"],
  ]) {
    await app.tab(tab);
    await expect(app.panel).toContainText(text);
  }
});

test("the dense die has its published value, and a summarised rule", async ({ app }) => {
  await app.openCase("die-100");
  await app.expectValue(1223 / 14);
  await expect(app.answer).toContainText("Stop in 87 to 100. Go on in 1 to 86.");
});
