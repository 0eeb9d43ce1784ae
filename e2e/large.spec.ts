import { writeJson } from "../src/formats/write/json.ts";
import { setCell } from "../src/model/edits.ts";
import { randomModel } from "../src/model/random-model.ts";
import { queueStates, ruinStates } from "../tests/support/chains.ts";
import { draftOf, exact, modelOf } from "../tests/support/models.ts";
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

test("a long queue is answered and proved at once, and its curve says where it ends", async ({ app }) => {
  await app.openText("queue.json", writeJson(draftOf(queueStates(1500, 3, [[1]]), "50")));
  await app.expectValue(517 / 45);
  await expect(app.answer).toContainText("Proved optimal");
  await expect(app.panel).toContainText(/The corners after α = .* are left out/);
});

test("a value too small for HiGHS to judge is not called a disagreement", async ({ app, page }) => {
  await app.openText("ruin.json", writeJson(draftOf(ruinStates(400, 5, 2), "50")));
  await app.tab("Program");
  await expect(page.getByTestId("highs-report")).toContainText("too small for HiGHS to judge");
  await expect(app.answer).not.toContainText(/unverified/i);
});

test("a large model's table and nodes are greyed or hidden during a drag, and right after it", async ({
  app,
  page,
}) => {
  const draft = large(300);
  await app.openText("large.json", writeJson(draft));
  await app.expectValue(supremum(modelOf(draft), exact(2)), 8);
  await page.evaluate(() => {
    const panel = document.querySelector(".panel");
    new MutationObserver(() => {
      if (panel.dataset.freshness === "behind") document.body.dataset.greyed = "yes";
    }).observe(panel, { attributes: true });
  });
  const { x, y, height } = await app.slider.boundingBox();
  await app.drag({ x: x + 150, y: y + height / 2 }, -200);
  await expect(app.alpha).toHaveValue("1");
  await expect(page.locator("body")).toHaveAttribute("data-greyed", "yes");
  await expect(page.locator('.node[data-stop="1"]')).toHaveCount(300);
  await expect(app.panel).toContainText("1 + Σx = 1 + 0 = 1");
  await expect(page.locator(".panel")).toHaveAttribute("data-freshness", "fresh");
});
