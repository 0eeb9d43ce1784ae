import { type Line, type Token, tokenText } from "../../../analysis/working/line.ts";
import { type Group, type Part, type Printed, SUMMARY_HEAD } from "../../../analysis/working/page.ts";
import { element, htmlTable, htmlText, textIn } from "./markup.ts";

function tokenHtml(token: Token): string {
  if (token.kind === "symbol")
    return textIn("i", token.text) + (token.of === undefined ? "" : `(${textIn("bdi", token.of)})`);
  const [, sign, top, bottom] = (token.kind === "number" && /^(−?)(\d+)\/(\d+)$/.exec(token.text)) || [];
  return top
    ? `${sign}<span class="fraction"><span>${top}</span><span>/</span><span>${bottom}</span></span>`
    : htmlText(tokenText(token));
}

const lineHtml = (line: Line): string => line.map(tokenHtml).join("");

function groupHtml({ kind, title, note, lines }: Group): string {
  const head = title ? textIn("em", title) + (note ? htmlText(` (${note})`) : "") : "";
  const worked = (markup: string): string => element("p", markup, 'class="worked"');
  if (kind === "values" || kind === "answers")
    return worked(`${head && `${head} `}${lines.map(lineHtml).join(",&emsp;")}`);
  return element("div", [...(head ? [element("p", head)] : []), ...lines.map(lineHtml).map(worked)]);
}

const partHtml = ({ title, text, groups, conclusion }: Part): string[] => [
  element("p", `${textIn("b", `${title}.`)} ${htmlText(text)}`, 'class="lead"'),
  ...groups.map(groupHtml),
  ...(conclusion ? [textIn("p", conclusion)] : []),
];

export const workingHtml = ({ title, method, summary, steps }: Printed): string[] => [
  textIn("h2", title),
  ...method.map((text) => textIn("p", text)),
  htmlTable({ head: SUMMARY_HEAD, rows: summary }),
  ...steps.flatMap((step) => [
    textIn("h3", step.title),
    textIn("p", step.text, 'class="lead"'),
    ...step.parts.flatMap(partHtml),
  ]),
];
