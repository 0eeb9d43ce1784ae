import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { expectAccessible } from "./support/accessible.ts";
import { expect, explorerOn, openCard, test } from "./support/explorer.ts";

async function type(field, text) {
  await field.fill(text);
  await field.press("Enter");
}

test("homework is set, survives a reload, and each link opens its variant for practice", async ({
  app,
  page,
  browser,
}, info) => {
  await openCard(page, "Export", "Set homework");
  const dialog = page.getByRole("dialog");
  await type(app.field("Variants"), "3");
  await app.field("Story").fill("Moving on from the first state costs 0.6.");
  await expect(dialog).toContainText("quotes “0.6”");
  await expect(dialog.getByRole("status")).toContainText("3 variants. Each takes 5 steps");
  await dialog.getByRole("radio", { name: "With answers" }).check();
  await expectAccessible(page, "homework", "dialog");
  const answers = String(await app.download(() => app.button("Answers CSV").click()));
  const sheet = String(await app.download(() => app.button("Sheet HTML").click()));

  await page.reload();
  await app.setAlpha("3/2");
  await openCard(page, "Lessons", "Set homework");
  await expect(app.field("Story")).toHaveValue(/first state/);
  await expect(dialog).toContainText("The model was then at α = 3.");
  await type(app.field("budget α: step"), "0");
  await expect(dialog.getByRole("alert")).toHaveText("The step must be above 0.");
  await expect(app.button("Key HTML")).toBeDisabled();

  const student = await browser.newPage();
  await student.setContent(sheet);
  const pdf = await student.pdf({ path: info.outputPath("sheet.pdf") });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
  const { link, alpha, value } = Papa.parse(answers, { header: true }).data[2];
  await student.goto(link);
  const theirs = explorerOn(student);
  await expect(theirs.button("Go on in 1")).toBeVisible();
  await expect(theirs.alpha).toHaveValue(alpha);
  await expect(theirs.value).toHaveCount(0);
  await student.keyboard.press("h");
  await theirs.expectValue(Number(value));
  await student.close();
});

test("on a phone with no network, a model that is too large is made to fit, and gets its key", async ({
  browser,
}) => {
  const context = await browser.newContext({ offline: true, viewport: { width: 360, height: 740 } });
  const page = await context.newPage();
  const app = explorerOn(page);
  await page.goto(`${pathToFileURL(resolve("dist/page/offline.html"))}#example=asset`);
  await expect(page.getByTestId("parameter-n")).toBeAttached();
  await openCard(page, "Export", "Set homework");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("too large for paper");
  await app.button("Set n to 5").press("Enter");
  await type(app.field("Variants"), "400");
  await expect(dialog).toContainText(/Only \d+ of the 400 variants.*Widen a range/);
  await expect(dialog).toContainText("the links work only there");
  expect(await dialog.evaluate((own) => own.scrollWidth - own.clientWidth)).toBe(0);
  await expectAccessible(page, "too few variants", "dialog");
  expect(String(await app.download(() => app.button("Key LaTeX").press("Enter")))).toContain(
    "Step 4: the coin",
  );
  await context.close();
});
