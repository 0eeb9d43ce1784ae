// The single-file build writes these, and the page reads them.

export const OFFLINE_FILE = "offline.html";
export const LICENCES_FILE = "licences.txt";

/** The element that holds a link's fragment for the copy to open on. */
export const START_LINK_ID = "start-link";
export const LICENCES_ID = "licences";
