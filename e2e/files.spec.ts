import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { readBytes } from "../src/formats/read/read-bytes.ts";
import { caseDraft } from "../tests/support/models.ts";
import { meaningOf } from "../tests/support/reading.ts";
import { highs } from "../tests/support/solve.ts";
import { expect, test } from "./support/explorer.ts";
import { differingPixels } from "./support/pictures.ts";

const input = (name) => `tests/fixtures/inputs/${name}`;

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((value) => navigator.clipboard.writeText(value), text);
  await page.keyboard.press("ControlOrMeta+v");
}

test("a block from a spreadsheet fills cells from the cursor, in one undo step", async ({ app, page }) => {
  await app.cell(3, 3).click();
  await paste(page, "0,1\t0,4\r\n0.4\t\r\n");
  for (const [from, to, text] of [
    [3, 3, "0,1"],
    [3, 4, "0,4"],
    [4, 3, "0.4"],
    [4, 4, ""],
    [4, 2, "0.3"],
  ])
    await expect(app.cell(from, to)).toHaveValue(text);
  await expect(app.answer).toContainText("Proved optimal");
  await app.button("Undo").click();
  await expect(app.cell(3, 3)).toHaveValue("0.4");
  await app.field("Reward r of 1").click();
  await paste(page, "1,5\n2,5\n3\n3\n");
  await app.cell(1, 1).click();
  await paste(page, "0.1 0.2 0.3 0.4");
  await expect(app.cell(1, 4)).toHaveValue("0.4");
  await app.setAlpha("1");
  await app.expectValue(10 / 4);
});

test("a number with a space between its thousands is not pasted as two cells", async ({ app, page }) => {
  for (const [text, state] of [
    ["1 500", 1],
    ["7\n2 000", 2],
  ]) {
    await app.field("Reward r of 1").click();
    await paste(page, text);
    await expect(app.field(`Reward r of ${state}`)).toHaveValue(text.slice(-5));
    await expect(app.field(`Reward r of ${state}`)).toHaveAttribute("aria-invalid", "true");
    await expect(app.field("Cost c in 1")).toHaveValue("0.6");
    await expect(app.field("Cost c in 2")).toHaveValue("0.1");
  }
});

test("a block that does not fit is refused, and one with labels is matched by them", async ({
  app,
  page,
}) => {
  await app.cell(1, 4).click();
  await paste(page, "0.5\t0.5");
  await expect(page.getByText("does not fit from this cell")).toBeVisible();
  await paste(page, "from\t2\t1\n1\t1\t0\n2\t0\t1");
  await page.getByRole("button", { name: "Replace only the transitions" }).click();
  await expect(app.cell(1, 2)).toHaveValue("1");
  await expect(app.cell(3, 3)).toHaveValue("0.4");
  await expect(app.field("Cost c in 1")).toHaveValue("0.6");
});

test("a matrix pasted on the page is previewed, with its guesses, before it replaces the model", async ({
  app,
  page,
}) => {
  await paste(page, readFileSync(input("latex.txt"), "utf8"));
  await expect(page.getByRole("dialog")).toContainText("β is uniform");
  await app.expectValue(47 / 15);
  await app.button("Open this model").click();
  await expect(app.cell(3, 3)).toHaveValue("1/2");
});

test("a dropped file opens", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "weather.txt"));
      return transfer;
    },
    [...readFileSync(input("sheet-utf16.txt"))],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.field("Model name")).toHaveValue("weather");
  await app.setAlpha("1");
  await app.expectValue(3.5);
});

