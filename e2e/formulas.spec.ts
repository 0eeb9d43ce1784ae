import { expectAccessible } from "./support/accessible.ts";
import { centreOf, expect, explorerOn, openCard, test } from "./support/explorer.ts";

const parameter = (page, name) => page.getByTestId(`parameter-${name}`);
const stateCount = (page) => page.getByTestId("state-count");
const openProblem = (page, name) =>
  page.getByTestId("open-file").setInputFiles(`tests/fixtures/problems/${name}.json`);

async function setParameter(page, name, value) {
  await parameter(page, name).fill(value);
  await parameter(page, name).press("Enter");
}

/** A keyboard that counts. Shift counts as a key of its own, except for the letters and signs that need it. */
function typistOn(page) {
  const typist = {
    strokes: 0,
    async press(key) {
      typist.strokes += key.split("+").length;
      await page.keyboard.press(key);
    },
    async type(text) {
      typist.strokes += text.length;
      await page.keyboard.type(text);
    },
    async goTo(target, key = "Tab") {
      await target.waitFor();
      for (let presses = 0; !(await target.evaluate((own) => own === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(60);
        await typist.press(key);
      }
    },
  };
  return typist;
}

test("the asset problem is built by keyboard in under 120 keystrokes, and its numbers slide", async ({
  app,
  page,
}, info) => {
  const typist = typistOn(page);
  async function enter(label, text, key) {
    await typist.goTo(app.field(label), key);
    await typist.type(text);
  }
  await typist.goTo(app.button("Examples"));
  await typist.press("Enter");
  await typist.goTo(page.getByRole("dialog").getByRole("button", { name: /^Formulas/ }));
  await typist.press("Enter");
  await expect(app.field("Variables of the state")).toBeFocused();
  await typist.type("offer");
  await enter("New offer in start 1", "j\nn\n");
  await enter("Chance of start 1", "1/n", "Shift+Tab");
  await enter("Reward", "offer");
  await enter("Cost of action “continue”", "c\n");
  await enter("New offer in move 1 of action “continue”", "j\nn");
  await enter("Chance of move 1 of action “continue”", "1/n", "Shift+Tab");
  await expect(stateCount(page)).toHaveText("10 states");
  // Taking 7 or more gets 8.5 on average, after 1.5 waits that cost 1 each.
  await app.expectValue(7);

  await typist.goTo(page.getByRole("slider", { name: "Slide n" }));
  await typist.press("End");
  await expect(stateCount(page)).toHaveText("100 states");
  info.annotations.push({ type: "keystrokes", description: String(typist.strokes) });
  expect(typist.strokes).toBeLessThan(120);

  await app.setAlpha("none");
  await app.expectValue(1223 / 14);
  await page.getByRole("slider", { name: "Slide c" }).press("Home");
  await app.expectValue(100);
});

test("a cell takes a formula and the rest, and no drag or mend overwrites them", async ({ app, page }) => {
  await app.cell(2, 1).fill("p");
  await app.button("Make p a slider").click();
  await expect(page.getByText("Row “2” sums to 1.1")).toBeVisible();
  await expect(app.button("Normalise")).toHaveCount(0);
  await app.button("Give the diagonal the rest").click();
  await setParameter(page, "p", "0.4");
  await app.expectValue(47 / 15);
  await expect(app.cell(2, 1)).toHaveValue("0.4");
  await expect(app.cell(2, 2)).toHaveValue("0.1");

  await app.drag(await centreOf(app.cell(2, 3)), -20);
  await expect(app.cell(2, 3)).toHaveValue("0.1");
  await expect(app.cell(2, 2)).toHaveValue("0.2");
  await app.drag(await centreOf(app.cell(2, 1)), 40);
  for (const [column, text] of [
    [1, "p"],
    [2, "the rest"],
  ]) {
    await app.cell(2, column).focus();
    await expect(app.cell(2, column)).toHaveValue(text);
  }
});

test("of two new names, the one that is taken is offered no more", async ({ app, page }) => {
  await openProblem(page, "asset");
  await app.field("Reward").fill("gain * offer - fee");
  await app.button("Make fee a slider").click();
  await expect(app.button("Make gain a slider")).toBeVisible();
  await expect(app.button("Make fee a slider")).toHaveCount(0);
});

test("an error sits on its field with its state, and names complete", async ({ app, page }) => {
  await openProblem(page, "asset");
  const reward = app.field("Reward");
  await reward.fill("1 / (offer - 7)");
  await expect(reward).toHaveAttribute("aria-invalid", "true");
  await expect(reward).toHaveAccessibleDescription(/In offer = 7 it divides by zero/);
  await expect(app.answer).toContainText("Out of date");

  await reward.fill("");
  await page.keyboard.type("ma\nof");
  await expect(page.getByRole("option", { name: "offer" })).toBeVisible();
  await page.keyboard.type("\n, 0)");
  await expect(reward).toHaveValue("max(offer, 0)");
  await expect(app.answer).toContainText("Proved optimal");
});

test("an error that a parameter causes is scrolled into view", async ({ app, page }) => {
  await openCard(page, "Examples", "Parking");
  await app.field("Reward of the end “garage”").fill("-1/fee");
  await app.field("Variables of the state").focus();
  await setParameter(page, "fee", "0");
  await expect(page.getByText("It divides by zero")).toBeInViewport();
});

test("the matrix of a form is read-only, until one undoable step makes it plain cells", async ({
  app,
  page,
}) => {
  await openProblem(page, "asset");
  await page.getByRole("radio", { name: "Matrix" }).click();
  await expect(app.cell(1, 2)).not.toBeEditable();
  await app.button("Turn into plain cells").click();
  await expect(app.cell(1, 2)).toBeEditable();
  await expect(app.cell(1, 2)).toHaveValue("0.1");
  await expect(parameter(page, "n")).toHaveCount(0);
  await app.expectValue(39 / 5);
  await app.button("Undo").click();
  await expect(parameter(page, "n")).toHaveValue("10");
  await expect(app.cell(1, 2)).not.toBeEditable();
});

test("a drag of a parameter is one undo step, and so is playing it", async ({ app, page }) => {
  await openCard(page, "Examples", "Selling an asset");
  const n = parameter(page, "n");
  async function expectOneStep() {
    await app.button("Undo").click();
    await expect(n).toHaveValue("20");
    await expect(stateCount(page)).toHaveText("20 states");
  }
  await app.drag(await centreOf(page.getByRole("slider", { name: "Slide n" })), -30);
  await expect(n).not.toHaveValue("20");
  await expect(stateCount(page)).toHaveText(`${await n.inputValue()} states`);
  await expectOneStep();
  await app.button("Play n").click();
  await expect.poll(async () => Number(await n.inputValue())).toBeGreaterThan(24);
  await app.button("Pause n").click();
  await expectOneStep();
});

test("parameters come from a link, survive a reload, and work in Present and in an embed", async ({
  page,
}) => {
  const app = explorerOn(page);
  // With no time to wait, the value is the mean offer.
  await page.goto("/#example=asset&alpha=1&set=n=6");
  await app.expectValue(3.5);
  await setParameter(page, "n", "8");
  await app.expectValue(4.5);
  await page.reload();
  await expect(parameter(page, "n")).toHaveValue("8");
  await app.button("Present").click();
  await page.getByRole("slider", { name: "Slide n" }).press("ArrowRight");
  await app.expectValue(5);
  await page.goto("/?embed#example=asset&alpha=1&set=n=4");
  await app.expectValue(2.5);
  await setParameter(page, "n", "2");
  await app.expectValue(1.5);
});

test("a ban on stopping sets a least α, and a smaller one is explained", async ({ app }) => {
  await app.field("Reward r of 3").click();
  await app.page.getByText("More", { exact: true }).click();
  await app.button("Forbid stopping in 3").click();
  await app.setAlpha("1");
  // A quarter of the starts are in state 3, which is left with chance 0.6 at each step.
  await expect(app.answer).toContainText("the least possible α is 17/12");
  await app.button("Go to the least α").click();
  await expect(app.alpha).toHaveValue("17/12");
  await app.expectStop("3", 0);
  await expect(app.answer).toContainText("Proved optimal");
});

test("a discount changes the value, and the page says what α then bounds", async ({ app, page }) => {
  await openProblem(page, "asset");
  await setParameter(page, "n", "2");
  await setParameter(page, "c", "0");
  await app.setAlpha("none");
  await app.button("Add a discount").click();
  await expect(app.field("Discount")).toBeFocused();
  // Waiting for the 2 gives V = 1 + γV/2.
  await app.expectValue(20 / 11);
  await expect(page.getByText(/stops or ends/).first()).toBeVisible();
  await app.field("Discount").fill("2");
  await expect(page.getByText("must be above 0 and at most 1")).toBeVisible();
});

for (const [name, set, column] of [
  ["parking", "set=n=4", "may_stop"],
  ["machine", "", "discount"],
]) {
  test(`every tab and export handles ${name}`, async ({ app, page }) => {
    await page.goto(`/#example=${name}&deterministic=1&deadline=1&${set}`);
    await expect(app.alpha).toHaveValue("none");
    for (const alpha of ["none", "3"]) {
      await app.setAlpha(alpha);
      await expect(app.answer).toContainText("Proved optimal");
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        await expect(app.panel).not.toContainText(/Loading|Listing|This appears/);
        await expect(app.panel).not.toContainText(/NaN|Infinity|undefined/);
      }
    }
    await app.button("Export").click();
    for (const [what, content] of [
      ["Model as JSON", /"formulas"/],
      ["Graph as SVG", /<svg/],
      ["Graph as PNG", /^.PNG/],
      ["Graph as TikZ", /tikzpicture/],
      ["Curve as SVG", /<svg/],
      ["Curve as PNG", /^.PNG/],
      ["Curve as CSV", /^alpha,value/],
      ["Solution as CSV", /,(may_stop|discount)\n/],
      ["Linear program as CPLEX LP", /budget:/],
    ]) {
      const text = String(await app.download(() => app.button(what).click()));
      expect(text, what).toMatch(content);
      if (!what.endsWith("PNG"))
        expect(text.replace(/base64,[\w+/=]+/g, ""), what).not.toMatch(/NaN|Infinity|undefined/);
    }
    const sheet = await app.download(() => app.button("Model as sheet (CSV)").click());
    expect(String(sheet)).toContain(`,cost,${column},`);
    await expect(page.getByText(/The sheet leaves out the formulas/)).toBeVisible();
  });
}

test("a slow build goes to the worker, and can be cancelled and taken up again", async ({ page }) => {
  const app = explorerOn(page);
  await page.goto("/#example=asset&alpha=1");
  await app.expectValue(10.5);
  await app.field("Reward").fill(`offer + 0 * (${"log(2) + ".repeat(200)}1)`);
  await expect(app.answer).toContainText("rounded");
  // The worker is kept busy, so that the build lasts however fast the machine is.
  const paused = page.workers()[0].evaluate(() => {
    const until = Date.now() + 4000;
    while (Date.now() < until);
  });
  await setParameter(page, "n", "100");
  await expect(app.answer).toContainText("Making the states…");
  await app.button("Cancel").click();
  await paused;
  await expect(app.answer).toContainText("cancelled, so this result is out of date");
  await app.expectValue(10.5);
  await app.button("Make them").click();
  await app.expectValue(50.5);
});

test("axe finds nothing in the gallery, the form and its help", async ({ app, page }) => {
  await app.button("Examples").click();
  const card = page.getByRole("dialog").getByRole("button", { name: "Parking" });
  await card.waitFor();
  await expectAccessible(page, "gallery", "dialog");
  await card.click();
  await app.field("Chance of start 1").fill("q");
  await app.field("Chance of start 2").fill("1 -");
  await app.field("Reward").fill("-pl");
  await expect(page.getByRole("option", { name: "place" })).toBeVisible();
  await expectAccessible(page, "form", ".formula-form, .knobs");
  await page.keyboard.press("Escape");
  await app.button("Help with formulas").click();
  await expect(page.getByRole("dialog")).toContainText("choose(n, k)");
  await expectAccessible(page, "help", "dialog");
});
