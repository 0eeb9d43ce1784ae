import { readFileSync } from "node:fs";
import { denseModel } from "./support/dense-model.ts";
import { casePath, centreOf, expect, explorerOn, openCard, test } from "./support/explorer.ts";

async function shareLink(app) {
  await app.button("Share").click();
  return app.field("Link").inputValue();
}

test("a link opens the model, its layout, α and the view in a fresh profile", async ({
  app,
  page,
  browser,
}) => {
  await app.field("Reward r of 1").fill("40");
  await app.drag(await centreOf(app.node("1").locator(".disc")), 50, 40);
  await app.button("Fit").click();
  await app.setAlpha("1");
  await app.tab("Price of time");
  const place = await centreOf(app.node("1").locator(".disc"));
  const link = await shareLink(app);

  const fresh = await browser.newPage({ viewport: page.viewportSize() });
  await fresh.goto(link);
  const student = explorerOn(fresh);
  await student.expectValue(47 / 4);
  await expect(fresh.getByRole("tab", { selected: true })).toHaveText("Price of time");
  expect(await centreOf(student.node("1").locator(".disc"))).toEqual(place);
  await student.field("Reward r of 1").fill("0");
  await fresh.reload();
  await student.expectValue(7 / 4);
  await fresh.close();
});

test("plain JSON, examples and lessons can be linked to, and a cut-off link is explained", async ({
  app,
  page,
}) => {
  const link = await shareLink(app);
  await page.keyboard.press("Escape");
  await page.goto(`/#model=${encodeURIComponent(readFileSync(casePath("mix-two-actions"), "utf8"))}`);
  await app.expectValue(7);
  await page.goto("/#example=secretary&alpha=100");
  await app.expectValue(77 / 180);
  await page.goto(link.slice(0, -20));
  await expect(page.getByText("The link is cut off")).toBeVisible();
  await app.expectValue(77 / 180);
  await page.goto("/#lesson=coin&step=2");
  await expect(page.getByRole("region", { name: /^Step 2 of/ })).toContainText("Watching the clock");
  await page.reload();
  await app.button("Leave the lesson").click();
  await app.expectValue(77 / 180);
});

test("a half-typed row survives a reload", async ({ app, page }) => {
  await app.cell(2, 3).fill("1/");
  await page.reload();
  await expect(app.cell(2, 3)).toHaveValue("1/");
  await app.cell(2, 3).fill("1/5");
  await app.expectValue(47 / 15);
});

test("opening other models leaves earlier work among the recent ones", async ({ app, page }) => {
  await app.field("Model name").fill("My work");
  await openCard(page, "Examples", "Selling a house");
  for (const name of ["pig", "loop-tie", "one-state", "random-walk", "secretary-6", "mix-two-actions"]) {
    await app.openCase(name);
    await expect(app.field("Model name")).toHaveValue(name);
  }
  await page.reload();
  await app.expectValue(7);
  await openCard(page, "Open", /^My work/);
  await app.expectValue(47 / 15);
});

test("two tabs do not overwrite each other", async ({ app, page, context }) => {
  await app.field("Model name").fill("Shared start");
  await page.reload();
  const other = explorerOn(await context.newPage());
  await other.page.goto("/");
  await expect(other.field("Model name")).toHaveValue("Shared start");
  await app.field("Model name").fill("First tab");
  await other.field("Model name").fill("Second tab");
  for (const [tab, name] of [
    [app, "First tab"],
    [other, "Second tab"],
  ]) {
    await tab.page.reload();
    await expect(tab.field("Model name")).toHaveValue(name);
  }
  await app.button("Open").click();
  await expect(page.getByRole("list", { name: "Recent models" }).locator("b")).toHaveText([
    /(First|Second) tab/,
    /(First|Second) tab/,
  ]);
});

test("what version 1 stored in the browser opens", async ({ app, page }) => {
  await page.evaluate(
    (text) => localStorage.setItem("stopping-explorer:model:1-2", text),
    readFileSync("tests/fixtures/version-1/storage.json", "utf8"),
  );
  await page.reload();
  await expect(app.field("Cost c in low")).toHaveValue("0,1");
  await app.expectValue(2.5 * (5 / 3 - 0.1));
});

