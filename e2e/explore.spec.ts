import { stopRgb } from "../src/ui/shared/stop-colour.ts";
import { centreOf, expect, test } from "./support/explorer.ts";

test("opens on the paper's example, solved, with everything in view", async ({ app, page }) => {
  for (const [name, stop] of Object.entries({ 1: 1, 2: 129 / 574, 3: 0, 4: 0 }))
    await app.expectStop(name, stop);
  await expect(app.answer).toContainText("Stop in 1. In 2, stop with probability 0.225. Go on in 3 and 4.");
  await expect(app.answer).toContainText("Proved optimal");
  for (const part of [
    app.cell(4, 4),
    page.getByTestId("chain-graph"),
    page.getByTestId("value-curve"),
    app.slider,
    app.answer,
  ]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await page.getByRole("radio", { name: "Fractions" }).check();
  await expect(app.value).toContainText("47/15");
  await expect(app.answer.getByRole("definition").last()).toContainText("1/15");
  await expect(app.panel.getByRole("row", { name: /^2 / })).toContainText(/129\/574.*89\/156.*43\/260/);
});

test("draws the four true corners, and jumps to each exactly", async ({ app, page }) => {
  const corners = [
    ["1", 1, 11 / 4],
    ["19/14", 19 / 14, 41 / 14],
    ["157/82", 157 / 82, 251 / 82],
    ["3.5", 3.5, 19 / 6],
  ];
  await expect(app.answer).toContainText("Proved optimal");
  const drawn = await page
    .locator(".corner")
    .evaluateAll((dots) => dots.map((dot) => [Number(dot.dataset.alpha), Number(dot.dataset.value)]));
  expect(drawn).toEqual(corners.map(([, alpha, value]) => [alpha, value]));
  await app.setAlpha("1");
  for (const [text, , value] of corners) {
    await expect(app.alpha).toHaveValue(text);
    await app.expectValue(value);
    await expect(page.locator(".node .coin")).toHaveCount(0);
    await app.button("Next corner").click();
  }
});

test("the slider changes the value and the shading, and the layout holds still", async ({ app, page }) => {
  const fill = () =>
    app
      .node("2")
      .locator(".disc")
      .evaluate((disc) => getComputedStyle(disc).fill);
  const places = () =>
    page
      .locator(".node .disc, .node .label, .edge .hit")
      .evaluateAll((parts) =>
        parts.map((part) => ["cx", "cy", "x", "y", "d"].map((name) => part.getAttribute(name))),
      );
  const [fillBefore, placesBefore] = [await fill(), await places()];
  const box = await app.slider.boundingBox();
  const at = (alpha) => box.x + 10 + ((box.width - 20) * (alpha - 1)) / 3;
  await app.drag({ x: at(3), y: box.y + box.height / 2 }, at(1.5) - at(3));
  await expect(app.alpha).toHaveValue("1.5");
  await app.expectValue(237 / 80);
  expect(await fill()).not.toBe(fillBefore);
  expect(await places()).toEqual(placesBefore);
  await page.mouse.click(at(157 / 82) + 2, (await centreOf(page.getByTestId("value-curve"))).y);
  await expect(app.alpha).toHaveValue("157/82");
  await app.slider.press("ArrowRight");
  await expect(app.alpha).toHaveValue("2");
  await app.button("Play").click();
  await expect.poll(app.readValue).toBeGreaterThan(3.08);
});

test("α below 1 is explained, and the answer stays", async ({ app, page }) => {
  await app.setAlpha("0.5");
  await expect(page.getByRole("alert").filter({ hasText: "α" })).toContainText("stopping at once has τ = 1");
  await app.expectValue(47 / 15);
});

test("the axis can be changed, and stretches to take in α", async ({ app }) => {
  await app.field("Axis to").fill("2");
  await app.field("Axis to").press("Enter");
  await expect(app.slider).toHaveAttribute("max", "2");
  await app.setAlpha("6");
  await expect(app.slider).toHaveValue("6");
});

test("shows a mix of two actions", async ({ app }) => {
  await app.openCase("mix-two-actions");
  await app.expectValue(7);
  // x(fast) + x(slow)/4 = 1 and x(fast) + x(slow) = 2 give 2/3 and 4/3.
  await expect(app.answer).toContainText("take “fast” with probability 0.333, else take “slow”");
  await expect(app.node("start").locator(".coin")).toBeVisible();
});

test("a state that is never visited has no δ", async ({ app }) => {
  await app.openCase("unreachable-loop");
  await app.expectValue(1);
  await expect(app.node("island")).toHaveAttribute("data-stop", "");
  await expect(app.panel.getByRole("row", { name: /island/ })).toContainText("not visited");
});

test("a supremum is called one, and marked on the graph and the curve", async ({ app, page }) => {
  await app.openCase("not-attained");
  await app.expectValue(2);
  await expect(app.answer).toContainText("No rule earns V");
  await expect(app.node("garden").locator(".unfed")).toBeVisible();
  await expect(page.getByTestId("value-curve")).toContainText("no rule attains it");
});

test("tied rules do not depend on the way the slider came", async ({ app, page }) => {
  await app.openCase("symmetric-ties");
  const stopsAfter = async (first) => {
    await app.setAlpha(first);
    await app.setAlpha("3/2");
    await app.expectValue(3 / 2);
    return page.locator("[data-state]").evaluateAll((nodes) => nodes.map((node) => node.dataset.stop));
  };
  await app.expectValue(3 / 2);
  expect(await stopsAfter("1")).toEqual(await stopsAfter("3"));
  await expect(page.locator(".node .coin")).toHaveCount(1);
});

test("nodes can be dragged, and the graph zoomed and fitted", async ({ app }) => {
  const disc = (name) => centreOf(app.node(name).locator(".disc"));
  const [one, three] = [await disc("1"), await disc("3")];
  await app.drag(one, 40, 30);
  expect((await disc("1")).x).toBeCloseTo(one.x + 40, -0.5);
  expect(await disc("3")).toEqual(three);
  await app.button("Zoom in").click();
  expect((await disc("3")).x).toBeGreaterThan(three.x + 20);
  await app.button("Fit").click();
  expect((await disc("3")).x).toBeCloseTo(three.x, 0);
});

test("the strips show the random walk's coin between its corners at 3 and 4", async ({ app, page }) => {
  await page.goto("/#example=random-walk&alpha=3.5");
  await app.expectStop("1", 0.4);
  const names = await page
    .locator("[data-state]")
    .evaluateAll((nodes) => nodes.map((node) => node.dataset.state));
  const across = 2.5 / (Number(await app.slider.getAttribute("max")) - 1);
  const colourAt = (name, down) =>
    page
      .getByTestId("strips")
      .evaluate(
        (canvas, [x, y]) => [
          ...canvas.getContext("2d").getImageData(x * canvas.width, y * canvas.height, 1, 1).data,
        ],
        [across, (names.indexOf(name) + down) / names.length],
      );
  const near = ({ r, g, b }) => [r, g, b, 255].map((channel) => expect.closeTo(channel, -1.2));
  expect(await colourAt("1", 0.3)).toEqual(near(stopRgb(0.4)));
  expect(await colourAt("0", 0.3)).toEqual(near(stopRgb(1)));
});
