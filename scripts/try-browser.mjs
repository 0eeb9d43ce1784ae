// Exits with 0 if Playwright can start the browser that is named, and open a page in it.
import { chromium } from "@playwright/test";

const browser = await chromium.launch({ executablePath: process.argv[2], timeout: 30_000 });
await browser.newPage();
await browser.close();
