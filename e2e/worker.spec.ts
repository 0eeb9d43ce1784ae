import { writeJson } from "../src/formats/write/json.ts";
import { randomModel } from "../src/model/random-model.ts";
import { expect, explorerOn, test } from "./support/explorer.ts";

test("a failed download of the solver gives a message and a retry, and keeps the model", async ({
  page,
  context,
}) => {
  const app = explorerOn(page);
  await context.route("**/*.wasm", (route) => route.abort());
  await page.goto("/");
  await expect(app.answer).toContainText("The solver could not be loaded");
  await app.setAlpha("3/2");
  await context.unroute("**/*.wasm");
  await app.button("Retry").click();
  await app.expectValue(237 / 80);
});

test("a dead worker is noticed, its last result marked, and a retry solves the edit", async ({
  app,
  page,
}) => {
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await app.field("Reward r of 1").fill("40");
  await expect(app.answer).toContainText("The solver has stopped answering");
  await expect(app.answer).toContainText("Out of date");
  await app.button("Retry").click();
  await app.setAlpha("1");
  await app.expectValue((40 + 3 + 2 + 2) / 4);
});

test("moving α reads from the curve, and needs no worker", async ({ app, page }) => {
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await app.setAlpha("3/2");
  await app.expectValue(237 / 80);
});

test("a long curve streams in, and a newer model cancels it", async ({ app }) => {
  await app.openText(
    "large.json",
    writeJson(randomModel({ states: 2000, actions: 3, successors: 5, seed: 1 })),
  );
  await expect(app.answer).toContainText(/Tracing: [\d,]+ piece/, { timeout: 60_000 });
  await expect(app.value).toBeVisible();
  await app.openCase("mix-two-actions");
  await app.expectValue(7);
  await expect(app.answer).toContainText("Proved optimal");
});

test("the build works under a sub-path", async ({ page, context, baseURL }) => {
  await context.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.startsWith("/course/week-3/")) return route.abort();
    return route.fulfill({ path: `dist/page/${pathname.slice("/course/week-3/".length) || "index.html"}` });
  });
  await page.goto(`${baseURL}course/week-3/`);
  await explorerOn(page).expectValue(47 / 15);
});
