import { chromium } from "@playwright/test";
import { launchOptions } from "./find-browser.ts";
import { servePage } from "./served-page.ts";

const { url, stop } = await servePage();
const browser = await chromium.launch(launchOptions());
try {
  for (const [file, link] of Object.entries({ screenshot: "", boundary: "#example=put&set=T=30" })) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5 });
    await page.goto(url + link);
    await page.locator(".standing", { hasText: /proved/i }).waitFor();
    await page.evaluate("document.fonts.ready");
    await page.screenshot({ path: `docs/${file}.png` });
  }
} finally {
  await browser.close();
  stop();
}
