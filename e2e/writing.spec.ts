import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expectAccessible } from "./support/accessible.ts";
import { expect, explorerOn, openCard, test } from "./support/explorer.ts";

const cardOf = (page) => page.getByRole("region", { name: "Lesson", exact: true });

async function takeLesson(app) {
  const card = cardOf(app.page);
  await expect(card).toContainText("<b>Ours</b>");
  await expect(card).toContainText("It earns 47/15. <img src=x> ![a](b.png)");
  await app.button("Next").click();
  await app.field("Your answer").fill("4");
  await app.button("Check").click();
  await expect(card).toContainText("Not quite");
  await app.field("Your answer").fill("15/4");
  await app.button("Check").click();
  await expect(card).toContainText("Right: 3.75");
  await app.expectValue(3.75);
  await app.button("Next").click();
  await app.button("Never").click();
  await expect(card).toContainText("Right.");
}

test("a lesson is written in the page, and taken from its link, an embed and the offline file", async ({
  app,
  page,
  browser,
}, info) => {
  await openCard(page, "Lessons", "Write a lesson");
  await app.field("Title of the lesson").fill("<b>Ours</b>");
  await app.button("Add step").click();
  await expect(app.field("Text")).toBeFocused();
  await app.field("Text").fill("It earns **{{V | fraction}}**. <img src=x> ![a](b.png)");

  await app.field("Reward r of 1").fill("8");
  await app.setAlpha("1");
  await app.button("Add step").click();
  await app.field("Text").fill("Does state 1 go on?");
  await page.getByRole("radio", { name: "Choice" }).check();
  await app.field("Text of choice 1").fill("Sometimes");
  await app.field("When choice 1 is right").fill("delta[1] < 1");
  await app.field("Text of choice 2").fill("Never");
  await app.field("Insert a value in: When choice 2 is right").selectOption("delta[state; α]");
  await page.keyboard.type(" = 1");
  await expect(page.getByText("By the solver this is right.")).toBeVisible();
  await expectAccessible(page, "writer", ".writer");

  await app.button("Add step").click();
  await app.field("Text").fill("What is $V$?");
  await page.getByRole("radio", { name: "Number" }).check();
  await expectAccessible(page, "a question", ".writer");
  await app.button("Move the step up").click();
  await app.button("Undo while writing").click();
  await expect(app.field("Text")).toHaveValue("What is $V$?");
  await app.button("Move the step up").click();
  await app.button("Delete the step").click();
  await app.button("Undo while writing").click();
  await page.reload();
  await expect(page.locator(".step-list > li")).toHaveText([/It earns/, /What is V/, /Does state 1/]);
  await page.getByRole("button", { name: /It earns/ }).click();
  await app.expectValue(47 / 15);
  await app.button("Preview").click();
  await app.button("Back to writing").click();

  await app.button("Get its link").click();
  const link = await app.field("Link").inputValue();
  await page.keyboard.press("Escape");
  await app.button("Export").click();
  const file = info.outputPath("lesson.html");
  writeFileSync(file, await app.download(() => app.button("Download for offline use").click()));

  const trouble = [];
  for (const url of [link, link.replace("#", "?embed#"), pathToFileURL(file).href]) {
    const context = await browser.newContext({ offline: url.startsWith("file") });
    const other = await context.newPage();
    other.on("request", (request) => /\/x$|b\.png/.test(request.url()) && trouble.push(request.url()));
    other.on("console", (message) => trouble.push(message.text()));
    await other.goto(url);
    await takeLesson(explorerOn(other));
    if (url === link) {
      await other.reload();
      await expect(cardOf(other)).toContainText("Does state 1 go on?");
    }
    await context.close();
  }
  expect(trouble).toEqual([]);
});

test("a built-in lesson can be copied and changed, and the original stays", async ({ app, page }) => {
  await page.goto("/#lesson=budget&step=2");
  await app.button("More").click();
  await app.button("Copy this lesson, to change it").click();
  await app.field("Heading").fill("Our count");
  await app.button("Preview").click();
  await expect(cardOf(page)).toContainText("Our count");
  const saved = JSON.parse(await app.download(() => page.keyboard.press("ControlOrMeta+s")));
  expect(saved.lesson.steps.map(({ title }) => title).slice(0, 2)).toEqual([
    "A game in four states",
    "Our count",
  ]);
  await page.goto("/#lesson=budget&step=2");
  await expect(cardOf(page)).toContainText("Counting steps");
});

test("a broken step says so, loses nothing, and can be mended", async ({ app, page }) => {
  const kettle = JSON.parse(readFileSync("tests/fixtures/version-2-lesson/kettle.json", "utf8"));
  const steps = [
    { txet: "kept" },
    { text: String.raw`{{delta[tea]}} $\nope$ $\href{javascript:1}{a}$ and {{V}}` },
  ];
  await app.openText("kettle.json", JSON.stringify({ ...kettle, lesson: { steps } }));
  await app.button("Start this model’s lesson").click();
  await expect(cardOf(page).getByRole("alert")).toContainText("unknown key “txet”");
  await app.button("Next").click();
  await expect(cardOf(page)).toContainText(/no state “tea”.*Undefined control sequence.*and 1\.6/s);
  await expect(cardOf(page).locator("a")).toHaveCount(0);
  await app.button("Back").click();
  await app.button("More").click();
  await app.button("Change this lesson").click();
  await expect(app.field("The step as JSON")).toHaveValue(/kept/);
  await app.field("The step as JSON").fill('{ "text": "kept" }');
  await app.button("Apply").click();
  await expect(app.field("Text")).toHaveValue("kept");
});
