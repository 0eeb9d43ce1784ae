import { expectAccessible } from "./support/accessible.ts";
import { centreOf, expect, openCard, test } from "./support/explorer.ts";

const NAMES = [..."ABCDEFG"];
const TWELFTHS = ["1/12", "5/12", "1/12", "1/12", "1/12", "1/6", "1/12"];

async function openSeven(app) {
  const action = (name, from, stride) => ({
    name,
    cost: "1/10",
    next: Object.fromEntries(TWELFTHS.map((chance, k) => [NAMES[(from + k * stride) % 7], chance])),
  });
  const states = NAMES.map((name, k) => ({
    name,
    initial: "1/7",
    reward: k,
    actions: [action("wait", k, 1), action("repair", k, 3)],
  }));
  await app.openText(
    "seven.json",
    JSON.stringify({
      format: "stopping-explorer",
      version: 2,
      name: "Seven",
      description: "A long story. ".repeat(30),
      alpha: 3,
      states,
    }),
  );
  await expect(app.cell("G", "G")).toHaveValue("1/12");
}

const widthOf = async (locator) => (await locator.boundingBox()).width;
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("separators resize by pointer and keyboard, and sizes last until they are reset", async ({
  app,
  page,
}) => {
  const [editor, graph] = [page.locator(".pane.editor"), page.locator(".pane.graph")];
  const usual = await widthOf(editor);
  const separator = page.getByRole("separator", { name: "Width of the editor" });
  await app.drag(await centreOf(separator), 100);
  await separator.press("ArrowLeft");
  await expect(separator).toHaveAttribute("aria-valuenow", String(Math.round(usual + 80)));
  await page.getByRole("separator", { name: "Width of the graph" }).press("Home");
  await page.getByRole("separator", { name: "Height above the tabs" }).press("Home");
  await page.reload();
  expect(await widthOf(editor)).toBeCloseTo(usual + 80, 0);
  expect(await graph.boundingBox()).toMatchObject({ width: expect.closeTo(330, 0), height: 300 });
  for (const width of [1024, 800, 390, 1366]) {
    await page.setViewportSize({ width, height: 768 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  await app.button("View").click();
  await app.button("Reset the sizes").click();
  expect(await widthOf(editor)).toBe(usual);
});

test("any pane can be enlarged, and Esc brings the others back", async ({ app, page }) => {
  await app.button("View").click();
  await app.button("Enlarge the model").click();
  expect(await widthOf(page.locator(".pane.editor"))).toBe(1366);
  for (const [key, pane] of [
    ["g", ".pane.graph"],
    ["c", ".pane.curve"],
    ["t", ".panels"],
  ]) {
    await page.keyboard.press(key);
    await expect.poll(() => widthOf(page.locator(pane))).toBe(1366);
  }
  await app.tab("Solution");
  await press(page, "ArrowLeft");
  await expect(page.getByRole("tabpanel", { name: "Working" })).toBeVisible();
  await press(page, "ArrowRight");
  await expect(page.getByRole("tabpanel", { name: "Solution" })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(app.cell(1, 1)).toBeVisible();
});

test("seven states fit, the tabs are above the fold, and a cut column is covered", async ({ app, page }) => {
  await openSeven(app);
  const matrix = page.locator(".matrix");
  expect(
    await matrix.evaluate((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]),
  ).toEqual([0, 0]);
  expect(
    await matrix
      .locator("input")
      .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length),
  ).toBe(0);
  await expect(app.panel.getByRole("row").nth(3)).toBeInViewport({ ratio: 0.99 });

  await page.getByRole("separator", { name: "Width of the editor" }).press("Home");
  await app.cell("A", "A").focus();
  await press(page, "ControlOrMeta+ArrowRight");
  await expect(app.field("Name of state 1")).toBeInViewport({ ratio: 0.99 });
  const coverEdge = () =>
    matrix
      .locator("tbody .name")
      .first()
      .evaluate(
        (name) =>
          name.getBoundingClientRect().right + Number.parseFloat(getComputedStyle(name, "::after").width),
      );
  const starts = () =>
    matrix
      .locator("tbody tr:first-child td")
      .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().left));
  await expect
    .poll(async () => {
      const edge = await coverEdge();
      return Math.min(...(await starts()).map((start) => Math.abs(start - edge)));
    })
    .toBeLessThan(3);

  await openCard(page, "Examples", "The American put");
  await expect(app.panel.getByRole("row", { name: /^1,1/ })).toBeInViewport({ ratio: 0.99 });
});

test("a range is copied, cleared, pasted back and filled down, each in one undo step", async ({
  app,
  page,
}) => {
  await app.cell(1, 1).click();
  await press(page, "Shift+ArrowRight", "Shift+ArrowDown", "ControlOrMeta+c");
  expect(await clipboard(page)).toBe("0.3\t0.4\n0.4\t0.1\n");
  await expectAccessible(page);
  await press(page, "Delete");
  await expect(app.cell(1, 1)).toHaveValue("");
  await expect(app.cell(2, 2)).toHaveValue("");
  await press(page, "ControlOrMeta+v");
  await expect(app.cell(2, 2)).toHaveValue("0.1");
  await press(page, "ControlOrMeta+z");
  await expect(app.cell(1, 2)).toHaveValue("");
  await press(page, "ControlOrMeta+z");
  await expect(app.button("Undo")).toBeDisabled();

  await app.field("Name of state 1").click();
  await app.cell(4, 4).click({ modifiers: ["Shift"] });
  await app.button("Fill down").click();
  await expect(app.cell(4, 2)).toHaveValue("0.4");
  await expect(app.field("Name of state 4")).toHaveValue("4");
  await press(page, "ControlOrMeta+d", "ControlOrMeta+z");
  await expect(app.button("Undo")).toBeDisabled();
  await press(page, "Escape");
  await expect(page.locator(".in-range")).toHaveCount(0);
});

test("formulas are copied as typed, and the matrix that formulas make as exact numbers", async ({
  app,
  page,
}) => {
  await app.cell(1, 4).fill("the rest");
  await app.cell(1, 1).click();
  await press(page, "ControlOrMeta+Shift+ArrowRight");
  await app.button("Copy").click();
  expect(await clipboard(page)).toBe("0.3\t0.4\t0.1\tthe rest\n");
  await app.cell(2, 1).click();
  await press(page, "ControlOrMeta+v");
  await expect(app.cell(2, 4)).toHaveAttribute("title", /the rest$/);

  await openCard(page, "Examples", "The American put");
  await page.getByRole("radio", { name: "Matrix" }).click();
  await app.cell("0,0", "0,0").click();
  await press(page, "Shift+ArrowRight", "Shift+ArrowRight", "Delete", "ControlOrMeta+c");
  const chances = (await clipboard(page)).split("\t").map(Number);
  expect(chances).toHaveLength(3);
  expect(chances[1] + chances[2]).toBeCloseTo(1, 12);
});

test("Present shows the model and every tab in large type", async ({ app, page }) => {
  const usual = (await app.cell(1, 1).boundingBox()).height;
  await press(page, "p");
  await app.button("Model").click();
  expect((await app.cell(1, 1).boundingBox()).height).toBeGreaterThan(1.25 * usual);
  await expectAccessible(page);
  for (const key of "123456") {
    await page.keyboard.press(key);
    await expect(page.getByRole("tab").nth(key - 1)).toHaveAttribute("aria-selected", "true");
    await expect(app.panel).toBeInViewport({ ratio: 0.99 });
  }
  await expect(app.slider).toBeInViewport();
  await app.button("Pictures").click();
  await expect(app.panel).toHaveCount(0);
});

test("a phone opens on the problem, and keeps the notice with the answer", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const story = page.getByRole("region", { name: "The problem" });
  await expect(story).toBeInViewport({ ratio: 1 });
  await expect(story).toContainText("A game in four statesYou start in a random state");
  await openCard(page, "Examples", "Selling a house");
  await app.button("Read on").click();
  await expect(story).toContainText("Notice");
  await press(page, "h");
  await expect(story).not.toContainText("Notice");
});

