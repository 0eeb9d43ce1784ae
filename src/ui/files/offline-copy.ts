import { pageLink } from "../../store/page-link.ts";
import { download } from "../shared/download.ts";
import { OFFLINE_FILE, START_LINK_ID } from "./offline-ids.ts";

export async function fetchText(file: string): Promise<string> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`The server has no ${file}.`);
  return response.text();
}

/** The single file can copy itself: all of it is in the head, which the page never changes. */
async function offlineSource(): Promise<string> {
  if (!document.getElementById(START_LINK_ID)) return fetchText(OFFLINE_FILE);
  return `<!doctype html><html lang="en">${document.head.outerHTML}<body><div id="root"></div></body></html>`;
}

export async function downloadOffline(): Promise<void> {
  const [source, link] = await Promise.all([offlineSource(), pageLink()]);
  // A fragment is URL-encoded, so nothing in it can end the element.
  download(
    ".html",
    source.replace(new RegExp(`(?<=id="${START_LINK_ID}">)[^<]*`), () => link),
  );
}
