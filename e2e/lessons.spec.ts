import { ANSWERS } from "../tests/support/lesson-answers.ts";
import { expectAccessible } from "./support/accessible.ts";
import { expect, openCard, test } from "./support/explorer.ts";

const stepOf = (page, number) => page.getByRole("region", { name: new RegExp(`^Step ${number} of`) });
const sceneOf = (page) => page.getByRole("region", { name: "What the step shows" });

async function answer(step, text) {
  const field = step.getByLabel("Your answer");
  if (!(await field.count())) return step.getByRole("button", { name: text, exact: true }).click();
  await field.fill(text);
  await field.press("Enter");
}

for (const [id, steps] of Object.entries(ANSWERS)) {
  test(`the lesson ${id} can be walked, with wrong answers and right ones`, async ({ app, page }) => {
    await app.cell(1, 1).fill("half-typed");
    await page.goto(`/#lesson=${id}`);
    for (const [index, answers] of steps.entries()) {
      const step = stepOf(page, index + 1);
      await expect(step.getByRole("heading")).toBeVisible();
      if (answers) {
        const [right, wrong] = answers;
        await expect(app.value).toHaveCount(0);
        await answer(step, wrong);
        await expect(step).toContainText("Not quite");
        if (!(await step.getByLabel("Your answer").count())) {
          await page.goto(`/#lesson=${id}&step=${index + 1}`);
          await expect(step).not.toContainText("Not quite");
        }
        await answer(step, right);
        await expect(step).toContainText(/Right[.:]/);
      }
      await expect(step).not.toContainText(/…|\{\{|\$|\*/);
      await expect(page.locator(".lesson-fault")).toHaveCount(0);
      await expect(sceneOf(page)).not.toContainText(
        /give the answer away|answer is hidden|Loading|appears once/,
      );
      if (index < steps.length - 1) await app.button("Next").click();
    }
    await app.button("Leave the lesson").click();
    await expect(app.cell(1, 1)).toHaveValue("half-typed");
    await app.button("Undo").click();
    await app.expectValue(47 / 15);
  });
}

test("a step shows only what it needs; text follows the picture, and a question does not", async ({
  app,
  page,
}) => {
  await openCard(page, "Lessons", "Stop or go on");
  await expect(page.getByRole("region", { name: "Model" })).toContainText("260");
  await expect(page.locator("[data-testid=value-curve], [data-testid=chain-graph], .answer")).toHaveCount(0);

  await page.goto("/#lesson=care&step=6");
  await expect(stepOf(page, 6)).toContainText("worth 4.5359, with slope 0.595");
  await expect(page.getByTestId("value-curve")).toContainText("slope λ = 0.595");
  await app.setAlpha("1");
  await expect(stepOf(page, 6)).toContainText("worth 2.75");
  await app.button("Go back there").click();
  await expect(app.alpha).toHaveValue("3");

  await page.goto("/#lesson=budget&step=4");
  await app.button("It stays the same").click();
  await app.setAlpha("1");
  await expect(stepOf(page, 4)).toContainText(
    /best value is 3\.1667.*Right\..*This question is about α = 3\.9/s,
  );
});

test("in Present a clicker reveals and steps, and all of a step is on the screen", async ({ app, page }) => {
  await page.goto("/#lesson=visits&step=2");
  await expect(stepOf(page, 2)).toContainText("0.571");
  await page.keyboard.press("p");
  await page.keyboard.press("PageDown");
  await expect(stepOf(page, 2).getByText("The two lit bars")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".balance").last()).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".model-table .pointed")).toContainText("2");
  await expectAccessible(page, "presenting a lesson");
  await page.keyboard.press("PageDown");
  await expect(stepOf(page, 3)).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(app.button("Reveal")).toBeVisible();
});

test.describe("on a phone, in the dark theme", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, colorScheme: "dark" });

  test("the text, what it lights and the way on are in sight together", async ({ app, page }) => {
    await page.goto("/#lesson=coin&step=6");
    for (const part of [stepOf(page, 6).getByRole("heading"), page.getByTestId("strips"), app.button("Next")])
      await expect(part).toBeInViewport({ ratio: 0.95 });
    await page.goto("/#lesson=by-hand&step=12");
    await answer(stepOf(page, 12), "1/4");
    await expect(page.getByText("one toss before the start")).toBeInViewport();
    await expect(page.locator(".model-table table")).toBeInViewport({ ratio: 1 });
    await expectAccessible(page, "a lesson on a phone");
  });
});
