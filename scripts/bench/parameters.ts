import { servePage } from "../served-page.ts";
import { editRepeatedly } from "./in-page.ts";
import { dragFrames, onFreshPage } from "./page.ts";
import { figure, middle, printTable } from "./shared.ts";

/** A label, the link that opens it, and the parameter to move, with a first value and a step. */
const CASES = [
  ["Asset, 50 states: the cost", "example=asset&set=n=50", "c", 1, 0.05],
  ["Parking, 49 states: the chance", "example=parking&set=n=24", "p", 0.4, 0.01],
  ["Put, 496 states: the strike", "example=put&set=T=30", "K", 53, 1],
  ["Parking, 501 states: the chance", "example=parking&set=n=250", "p", 0.4, 0.01],
] as const;

export async function benchParameters(): Promise<void> {
  const { url, stop } = await servePage();
  try {
    const rows = [];
    for (const [label, link, name, first, step] of CASES) {
      const row = await onFreshPage(`${url}#${link}`, async (page) => {
        const field = `[aria-label="Slide ${name}"]`;
        const edits = await page.evaluate(editRepeatedly, { count: 15, pauseMs: 500, field, first, step });
        return {
          Model: label,
          ...(await dragFrames(page, name)),
          "One move to picture, ms": figure(middle(edits.map(({ ms }) => ms))),
        };
      });
      rows.push(row);
    }
    printTable("Dragging a parameter, in Chromium at 1366×768", rows);
  } finally {
    stop();
  }
}