test("counts and transposed matrices are named and mended in one click; other faults keep the model", async ({
  app,
  page,
}) => {
  for (const [file, cause, mend, [from, to, text]] of [
    ["counts.csv", "look like counts", "Normalise the rows", ["b", "b", "0.8"]],
    ["transposed.txt", "looks transposed", "Transpose", [2, 1, "0.5"]],
  ]) {
    await page.getByTestId("open-file").setInputFiles(input(file));
    await expect(page.getByRole("dialog")).toContainText(cause);
    await app.button(mend).click();
    await app.button("Open this model").click();
    await expect(app.cell(from, to)).toHaveValue(text);
  }
  await page.getByTestId("open-file").setInputFiles(input("misspelt-key.json"));
  await expect(page.getByRole("dialog")).toContainText("rewrad");
  await app.button("Keep my model").click();
  await expect(app.cell(2, 1)).toHaveValue("0.5");
});

test("the downloads hold the model and its results", async ({ app, page }) => {
  await expect(app.answer).toContainText("Proved optimal");
  await app.button("Export").click();
  const get = (name) => app.download(() => app.button(name).click());
  const table = async (name) =>
    Papa.parse(String(await get(name)).trim(), { header: true, dynamicTyping: true }).data;
  for (const name of ["Model as JSON", "Model as sheet (CSV)"])
    expect(meaningOf((await readBytes(await get(name))).draft)).toEqual(meaningOf(caseDraft("paper")));
  expect((await table("Solution as CSV"))[1]).toMatchObject({
    state: 2,
    stop_probability: 129 / 574,
    running: 89 / 156,
    value: 47 / 15,
  });
  expect((await table("Curve as CSV")).map((row) => row.alpha)).toEqual([1, 19 / 14, 157 / 82, 3.5]);
  expect(
    highs.solve(String(await get("Linear program as CPLEX LP")), { output_flag: false }).ObjectiveValue,
  ).toBeCloseTo(47 / 15, 9);
  expect(String(await get("Graph as TikZ"))).toMatch(/coin.*\{0\.225\}/);
  for (const [chart, legend] of [
    ["Graph", "stop probability δ"],
    ["Curve", "corner"],
  ]) {
    const svg = String(await get(`${chart} as SVG`));
    expect(svg).toContain(legend);
    expect(svg).not.toMatch(/var\(|class=/);
    const png = [...(await get(`${chart} as PNG`))];
    const darkShare = await page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return data.filter((level, k) => k % 4 === 0 && level < 128).length / (data.length / 4);
    }, png);
    expect(darkShare).toBeGreaterThan(0.01);
    expect(darkShare).toBeLessThan(0.2);
  }
});

test("awkward names stay text on the page and in downloads", async ({ app, page }) => {
  await app.openCase("awkward-names");
  await app.expectValue(37 / 20);
  await expect(app.node("<b>x</b>").locator(".name")).toHaveText("<b>x</b>");
  await app.button("Export").click();
  const svg = String(await app.download(() => app.button("Graph as SVG").click()));
  const sheet = await app.download(() => app.button("Model as sheet (CSV)").click());
  // Away from the page, whose policy would object to the picture's style element.
  await page.goto("about:blank");
  const texts = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("tspan")].map(
        (span) => span.textContent,
      ),
    svg,
  );
  expect(texts).toEqual(expect.arrayContaining(["<b>x</b>", "__proto__", "=1+1"]));
  expect(meaningOf((await readBytes(sheet)).draft)).toEqual(meaningOf(caseDraft("awkward-names")));
});

for (const file of ["index.html", "offline.html"]) {
  test(`pictures from ${file} carry their font`, async ({ app, page, context }) => {
    await page.goto(`/${file}`);
    await expect(app.answer).toContainText("Proved optimal");
    await app.button("Export").click();
    const viewer = await context.newPage();
    for (const chart of ["Graph", "Curve"]) {
      const svg = String(await app.download(() => app.button(`${chart} as SVG`).click()));
      const png = await app.download(() => app.button(`${chart} as PNG`).click());
      await viewer.setContent(svg);
      const faces = await viewer.evaluate(async () =>
        [...(await document.fonts.ready)].map(({ family, status }) => `${family} ${status}`),
      );
      expect(faces).toEqual(["Inter loaded", "Inter loaded"]);
      expect(await viewer.evaluate(differingPixels, { svg, png: png.toString("base64") })).toBe(0);
    }
  });
}
