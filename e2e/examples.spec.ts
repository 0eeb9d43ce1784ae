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