const TROUBLES = {
  "storage is blocked": () => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  },
  "storage is full": () => {
    for (let size = 2 ** 22, k = 0; size >= 1; k++) {
      try {
        localStorage.setItem(`filler ${k}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
  "could not be read": () =>
    localStorage.setItem("stopping-explorer:model:1-2", '{"version":1,"draft":{"sta'),
};

for (const [message, cause] of Object.entries(TROUBLES)) {
  test(`“${message}” is said, and the model can still be saved`, async ({ page }) => {
    await page.addInitScript(cause);
    await page.goto("/");
    const app = explorerOn(page);
    await app.field("Model name").fill("Unsaved");
    await expect(page.getByRole("alert").filter({ hasText: message })).toBeVisible();
    await app.expectValue(47 / 15);
    expect(JSON.parse(await app.download(() => page.keyboard.press("ControlOrMeta+s"))).name).toBe("Unsaved");
  });
}

async function openDense(app, name, ...shape) {
  await app.openText(`${name}.json`, denseModel(name, ...shape));
  await expect(app.field("Model name")).toHaveValue(name, { timeout: 60_000 });
}

async function expectRecent(app, names) {
  await app.button("Open").click();
  await expect(app.page.getByRole("list", { name: "Recent models" }).locator("b")).toHaveText(names);
  await app.button("Close").click();
}

test("in full storage, models that were only opened make room for work, oldest first", async ({
  app,
  page,
}) => {
  await app.field("Model name").fill("Earlier work");
  for (const name of ["first", "second", "third"]) await openDense(app, name, 20);
  await expectRecent(app, ["third", "second", "first", "Earlier work"]);
  await page.evaluate(TROUBLES["storage is full"]);
  await openCard(page, "Examples", "Selling a house");
  await app.field("Model name").fill("Later work");
  await expectRecent(app, ["Later work", "third", "second", "Earlier work"]);
  await expect(page.getByText("storage is full")).toHaveCount(0);

  await openDense(app, "too large", 60);
  await expect(page.getByText("lost when you close this tab")).toBeVisible();
  await expectRecent(app, ["Later work", "third", "second", "Earlier work"]);
  await page.reload();
  await expect(app.field("Model name")).toHaveValue("too large");
});

test("with no storage at all, the warning names a reload too", async ({ page }) => {
  await page.addInitScript(TROUBLES["storage is blocked"]);
  await page.goto("/");
  await expect(page.getByText("lost when you reload or close this tab")).toBeVisible();
});

test("a link that mail may cut has a warning, and one that cannot open gives way to the file", async ({
  app,
  page,
}) => {
  const dialog = page.getByRole("dialog");
  await shareLink(app);
  await expect(dialog).not.toContainText("cut this link off");
  await app.button("Close").click();

  await openDense(app, "long", 16);
  const { length } = await shareLink(app);
  expect(length).toBeLessThan(3000);
  await expect(dialog).toContainText(`At ${length.toLocaleString("en")} characters`);
  await app.button("Close").click();

  await openDense(app, "huge", 250, 60);
  await app.button("Share").click();
  await expect(dialog).toContainText("too large to link to or embed");
  await expect(dialog.getByRole("textbox")).toHaveCount(0);
  const file = await app.download(() => dialog.getByRole("button", { name: "Save the model" }).click());
  expect(JSON.parse(file).states).toHaveLength(250);
});

test("a view that fails leaves the others working, and offers to save", async ({ page }) => {
  await page.route("**/ProgramPanel*", (route) => route.abort());
  await page.goto("/");
  const app = explorerOn(page);
  await app.tab("Program");
  await expect(app.panel).toContainText("could not be shown");
  expect(JSON.parse(await app.download(() => app.button("Save the model").click())).states).toHaveLength(4);
  await app.setAlpha("3/2");
  await app.expectValue(237 / 80);
});

test("a reload keeps the student's rule, the hidden answer and the lesson step", async ({ app, page }) => {
  await page.goto("/#example=paper&view=yours&hide=1");
  await app.field("Your δ in 3").fill("0.25");
  await page.reload();
  await expect(app.field("Your δ in 3")).toHaveValue("0.25");
  await expect(app.answer).toContainText("The answer is hidden");
  await expect(app.field("Model description")).not.toHaveValue(/47/);
  await openCard(page, "Lessons", "Stop or go on");
  await app.button("Next").click();
  await page.reload();
  await expect(page.getByRole("region", { name: /^Step 2 of/ })).toContainText("the first offer");
  await app.button("Leave the lesson").click();
  await expect(app.field("Your δ in 3")).toHaveValue("0.25");
});

test("a reload keeps the place on a first page that was never edited", async ({ app, page }) => {
  await app.tab("Your rule");
  await app.field("Your δ in 3").fill("0.25");
  await page.reload();
  await expect(app.field("Your δ in 3")).toHaveValue("0.25");
});
