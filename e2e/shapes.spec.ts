import { writeJson } from "../src/formats/write/json.ts";
import { queueStates } from "../tests/support/chains.ts";
import { draftOf } from "../tests/support/models.ts";
import { expectAccessible } from "./support/accessible.ts";
import { centreOf, expect, test } from "./support/explorer.ts";

/** What the picture itself has drawn at the place of each state. */
const drawnDecisions = (page) =>
  page.evaluate(() => {
    const paths = [...document.querySelectorAll("[data-testid=shape-picture] > [data-decision]")];
    const entries = [...document.querySelectorAll(".spots [data-state]")].map((spot) => {
      const { x, y, width, height } = spot.getBBox();
      const point = new DOMPoint(x + width / 2, y + height - Math.min(height / 2, 5));
      const { decision, visited } = paths.findLast((path) => path.isPointInFill(point))?.dataset ?? {};
      return [spot.dataset.state, visited === "false" ? `would ${decision}` : decision];
    });
    return Object.fromEntries(entries);
  });

async function setParameter(page, name, value) {
  await page.getByTestId(`parameter-${name}`).fill(value);
  await page.getByTestId(`parameter-${name}`).press("Enter");
}

const axisLabels = (page) => page.getByTestId("value-curve").locator(".axes text").allTextContents();

test("one variable is drawn as r and v, with the stopping region and the coin at its edge", async ({
  app,
  page,
}) => {
  await page.goto("/#example=asset&set=n=12&set=c=0.1&alpha=2.5");
  // Stopping on 9 to 12, and on 8 with chance δ, takes 12 / (4 + δ) offers.
  await expect(app.answer).toContainText("Stop when offer ≥ 9. At 8, stop with probability 0.8.");
  await expect
    .poll(() => drawnDecisions(page))
    .toMatchObject({ 1: "go", 7: "go", 8: "coin", 9: "stop", 12: "stop" });
  const picture = page.getByTestId("shape-picture");
  await expect(picture).toHaveAccessibleName(/against offer\. Stop when offer ≥ 9/);
  // v is flat at the coin's offer, and from there on it is r.
  const heights = (path) =>
    picture.locator(path).evaluate((line) =>
      line
        .getAttribute("d")
        .split("L")
        .map((point) => Number(point.split(",")[1])),
    );
  const [rewards, values] = [await heights("> .reward-line"), await heights("> .worth-line")];
  expect(values).toEqual(rewards.map((_, k) => expect.closeTo(rewards[Math.max(7, k)], 0)));

  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("region", { name: "Picture" })).toContainText(
    "offer = 2 · r = 2 · c = 0.1 · goes on",
  );
  await page.keyboard.press("h");
  await expect(picture.locator("[data-decision], .worth-line")).toHaveCount(0);
  await page.keyboard.press("h");

  await page.getByRole("radio", { name: "Graph" }).check();
  await expect(page.getByTestId("chain-graph").locator(".node")).toHaveCount(12);
  await app.setAlpha("2");
  await page.reload();
  await expect(page.getByTestId("chain-graph")).toBeVisible();
});

test("two variables are a map whose boundary moves, and is whole where the rule never goes", async ({
  app,
  page,
}) => {
  await page.goto("/#example=cards&set=n=3");
  await app.expectValue(17 / 20);
  // With one red card and two black to come, a lead of 1 beats playing on; with none red, always.
  await expect
    .poll(() => drawnDecisions(page))
    .toMatchObject({
      "3,3": "go",
      "2,3": "go",
      "1,2": "stop",
      "1,3": "stop",
      "0,3": "would stop",
      "3,0": "go",
    });
  const boundary = await page.getByTestId("boundary").getAttribute("d");
  await app.setAlpha("2.2");
  await expect(page.getByTestId("boundary")).not.toHaveAttribute("d", boundary);
  expect(Object.values(await drawnDecisions(page)).filter((decision) => decision === "coin")).toHaveLength(1);

  await app.button("Export").click();
  const svg = String(await app.download(() => app.button("Graph as SVG").click()));
  expect(svg).toMatch(/>red<\/text>[\s\S]*>black<\/text>/);
  expect(svg).toContain('<pattern id="unvisited"');
  expect(svg).not.toContain("light-dark");
  expect((await app.download(() => app.button("Graph as PNG").click())).subarray(1, 4).toString()).toBe(
    "PNG",
  );
});

test("with three variables, two are chosen and the third slices", async ({ app, page }) => {
  const move = (to) => ({ chance: "1/2", to: { t: "t + 1", ...to } });
  const formulas = {
    variables: ["t", "a", "b"],
    start: [{ to: { t: 0, a: 0, b: 0 } }],
    reward: "a * b",
    actions: [{ name: "go", when: "t < 4", moves: [move({ a: "a + 1" }), move({ b: "b + 1" })] }],
  };
  await app.openText(
    "three.json",
    JSON.stringify({ format: "stopping-explorer", version: 2, alpha: "none", formulas }),
  );
  // E[ab] = t(t − 1)/4 at t = 4.
  await app.expectValue(3);
  const drawn = async () => Object.keys(await drawnDecisions(page));
  await expect.poll(drawn).toEqual(["0,0,0", "1,1,0", "2,2,0", "3,3,0", "4,4,0"]);
  await app.field("Across").selectOption("b");
  await app.field("Slice by t").fill("2");
  await expect.poll(drawn).toEqual(["2,2,0", "2,1,1", "2,0,2"]);
});

