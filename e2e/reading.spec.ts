import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { workbook } from "../tests/support/workbook.ts";
import { expectAccessible } from "./support/accessible.ts";
import { expect, test } from "./support/explorer.ts";

const SCRIPT = 'states = ["dry", "wet"]\np = 0.25\nA = [[1 - p, p], [1, 0]]\nB = [[0, 1], [1, 0]]';

test("a script's matrix is chosen beside its source, and its constant is a slider", async ({ app, page }) => {
  await app.openText("lab.py", SCRIPT);
  await expect(page.getByRole("dialog")).toContainText("more than one matrix");
  await page.getByRole("combobox", { name: "Matrix" }).selectOption("A (line 3)");
  await expect(
    page.getByRole("region", { name: "The source" }).getByRole("row", { name: /^2 / }),
  ).toContainText("constant");
  await expectAccessible(page, "a script's preview", "dialog");
  await app.button("Open this model").click();
  await page.getByTestId("parameter-p").fill("0.4");
  await page.keyboard.press("Enter");
  await expect(app.cell("dry", "dry")).toHaveValue("0.6");
});

test("offline, a workbook's sheet is chosen and a column corrected", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(pathToFileURL(resolve("dist/page/offline.html")).href);
  const sheet = (stay) => [
    [null, "a", "b", "score"],
    ["a", stay, 1 - stay, 7],
    ["b", 1, 0, 3],
  ];
  await app.openText("chains.xlsx", workbook({ Spring: sheet(0.5), Autumn: sheet(0.75) }));
  await page.getByRole("combobox", { name: "Sheet" }).selectOption("Autumn");
  const correct = app.button("Correct rows and columns");
  if ((await correct.getAttribute("aria-pressed")) === "false") await correct.click();
  await app.field("What column 4 is").selectOption("reward r");
  await expect(page.getByRole("region", { name: "The model as it was read" })).toContainText("7");
  await expectAccessible(page, "a table's preview", "dialog");
  await app.button("Open this model").click();
  await expect(app.cell("a", "a")).toHaveValue("0.75");
  await expect(app.field("Reward r of a")).toHaveValue("7");
});

test("names that share nothing are settled by ignoring one list", async ({ app, page }) => {
  await app.openText("strangers.csv", ",x,y\na,0.5,0.5\nb,0.4,0.6");
  await expect(app.field("What row 1 is")).toHaveValue("");
  await app.field("What row 1 is").selectOption("ignored");
  await app.button("Open this model").click();
  await expect(app.cell("b", "a")).toHaveValue("0.4");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a long reading shows its progress, and cancelling it keeps the model", async ({ app, page }) => {
  // Holding back the worker makes the reading as long as the test needs.
  await page.route("**/reader.worker*", () => {}, { times: 1 });
  await app.openText("slow.csv", "0,1\n1,0");
  await expect(page.getByRole("progressbar", { name: "Reading" })).toBeVisible();
  await app.button("Cancel").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await app.expectValue(47 / 15);
  await app.openText("next.csv", "0,1\n1,0");
  await expect(page.getByRole("dialog")).toContainText("Check next.csv");
});
