import { EXAMPLES } from "../src/content/catalogue.ts";
import { exampleById } from "../src/formats/examples.ts";
import { exact, modelOf } from "../tests/support/models.ts";
import { supremum } from "../tests/support/oracle.ts";
import { expect, openCard, test } from "./support/explorer.ts";

test("every example opens, solved", async ({ app, page }) => {
  for (const draft of [...EXAMPLES.keys()].reverse().map(exampleById)) {
    const model = modelOf(draft);
    await openCard(page, "Examples", draft.name);
    await app.expectValue(supremum(model, exact(draft.alpha === "none" ? 1e4 : draft.alpha)), 6);
    await expect(page.locator("[data-state]")).not.toHaveCount(0);
    if (await page.getByTestId("shape-picture").count()) continue;
    await expect(page.locator(".node .label")).toHaveCount(model.states.length);
    expect(await collisions(page)).toEqual([]);
    expect(await clippedCells(page)).toEqual([]);
  }
  await openCard(page, "Examples", "A matrix");
  await app.expectValue(0);
  await openCard(page, "Examples", "Random model");
  await expect(app.field("Model name")).toHaveValue("Random model 1");
  await expect(app.answer).toContainText("Proved optimal");
});

const clippedCells = (page) =>
  page
    .locator(".matrix input")
    .evaluateAll((cells) =>
      cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.value),
    );

/** Pairs of labels whose letters overlap. A text's box has blank leading above and below, which may. */
const collisions = (page) =>
  page.locator(".node .label, .edge text").evaluateAll((labels) => {
    const boxes = labels.map((label) => ({ text: label.textContent, box: label.getBoundingClientRect() }));
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
    return boxes.flatMap((a, i) =>
      boxes
        .slice(i + 1)
        .filter((b) => meet(a.box, b.box))
        .map((b) => [a.text, b.text]),
    );
  });

// For each step: the right prediction, if it asks for one, and text that must then appear.
const WALKS = {
  "Stop or go on": [
    [null, "217 on average"],
    ["Wait for another", "236.67"],
    [null, /Stop in 240 and 260.*239\.67.*3\.33 offers/],
  ],
  "A budget on time": [
    [null, "2.75"],
    ["In state 4", /adds 0\.5.*adds 0\.2/],
    ["It stays the same", "only 3.5"],
    ["Less than half the time", "0.296"],
  ],
  "Why toss a coin": [
    ["Yes", /3\.061.*3\.1333/],
    ["One", "In 3, stop with probability"],
    ["Lower", "It is 3, against 3.1333"],
  ],
  "Counting visits": [
    [null, /x = 0\.571.*y = 0\.165/],
    ["2", "Σx = 2"],
    [null, "−1.6, −0.2, 0.2, 0.5"],
    [null, "stationary twin"],
  ],
  "The price of time": [
    ["Lower", /0\.2375.*0\.0667/],
    ["Exactly the same", "worth 3: a tie"],
    [null, "λ = 1.68 they are worth 10.8 and 10.8"],
  ],
  "Where the theorem needs care": [
    ["2", "V = 2"],
    ["No", "1.9998"],
    [null, "earns 2."],
    [null, /4\.5359.*0\.397/],
  ],
};

for (const [title, steps] of Object.entries(WALKS)) {
  test(`the lesson “${title}” can be walked, and gives the user's model back`, async ({ app, page }) => {
    await app.cell(1, 1).fill("half-typed");
    await openCard(page, "Lessons", title);
    for (const [index, [prediction, text]] of steps.entries()) {
      const step = page.getByRole("region", { name: `Step ${index + 1} of ${steps.length}` });
      if (prediction) {
        await expect(app.answer).toContainText("The answer is hidden");
        await step.getByRole("button", { name: prediction, exact: true }).click();
        await expect(step).toContainText("Right.");
      }
      await expect(step).toContainText(text);
      await expect(app.value).toBeVisible();
      if (index < steps.length - 1) await app.button("Next").click();
    }
    await app.button("Leave the lesson").click();
    await expect(app.cell(1, 1)).toHaveValue("half-typed");
    await app.button("Undo").click();
    await app.expectValue(47 / 15);
  });
}