test("a long queue opens on a log axis, and on the states that matter", async ({ app, page }) => {
  await app.openText("queue.json", writeJson(draftOf(queueStates(400, 10, [[1]]), "50")));
  await app.expectValue(2.17);
  await expect(page.getByTestId("value-curve")).toContainText("log scale");
  const boxes = await page
    .getByTestId("value-curve")
    .locator(".x-tick text")
    .evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().toJSON()));
  expect(boxes.length).toBeGreaterThan(3);
  for (const [k, box] of boxes.slice(1).entries()) expect(box.left).toBeGreaterThan(boxes[k].right);
  await expect
    .poll(() => drawnDecisions(page))
    .toMatchObject({ 0: "go", 1: "coin", 2: "stop", 3: "would stop" });
  expect(Object.keys(await drawnDecisions(page)).length).toBeLessThan(20);
  await app.slider.click();
  expect(Math.log10(Number(await app.alpha.inputValue()))).toBeCloseTo(4.5, 0);
  await app.button("Show all 400 states").click();
  await expect(page.locator(".spots [data-state]")).toHaveCount(400);
});

test("the graph marks the start, costs and a coin between actions, and spares alike rows", async ({
  app,
  page,
}) => {
  await page.goto("/#example=search");
  await expect(app.node("trail").locator(".stop")).toHaveText(/fly \d+%walk \d+%/);
  await expect(app.node("no clue").locator(".start-mark")).toBeVisible();
  await expect(app.node("trail").locator(".start-mark")).toHaveCount(0);
  await expect(app.node("no clue")).toContainText("c = 4 or 0.5");
  await expect(page.locator(".strips")).toContainText("fly or walk");
  await page.goto("/#example=house");
  await expect(app.node("220")).toContainText("p = 0.3");
  await expect(page.locator("[data-edge]")).toHaveCount(0);
});

test("Tidy lines a chain up, and is one undo step", async ({ app, page }) => {
  const states = queueStates(5, 2, [[1]]).map((state, k) => ({ ...state, position: [k % 2, (3 * k) % 5] }));
  await app.openText("chain.json", writeJson(draftOf(states)));
  await expect(page.locator(".node")).toHaveCount(5);
  const levels = async () =>
    new Set(await page.locator(".disc").evaluateAll((discs) => discs.map((disc) => disc.getAttribute("cy"))))
      .size;
  await app.button("Tidy").click();
  await expect.poll(levels).toBe(1);
  await app.button("Undo").click();
  await expect.poll(levels).toBe(5);
});

test("the axes hold still while a parameter is dragged", async ({ app, page }) => {
  await page.goto("/#example=asset");
  await expect(app.answer).toContainText("Stop when offer");
  const [labels, value] = [await axisLabels(page), await app.readValue()];
  const { x, y } = await centreOf(app.field("Slide c"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y, { steps: 4 });
  await expect.poll(app.readValue).toBeLessThan(value - 2);
  await expect(page.locator(".ghost.before")).toHaveCount(1);
  expect(await axisLabels(page)).toEqual(labels);
  await page.mouse.up();
  await expect.poll(() => axisLabels(page)).not.toEqual(labels);
});

test("a pin stays as a named ghost, says what changed, and survives a reload and a link", async ({
  app,
  page,
  browser,
}) => {
  await page.goto("/#example=asset&set=n=20&set=c=0.49&alpha=none");
  // Stopping from 17 on: 18.5 − 4c.
  await app.expectValue(16.54);
  await app.pin();
  await setParameter(page, "c", "2");
  // Stopping from 12 on: 16 − (11/9)c.
  const said =
    "With c = 0.49: V was 16.54, and is now 2.9844 lower. Changed in 5 states: 12 · 13 · 14 · 15 · 16.";
  const pins = (on) => on.getByRole("list", { name: "Pinned curves" });
  await expect(pins(page)).toHaveText(said);
  await expect(page.getByTestId("value-curve")).toContainText("c = 0.49");
  await expectAccessible(page);
  await page.reload();
  await expect(pins(page)).toHaveText(said);

  await app.button("Share").click();
  const other = await browser.newPage();
  await other.goto(await app.field("Link").inputValue());
  await expect(pins(other)).toHaveText(said);
  await other.close();
  await page.keyboard.press("Escape");

  await app.pin();
  await app.pin();
  await app.button("Compare").click();
  await expect(app.button("Pin")).toBeDisabled();
  await page.keyboard.press("Escape");
  await app.button("Unpin c = 0.49").click();
  await expect(pins(page).getByRole("listitem")).toHaveCount(2);
  await page.keyboard.press("h");
  await expect(page.locator(".ghost")).toHaveCount(0);
});

test("the curve's axis can be a parameter, sampled in the worker and cancellable", async ({ app, page }) => {
  await page.goto("/#example=asset&set=c=1&alpha=none&against=n");
  const curve = page.getByTestId("value-curve");
  await expect(curve).toContainText("sampled");
  await expect(curve.locator('[data-at="100"]')).toHaveAttribute("data-value", /^87\.35714285/);
  await expect(page.getByTestId("strips")).toBeVisible();
  await app.field("n along the axis").press("End");
  await app.expectValue(1223 / 14);
  await expectAccessible(page);

  await page.goto("/#example=cards&set=n=40&against=n");
  await app.button("Cancel").click();
  await expect(app.button("Sample again")).toBeVisible();
  await expect(curve.locator('[data-at="40"]')).toHaveCount(0);
});

test("No budget is one click at the end of the slider", async ({ app }) => {
  await app.button("No budget").click();
  await app.expectValue(19 / 6);
  await expect(app.alpha).toHaveValue("none");
  await app.slider.press("Home");
  await app.expectValue(11 / 4);
});
