import type { Homework } from "../../../analysis/exercises/homework.ts";
import { answersCsv, linksCsv } from "./csv.ts";
import { html } from "./html.ts";
import { latex } from "./latex.ts";
import { practiceLink } from "./links.ts";

export interface Order {
  readonly format: "html" | "tex" | "csv" | "links";
  /** The worked key in place of the sheet. */
  readonly key: boolean;
  /** Where the page is, for links. */
  readonly address: string;
  readonly linksOnSheet: boolean;
}

export const hasLinks = ({ format, key, linksOnSheet }: Order): boolean =>
  format === "csv" || format === "links" || (linksOnSheet && !key);

/** `pause` is awaited between the variants of a key, which is long to write. */
export async function writeHomework(
  homework: Homework,
  order: Order,
  pause?: () => Promise<void>,
): Promise<string> {
  const { title, exercises } = homework;
  const links: string[] = [];
  for (const exercise of hasLinks(order) ? exercises : [])
    links.push(await practiceLink(exercise, order.address));
  if (order.format === "csv") return answersCsv(homework, links);
  if (order.format === "links") return linksCsv(links);

  const setter = order.format === "html" ? html : latex;
  if (!order.key) {
    const sheets = exercises.map((exercise, k) => setter.sheet(exercise, links.at(k)));
    return setter.document(title, sheets, links.length > 0);
  }
  const pages = [setter.keyCover(homework)];
  for (const exercise of exercises) {
    await pause?.();
    pages.push(setter.key(exercise));
  }
  return setter.document(`${title}: the key`, pages, false);
}