test("print has a table for each action and no buttons", async ({ app, page }) => {
  await openSeven(app);
  await press(page, "g");
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => window.dispatchEvent(new Event("beforeprint")));
  for (const action of ["wait", "repair"])
    await expect(page.getByRole("table", { name: action }).getByRole("row")).toHaveCount(8);
  await expect(page.getByTestId("value-curve")).toBeVisible();
  // The corners' α and the mark of proof are buttons that print as plain text.
  await expect(page.locator("button:visible:not(td button, [role=tab], .standing)")).toHaveCount(0);
});

test("Why randomise speaks only of what is drawn", async ({ app, page }) => {
  await app.tab("Why randomise");
  await expect(app.panel).toContainText("Each dot");
  await app.button("Compare").click();
  await page.getByRole("checkbox", { name: "No coins" }).uncheck();
  await page.keyboard.press("Escape");
  await expect(app.panel).not.toContainText(/\bdots?\b/);
  await app.button("Show them on the curve").click();
  await openCard(page, "Examples", "A turn of Pig");
  await expect(app.panel).toContainText("only a lower bound");
  await expect(app.panel).not.toContainText(/\bdots?\b/);
  const listed = Number(/only the (\d+) rules/.exec(await app.panel.innerText())[1]);
  expect((await page.locator(".rival-dots").last().getAttribute("d")).match(/M/g)).toHaveLength(listed);
  const bound = Number(
    await app.panel
      .getByRole("region", { name: "Best with no coin and no clock" })
      .locator(".main")
      .innerText(),
  );
  expect(bound).toBeLessThan(await app.readValue());
});
