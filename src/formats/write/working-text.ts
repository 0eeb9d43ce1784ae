import { lineText } from "../../analysis/working/line.ts";
import { type Group, type Part, type Printed, SUMMARY_HEAD } from "../../analysis/working/page.ts";
import { textTable } from "./text-table.ts";

const WIDTH = 100;

function wrapped(text: string | undefined, indent: string): string[] {
  const lines: string[] = [];
  for (const word of text ? text.split(" ") : []) {
    const last = lines.at(-1);
    if (last && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

const groupLines = ({ title, note, lines }: Group): string[] => [
  ...(title ? [`    ${title}${note ? ` (${note})` : ""}`] : []),
  ...lines.map((line) => `      ${lineText(line)}`),
];

const partLines = ({ title, text, groups, conclusion }: Part): string[] => [
  `  ${title}`,
  ...wrapped(text, "    "),
  ...groups.flatMap(groupLines),
  ...wrapped(conclusion, "    "),
  "",
];

export const workingText = ({ title: heading, method, summary, steps }: Printed): string =>
  [
    heading,
    ...method.flatMap((text) => wrapped(text, "  ")),
    "",
    ...textTable([SUMMARY_HEAD, ...summary]),
    "",
    ...steps.flatMap(({ title, text, parts }) => [
      title,
      ...wrapped(text, "  "),
      "",
      ...parts.flatMap(partLines),
    ]),
  ].join("\n");
