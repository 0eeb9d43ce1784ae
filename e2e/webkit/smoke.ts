import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveCourseSite } from "../support/course-site.ts";
import { differingPixels } from "../support/pictures.ts";
import { breachesOfPolicy } from "../support/policy-probe.ts";
import { startWebKit } from "./driver.ts";

let browser = null;
let site = null;
let otherSite = null;

beforeAll(async () => {
  [site, otherSite] = await Promise.all([serveCourseSite(), serveCourseSite()]);
  browser = await startWebKit();
});

afterAll(async () => {
  site.stop();
  otherSite.stop();
  await browser?.stop();
});

const expectValue = (right) =>
  expect
    .poll(() =>
      browser.run(() => Number(document.querySelector("[data-testid=optimal-value]")?.dataset.value)),
    )
    .toBeCloseTo(right, 10);

const press = (name) =>
  browser.run(
    (label) =>
      [...document.querySelectorAll("button")]
        .find((button) => (button.ariaLabel ?? button.textContent) === label)
        .click(),
    name,
  );

const dialogCorner = () =>
  browser.run(() => {
    const box = document.querySelector("dialog[open]")?.getBoundingClientRect();
    return box ? [box.x, box.y] : null;
  });

test.each(["", "offline.html"])("the page /%s solves the paper's example", async (file) => {
  await browser.open(`${site.page}${file}#example=paper`);
  await expectValue(47 / 15);
  expect(await browser.run(breachesOfPolicy, otherSite.page)).toEqual([]);
});

test.each(["", "offline.html"])("the page /%s reads a workbook in its worker", async (file) => {
  await browser.open(`${site.page}${file}`);
  await expect
    .poll(() => browser.run(() => document.querySelector("[data-testid=open-file]") !== null))
    .toBe(true);
  await browser.run(
    (bytes) => {
      const [input, files] = [document.querySelector("[data-testid=open-file]"), new DataTransfer()];
      files.items.add(new File([Uint8Array.from(bytes)], "weather.xlsx"));
      input.files = files.files;
      input.dispatchEvent(new Event("change", { bubbles: true }));
    },
    [...readFileSync("tests/fixtures/pastes/workbook.xlsx")],
  );
  await expect
    .poll(() => browser.run(() => document.querySelector("dialog")?.textContent))
    .toContain("3 states and 1 action");
});

test.each([false, true])("the embedded view runs under its policy (sandboxed: %s)", async (sandboxed) => {
  await browser.open(site.course(sandboxed));
  await browser.enterFrame();
  await expectValue(237 / 80);
  await press("Next corner");
  await expectValue(251 / 82);
  expect(await browser.run(() => document.fonts.load("1em Inter").then((faces) => faces.length))).toBe(1);
  expect(await browser.run(breachesOfPolicy, otherSite.page)).toEqual([]);
});

test("a click on the backdrop closes a dialog, and a selection that ends there does not", async () => {
  await browser.open(`${site.page}#example=paper`);
  await expectValue(47 / 15);
  await press("Share");
  await expect.poll(() => browser.run(() => document.querySelectorAll("dialog input").length)).toBe(2);
  const [x, y] = await dialogCorner();
  await browser.drag([x + 60, y + 35], [4, 4]);
  await browser.drag([x + 8, y + 60], [x + 8, y + 60]);
  expect(await dialogCorner()).toEqual([x, y]);
  await browser.drag([4, 4], [4, 4]);
  await expect.poll(dialogCorner).toBeNull();
});

test("the first PNG is drawn in the font that the SVG carries", async () => {
  await browser.open(`${site.page}#example=paper`);
  await expectValue(47 / 15);
  await press("Export");
  await expect.poll(() => browser.run(() => document.querySelector("dialog")?.textContent)).toContain("PNG");
  await browser.run(() => {
    // WebDriver has no way to take a download.
    window.saved = [];
    URL.createObjectURL = (blob) => window.saved.push(blob);
    HTMLAnchorElement.prototype.click = () => {};
  });
  for (const [index, format] of ["PNG", "SVG"].entries()) {
    await press(`Graph as ${format}`);
    await expect.poll(() => browser.run(() => window.saved.length)).toBe(index + 1);
  }
  const [png, svg] = await browser.run(() =>
    Promise.all([window.saved[0].bytes().then((bytes) => bytes.toBase64()), window.saved[1].text()]),
  );
  await browser.open(site.course(false));
  expect(await browser.run(differingPixels, { svg, png })).toBe(0);
});
