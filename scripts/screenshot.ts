import { chromium } from "@playwright/test";
import { launchOptions } from "./find-browser.ts";
import { servePage } from "./served-page.ts";

const { url, stop } = await servePage();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5 });
  await page.goto(url);
  await page.getByText("Proved optimal").waitFor();
  await page.evaluate("document.fonts.ready");
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await browser.close();
  stop();
}
