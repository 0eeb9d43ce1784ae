import { answersTable, type Exercise } from "../../../analysis/exercises/homework.ts";
import { printed } from "../../../analysis/working/working.ts";
import { element, htmlTable, htmlText, textIn } from "./markup.ts";
import { LINK_TEXT, OWN_ANSWER, pointsFor, type Setter } from "./setter.ts";
import { workingHtml } from "./working-html.ts";

const STYLE = `
@page { margin: 18mm 20mm; }
body { margin: 0; background: #fff; color: #111; font: 11pt/1.35 Charter, "Source Serif 4", Georgia, serif; font-variant-numeric: lining-nums tabular-nums; }
h1, p, li { overflow-wrap: anywhere; }
section + section { break-before: page; }
h1 { margin: 0; font-size: 1.6em; line-height: 1.2; }
h2 { margin: 1.1em 0 0.3em; font-size: 1.15em; }
h3 { margin: 1em 0 0.2em; padding-top: 0.4em; border-top: 0.5pt solid #bbb; font-size: 1.05em; }
h2, h3, .lead { break-after: avoid; }
p, ol { margin: 0.55em 0; }
li { margin: 0.35em 0; }
.byline { display: flex; gap: 0.5em; margin-bottom: 1.2em; }
.byline b { flex: 1; }
.blank { flex: 1; border-bottom: 0.5pt solid; }
.table { margin: 0.9em 0; }
table { border-block: 1pt solid; border-collapse: collapse; font-size: 0.95em; }
th, td { padding: 0.12em 0.55em; text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { border-bottom: 0.5pt solid; }
tr, div:has(> .worked) { break-inside: avoid; }
.key { font-size: 9.5pt; line-height: 1.3; }
.key p { margin: 0.3em 0; }
.key .lead { margin-top: 0.6em; }
.key .worked { margin: 0.1em 0; padding-left: 3.5em; text-indent: -2em; }
.answer { display: block; font-weight: bold; }
.fraction { display: inline-grid; margin: 1px; font-size: 0.88em; line-height: 1.1; text-align: center; text-indent: 0; vertical-align: middle; }
.fraction > :nth-child(2) { border-top: 0.5pt solid; font-size: 0; }
@media screen {
  section { max-width: 170mm; margin: auto; padding: 2.5em 1em; overflow-x: auto; }
  section + section { border-top: 1px dashed #888; }
}`;

function problem({ story, rules, givens, table }: Exercise): string[] {
  return [
    ...story.map((text) => textIn("p", text, 'dir="auto"')),
    textIn("p", rules),
    ...givens.map((text, k) => element("p", k === 0 ? textIn("b", text) : htmlText(text))),
    element("div", htmlTable(table), 'class="table"'),
  ];
}

const questions = (items: readonly string[]): string[] =>
  items.length
    ? [
        textIn("h2", "Questions"),
        element(
          "ol",
          items.map((item) => element("li", item)),
        ),
      ]
    : [];

export const html: Setter = {
  sheet: (exercise, link) =>
    element(
      "section",
      [
        textIn("h1", exercise.title),
        `<p class="byline"><b>Variant ${exercise.number}</b> Name <span class="blank"></span></p>`,
        ...problem(exercise),
        ...questions(exercise.questions.map(({ text }) => htmlText(text))),
        ...(link ? [element("p", textIn("a", LINK_TEXT, `href="${htmlText(link)}"`))] : []),
      ],
      `style="font-size: ${pointsFor(exercise)}pt"`,
    ),

  keyCover: (homework) =>
    element(
      "section",
      [
        textIn("h1", `${homework.title}: the key`),
        ...homework.about.map((text) => textIn("p", text)),
        element("div", htmlTable(answersTable(homework)), 'class="table"'),
      ],
      'class="key"',
    ),

  key: (exercise) =>
    element(
      "section",
      [
        textIn("h1", `${exercise.title}: key to variant ${exercise.number}`),
        ...problem(exercise),
        ...questions(
          exercise.questions.map(
            ({ text, answer }) =>
              `${htmlText(text)} ${textIn("span", answer() ?? OWN_ANSWER, 'class="answer"')}`,
          ),
        ),
        ...workingHtml(printed(exercise.variant.trace)),
      ],
      'class="key"',
    ),

  document: (title, pages) => `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${textIn("title", title)}
${element("style", STYLE)}
</head>
${element("body", element("main", pages))}
</html>
`,
};
