import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { centreOf, expect, explorerOn, test } from "./support/explorer.ts";

const pictures = (app) => [
  app.page.getByTestId("chain-graph"),
  app.page.getByTestId("value-curve"),
  app.slider,
];

for (const [width, height, leastPx] of [
  [1920, 1080, 32],
  [1024, 768, 24],
]) {
  test(`one key presents at ${width}×${height}, and a clicker steps through the corners`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.keyboard.press("p");
    await expect(app.cell(1, 1)).toHaveCount(0);
    for (const part of [...pictures(app), app.answer]) await expect(part).toBeInViewport({ ratio: 0.99 });
    expect(
      await app.answer
        .locator(".rule")
        .evaluate((rule) => Number.parseFloat(getComputedStyle(rule).fontSize)),
    ).toBeGreaterThan(leastPx);
    const place = await centreOf(app.node("3").locator(".disc"));
    for (const [key, value] of [
      ["PageUp", 251 / 82],
      ["ArrowLeft", 41 / 14],
      ["PageDown", 251 / 82],
      ["ArrowRight", 19 / 6],
    ]) {
      await page.keyboard.press(key);
      await app.expectValue(value);
      expect(await centreOf(app.node("3").locator(".disc"))).toEqual(place);
    }
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog")).toContainText("Next corner or lesson step");
    await app.button("Close").click();
    await page.keyboard.press("p");
    await expect(app.cell(1, 1)).toBeVisible();
  });
}

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`the embedded view runs in a course page's iframe ${sandbox}`, async ({ page, baseURL }, info) => {
    const course = info.outputPath("course.html");
    writeFileSync(
      course,
      `<iframe ${sandbox} width="900" height="600" src="${baseURL}?embed#example=paper&alpha=3/2"></iframe>`,
    );
    await page.goto(pathToFileURL(course).href);
    const app = explorerOn(page.frameLocator("iframe"));
    await app.expectValue(237 / 80);
    await app.button("Next corner").click();
    await app.expectValue(251 / 82);
    await expect(app.cell(1, 1)).toHaveCount(0);
    await expect(page.frameLocator("iframe").getByRole("alert")).toHaveCount(0);
  });
}

test("the offline file runs with no network, holds the model, and can copy itself", async ({
  app,
  browser,
}, info) => {
  async function openCopy(from, name) {
    await from.button("Export").click();
    const bytes = await from.download(() => from.button("Download for offline use").click());
    expect(bytes.length).toBeLessThan(8_000_000);
    writeFileSync(info.outputPath(name), bytes);
    const page = await (await browser.newContext({ offline: true })).newPage();
    page.on("request", (request) => /^http/.test(request.url()) && trouble.push(request.url()));
    page.on("console", (message) => trouble.push(message.text()));
    await page.goto(pathToFileURL(info.outputPath(name)).href);
    return explorerOn(page);
  }
  const trouble = [];
  await app.openCase("mix-two-actions");
  await app.expectValue(7);
  await app.field("Model name").fill("</script><b>");
  const copy = await openCopy(app, "first.html");
  await copy.expectValue(7);
  await expect(copy.field("Model name")).toHaveValue("</script><b>");
  await copy.tab("Program");
  await expect(copy.panel.locator(".katex").first()).toBeVisible();
  await copy.field("Reward r of goal").fill("20");
  await copy.page.reload();
  await copy.expectValue(17);
  await copy.button("Help").click();
  await copy.page.getByText("Licences of this program").click();
  await expect(copy.page.locator("pre")).toContainText(/highs.*katex.*react/s);
  await copy.page.keyboard.press("Escape");
  const second = await openCopy(copy, "second.html");
  await second.expectValue(17);
  expect(trouble).toEqual([]);
  for (const { page } of [copy, second]) await page.context().close();
});

test("the page paints before the solver arrives, on under 200 kB of script, all from its own origin", async ({
  page,
  context,
  baseURL,
}) => {
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  let release = null;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await context.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto("/#example=paper");
  const app = explorerOn(page);
  await expect(app.cell(1, 1)).toBeVisible();
  await expect(app.node("4")).toBeVisible();
  await expect(app.answer).toContainText("Loading the solver, 0%");
  release();
  await app.expectValue(47 / 15);
  const scripts = requests.filter((url) => url.endsWith(".js") && !url.includes("worker"));
  const sizes = scripts.map((url) => gzipSync(readFileSync(`dist/page/${url.slice(baseURL.length)}`)).length);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(200_000);
  await app.tab("Program");
  await expect(app.panel.locator(".katex").first()).toBeVisible();
  expect(requests.filter((url) => !url.startsWith(baseURL))).toEqual([]);
  const inlineScriptRuns = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    return "ran" in window;
  });
  expect(inlineScriptRuns).toBe(false);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("graph, curve and slider share the screen and answer to touch, with no sideways scroll", async ({
    app,
    page,
  }) => {
    for (const part of pictures(app)) await expect(part).toBeInViewport({ ratio: 0.99 });
    const session = await page.context().newCDPSession(page);
    async function swipe({ x, y }, dx) {
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
      for (let step = 1; step <= 8; step++)
        await session.send("Input.dispatchTouchEvent", {
          type: "touchMove",
          touchPoints: [{ x: x + (dx * step) / 8, y }],
        });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    const slider = await app.slider.boundingBox();
    await swipe(
      { x: slider.x + (2 / 3) * slider.width, y: slider.y + slider.height / 2 },
      -0.66 * slider.width,
    );
    await app.expectValue(11 / 4);
    await swipe(await centreOf(page.getByTestId("value-curve")), 170);
    await app.expectValue(19 / 6);
    const node = await centreOf(app.node("1").locator(".disc"));
    await swipe(node, 48);
    await expect
      .poll(async () => (await centreOf(app.node("1").locator(".disc"))).x)
      .toBeGreaterThan(node.x + 40);
    for (const tab of await page.getByRole("tab").all()) {
      await tab.tap();
      await expect(app.panel).not.toContainText("Loading");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});

test("the paper's example prints on one page, without controls", async ({ app, page }) => {
  expect(String(await page.pdf({ format: "A4" })).match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: "print" });
  await expect(app.slider).toBeHidden();
  await expect(app.value).toBeVisible();
});
