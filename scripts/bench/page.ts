import { existsSync, readFileSync } from "node:fs";
import { type Browser, chromium, type Page } from "@playwright/test";
import { quantile } from "d3";
import { readText } from "../../src/formats/read/read.ts";
import { writeJson } from "../../src/formats/write/json.ts";
import type { Draft } from "../../src/model/draft.ts";
import { launchOptions } from "../find-browser.ts";
import { servePage } from "../served-page.ts";
import { binomialTree, fairWalk, slipperyGrid } from "./course-models.ts";
import { editRepeatedly, longestTask, recordFrames } from "./in-page.ts";
import { benchDraft, figure, middle, printTable } from "./shared.ts";

const DRAG_MS = 8000;

async function load(page: Page, draft: Draft): Promise<void> {
  await page.getByTestId("open-file").setInputFiles({
    name: "bench.json",
    mimeType: "application/json",
    buffer: Buffer.from(writeJson(draft)),
  });
  await page
    .getByLabel("Model name")
    .and(page.locator(`[value="${draft.name}"]`))
    .waitFor();
  await page.locator(".standing", { hasText: /proved/i }).waitFor({ timeout: 120_000 });
}

export async function onFreshPage<T>(
  url: string,
  work: (page: Page, browser: Browser) => Promise<T>,
): Promise<T> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    // The TypeScript runner wraps named functions in this helper, which the page lacks.
    await page.addInitScript("globalThis.__name = (f) => f");
    await page.goto(url);
    await page.locator(".standing", { hasText: /proved/i }).waitFor();
    return await work(page, browser);
  } finally {
    await browser.close();
  }
}

/** Real mouse events, sweeping the slider end to end once a second. */
export async function dragFrames(page: Page, parameter?: string): Promise<Record<string, string>> {
  const idle = await page.evaluate(recordFrames, { durationMs: 1000 });
  const box = (await page
    .getByRole("slider", { name: parameter ? `Slide ${parameter}` : "α", exact: parameter !== undefined })
    .boundingBox()) ?? {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
  };
  const session = await page.context().newCDPSession(page);
  const y = box.y + box.height / 2;
  await page.mouse.move(box.x + 10, y);
  await page.mouse.down();
  const recording = page.evaluate(recordFrames, { durationMs: DRAG_MS, ofValue: parameter !== undefined });
  for (const start = performance.now(); performance.now() < start + DRAG_MS; ) {
    const phase = Math.abs((((performance.now() - start) / 1000 + 1) % 2) - 1);
    // Like a real mouse, it does not wait for the page to take each move.
    void session.send("Input.dispatchMouseEvent", {
      type: "mouseMoved",
      button: "left",
      buttons: 1,
      x: box.x + 10 + phase * (box.width - 20),
      y,
    });
    await new Promise((done) => setTimeout(done, 15));
  }
  const drag = await recording;
  await page.mouse.up();
  const rate = ({ gaps }: typeof drag): number => (1000 * gaps.length) / gaps.reduce((a, b) => a + b);
  return {
    "Idle, frames/s": figure(rate(idle)),
    "Drag, frames/s": `${figure(rate(drag))} (${Math.round((100 * rate(drag)) / rate(idle))}%)`,
    [parameter ? "New solutions/s" : "New α/s"]: figure((1000 * drag.changes) / DRAG_MS),
    "95th percentile frame, ms": figure(quantile(drag.gaps, 0.95) ?? 0),
  };
}

/** Reads the private memory, in MB, of the process that holds the page and its worker. Linux only. */
async function memoryGauge(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  const kilobytes = (file: string): number =>
    Number(/RssAnon:\s*(\d+)/.exec(readFileSync(file, "utf8"))?.[1]);
  return () =>
    process.platform === "linux" ? Math.max(...files.filter(existsSync).map(kilobytes)) / 1024 : Number.NaN;
}

async function measure(
  page: Page,
  browser: Browser,
  label: string,
  draft: Draft,
): Promise<Record<string, string>> {
  const gauge = await memoryGauge(browser);
  let peak = 0;
  const sampler = setInterval(() => {
    peak = Math.max(peak, gauge());
  }, 100);
  const blocked = page.evaluate(longestTask);
  await load(page, draft);
  const frames = await dragFrames(page);
  // The first state gets the best reward of all, by enough that the rule goes there however far it is from the start.
  const best = Math.max(...draft.states.map(({ reward }) => Math.ceil(Number(reward))));
  const first = 1 + best * (draft.states[0].initial === "0" ? 1e4 : 1);
  const edits = await page.evaluate(
    editRepeatedly,
    draft.states.length > 20 ? { count: 5, pauseMs: 2500, first } : { count: 30, pauseMs: 150, first },
  );
  await page.evaluate("dispatchEvent(new Event('bench-done'))");
  clearInterval(sampler);
  return {
    Model: label,
    ...frames,
    "Edit to picture, ms": `${figure(middle(edits.map(({ ms }) => ms)))} (${middle(edits.map(({ frames }) => frames))} frames)`,
    "Longest task, ms": figure(await blocked),
    "Peak memory, MB": figure(peak),
  };
}

async function growth(page: Page, browser: Browser): Promise<Record<string, string>[]> {
  await load(page, benchDraft(20));
  const session = await page.context().newCDPSession(page);
  const gauge = await memoryGauge(browser);
  const rows = [];
  // Undo history fills during the first 250 edits, and is capped from then on.
  for (let edits = 250; edits <= 1250; edits += 250) {
    await page.evaluate(editRepeatedly, { count: 250, pauseMs: 0 });
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    rows.push({
      Edits: figure(edits),
      "Page heap, MB": figure(usedSize / 2 ** 20),
      "Process, MB": figure(gauge()),
    });
  }
  return rows;
}

/** `only` picks the models whose label holds that text. */
export async function benchPage(withGrowth: boolean, only = ""): Promise<void> {
  const { url, stop } = await servePage();
  try {
    const models: [string, Draft][] = [4, 20, 200, 1000, 2000].map((states) => [
      `${figure(states)} states`,
      benchDraft(states),
    ]);
    models.push([
      "Dense die, 100 states",
      readText(readFileSync("tests/fixtures/cases/die-100.json", "utf8")).draft,
    ]);
    for (const draft of [binomialTree, slipperyGrid, fairWalk].map((build) => build(2000)))
      models.push([`${draft.name}, ${draft.states.length.toLocaleString("en-US")} states`, draft]);
    const rows = [];
    for (const [label, draft] of models.filter(([name]) => name.includes(only)))
      rows.push(await onFreshPage(url, (page, browser) => measure(page, browser, label, draft)));
    printTable("Chromium at 1366×768", rows);
    if (withGrowth) printTable("Memory over many edits, at 20 states", await onFreshPage(url, growth));
  } finally {
    stop();
  }
}
